/**
 * A Wang number: 13 decimal digits and an exponent of -99 to 99, held as the double nearest to its value, and never
 * as -0. Doubles tell apart all numbers of 15 digits, so comparing, `Math.floor` and `Math.abs` need no help.
 */
export type Decimal = number;

export type AngleUnit = 'radians' | 'degrees' | 'grads';

/** What a partition has selected for its arithmetic. */
export interface MathMode {
  /** `SELECT NO ROUND`. */
  readonly truncates: boolean;
  readonly angle: AngleUnit;
  /** Throws the error, or returns the fallback if `SELECT ERROR` has silenced it. */
  mathError(code: number, fallback: Decimal): Decimal;
}

export const DIGITS = 13;
export const MAX_EXPONENT = 99;
export const LARGEST: Decimal = 9.999999999999e99;
export const SMALLEST: Decimal = 1e-99;

export const UNDERFLOW = 60;
export const OVERFLOW = 61;
export const DIVISION_BY_ZERO = 62;
export const ZERO_BY_ZERO = 63;
export const ZERO_TO_NEGATIVE_POWER = 64;
export const NEGATIVE_TO_FRACTIONAL_POWER = 65;
export const ROOT_OF_NEGATIVE = 66;
export const LOG_OF_ZERO = 67;
export const LOG_OF_NEGATIVE = 68;
export const ARGUMENT_TOO_LARGE = 69;
