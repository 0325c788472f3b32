import { ERROR } from '../../language/errors';
import { DIGITS } from '../../language/numbers';
import { type Decimal, LARGEST, type MathMode, SMALLEST } from './decimal';
import { exponentOf, scaled, tenTo } from './digits';

/** The most by which one rounding of a double changes it, as a fraction of its size. */
export const ROUNDOFF = 2 ** -53;

/** A whole number of up to 13 digits times a power of ten, with the sign of `sign`; or C60 or C61. */
export function inRange(sign: number, whole: number, power: number, mode: MathMode): Decimal {
  if (whole === 0) return 0;
  const magnitude = scaled(whole, power);
  if (magnitude > LARGEST) return overflow(sign, mode);
  if (magnitude < SMALLEST) return mode.mathError(ERROR.underflow, 0);
  return sign < 0 ? -magnitude : magnitude;
}

function overflow(sign: number, mode: MathMode): Decimal {
  return mode.mathError(ERROR.overflow, sign < 0 ? -LARGEST : LARGEST);
}

/** Rounds or truncates a signed whole number below 2^52, times a power of ten, to 13 digits. */
export function shortened(whole: number, power: number, mode: MathMode): Decimal {
  const magnitude = Math.abs(whole);
  if (magnitude < 1e13) return inRange(whole, magnitude, power, mode);
  const excess = exponentOf(magnitude) - (DIGITS - 1);
  const unit = tenTo(excess);
  return inRange(whole, Math.floor((mode.truncates ? magnitude : magnitude + unit / 2) / unit), power + excess, mode);
}

/**
 * The Decimal for a true value that lies within `roundoffs` times ROUNDOFF of the estimate, relatively.
 * NaN if that is not enough to settle the last digit.
 */
export function settled(estimate: number, roundoffs: number, mode: MathMode): Decimal {
  const magnitude = Math.abs(estimate);
  if (magnitude > 1e101) return overflow(estimate, mode);
  if (magnitude < 1e-101) return mode.mathError(ERROR.underflow, 0);
  const power = exponentOf(magnitude) - (DIGITS - 1);
  const digits = magnitude * tenTo(-power);
  const biased = mode.truncates ? digits : digits + 0.5;
  const whole = Math.floor(biased);
  const doubt = digits * (roundoffs + 2) * ROUNDOFF;
  return Math.abs(biased - whole - 0.5) < 0.5 - doubt ? inRange(estimate, whole, power, mode) : NaN;
}
