// What the string, image, packing and matrix operations take on an MVP. Each was timed in a loop on the microcode
// engine, at several sizes. A name that ends in Byte, Digit or Element is the cost of each one.
import { microseconds } from './costs';

export const STRING_COST = {
  assignment: microseconds(100),
  operand: microseconds(60),
  copiedByte: microseconds(4),
  paddedByte: microseconds(2),
  operator: microseconds(100),
  operatedByte: microseconds(6),
  bin: microseconds(150),
  errorText: microseconds(300),
  function: microseconds(100),
  scannedByte: microseconds(4),
  formatByte: microseconds(50),
  rotation: microseconds(100),
  rotatedByte: microseconds(10),
  hexStatement: microseconds(100),
  hexDigit: microseconds(5),
  translation: microseconds(100),
  translatedByte: microseconds(10),
  matCopy: microseconds(200),
  matCopyByte: microseconds(4),
  matSearch: microseconds(300),
  searchedPlace: microseconds(10),
} as const;

export const IMAGE_COST = {
  printUsing: microseconds(200),
  printedAlpha: microseconds(100),
  printedNumber: microseconds(300),
  imageByte: microseconds(20),
  toNumber: microseconds(200),
  convertedByte: microseconds(10),
  toAlpha: microseconds(300),
} as const;

export const PACKING_COST = {
  statement: microseconds(200),
  item: microseconds(100),
  packedByte: microseconds(20),
} as const;

export const MATRIX_COST = {
  statement: microseconds(200),
  filledElement: microseconds(20),
  copiedElement: microseconds(20),
  addedElement: microseconds(100),
  scaledElement: microseconds(400),
  transposedElement: microseconds(50),
  productTerm: microseconds(500),
  sort: microseconds(400),
  sortComparison: microseconds(30),
  sortedElement: microseconds(50),
  mergeComparison: microseconds(30),
  movedElement: microseconds(100),
  reshape: microseconds(200),
} as const;
