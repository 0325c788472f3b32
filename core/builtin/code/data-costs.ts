// What the string, image, packing and matrix operations take on an MVP. Each was timed in a loop on the microcode
// engine, at several sizes. A name that ends in Byte, Digit, Element or the like is the cost of each one.
import { microseconds } from './costs';

export const STRING_COST = {
  assignment: microseconds(34),
  operand: microseconds(54),
  copiedByte: microseconds(1.8),
  paddedByte: microseconds(1.2),
  /** Each trailing blank that is passed to find where a value ends. */
  trimmedByte: microseconds(1.8),
  comparedByte: microseconds(3.4),
  init: microseconds(77),
  filledByte: microseconds(2),
  operator: microseconds(85),
  logicalByte: microseconds(5.6),
  arithmeticByte: microseconds(11),
  bin: microseconds(38),
  errorText: microseconds(340),
  function: microseconds(155),
  scannedByte: microseconds(3.8),
  verifiedByte: microseconds(5.5),

  rotation: microseconds(62),
  /** Each byte, for each bit that it moves left. A turn to the right is made the long way round. */
  rotatedBit: microseconds(2),
  separateByte: microseconds(3.6),
  hexPack: microseconds(190),
  packedDigit: microseconds(4.5),
  hexUnpack: microseconds(72),
  unpackedDigit: microseconds(2.7),
  translation: microseconds(200),
  translatedByte: microseconds(5.6),
  triedPair: microseconds(3.7),
  matCopy: microseconds(148),
  matCopyByte: microseconds(2.7),
  matSearch: microseconds(200),
  searchedPlace: microseconds(6.2),
} as const;

export const IMAGE_COST = {
  printUsing: microseconds(100),
  textByte: microseconds(5.3),
  printedAlpha: microseconds(57),
  printedNumber: microseconds(145),
  fieldByte: microseconds(13),
  toNumber: microseconds(130),
  convertedByte: microseconds(7),
  toAlpha: microseconds(240),
} as const;

export const PACKING_COST = {
  statement: microseconds(140),
  item: microseconds(45),
  packedDecimalByte: microseconds(42),
  unpackedDecimalByte: microseconds(78),
  formatItem: microseconds(128),
  internalByte: microseconds(3.4),
  delimitedByte: microseconds(22),
  packedFieldByte: microseconds(15),
  unpackedFieldByte: microseconds(80),
} as const;

export const MATRIX_COST = {
  statement: microseconds(600),
  reshape: microseconds(50),
  redimension: microseconds(335),
  filledElement: microseconds(6),
  copiedElement: microseconds(11),
  transposedElement: microseconds(12),
  addedElement: microseconds(130),
  /** A multiplication takes longer the more digits its first factor has, and a whole number usually has few. */
  wholeProduct: microseconds(150),
  fractionProduct: microseconds(390),
  summedProduct: microseconds(112),
  /** For each of the n³ steps. */
  inversionStep: microseconds(560),
  sort: microseconds(400),
  comparedKeys: microseconds(41),
  exchangedKeys: microseconds(68),
  move: microseconds(200),
  movedElement: microseconds(50),
} as const;
