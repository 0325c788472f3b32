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
} as const;

export const MATRIX_COST = {
  reshape: microseconds(200),
} as const;
