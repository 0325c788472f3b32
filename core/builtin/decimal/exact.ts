// The operations worked on whole numbers of digits. They settle what the estimates in arithmetic.ts cannot: ties,
// truncation, errors, and very large or small results.
import { ERROR } from '../../language/errors';
import { DIGITS } from '../../language/numbers';
import { type Decimal, LARGEST, type MathMode } from './decimal';
import { digitsOf, exponentOf, tenTo } from './digits';
import { productDifference } from './products';
import { inRange, shortened } from './rounding';

/** The digits after the 13th that are enough to round a sum, given whether any that follow count. */
const ROUNDING_DIGITS = 2;
/** Wang adds in a register with this many digits after the 13th. The smaller operand loses any beyond them. */
export const GUARD_DIGITS = 4;

export function exactSum(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  if (a === 0 || b === 0) return a + b;
  const swapped = Math.abs(a) < Math.abs(b);
  const large = swapped ? b : a;
  const small = swapped ? a : b;
  const exponent = exponentOf(Math.abs(large));
  const shift = exponent - exponentOf(Math.abs(small));
  if (shift >= DIGITS + ROUNDING_DIGITS) return large;
  const head = digitsOf(Math.abs(large), exponent) * tenTo(ROUNDING_DIGITS);
  const lost = Math.max(0, shift - GUARD_DIGITS);
  const kept = Math.floor(digitsOf(Math.abs(small), exponent - shift) / tenTo(lost));
  const tail = (kept * tenTo(ROUNDING_DIGITS)) / tenTo(shift - lost);
  // Flooring the sum drops nothing that rounding looks at: a sum that loses digits here keeps one after the 13th.
  const sum = large < 0 === small < 0 ? head + Math.floor(tail) : head - Math.ceil(tail);
  return shortened(large < 0 ? -sum : sum, exponent - (DIGITS - 1) - ROUNDING_DIGITS, mode);
}

/** `a * b / divisor`, rounded or truncated to a whole number of about 13 digits. */
function wholeQuotient(a: number, b: number, divisor: number, mode: MathMode): number {
  const estimate = Math.floor((a * b) / divisor);
  const remainder = productDifference(a, b, estimate, divisor);
  return estimate + Math.floor((mode.truncates ? remainder : remainder + divisor / 2) / divisor);
}

export function exactProduct(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  if (a === 0 || b === 0) return 0;
  const aExponent = exponentOf(Math.abs(a));
  const bExponent = exponentOf(Math.abs(b));
  const aDigits = digitsOf(Math.abs(a), aExponent);
  const bDigits = digitsOf(Math.abs(b), bExponent);
  const dropped = productDifference(aDigits, bDigits, 1e12, 1e13) < 0 ? DIGITS - 1 : DIGITS;
  const digits = wholeQuotient(aDigits, bDigits, tenTo(dropped), mode);
  return inRange(a * b, digits, aExponent + bExponent - 2 * (DIGITS - 1) + dropped, mode);
}

export function exactQuotient(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  if (a === 0) return b === 0 ? mode.mathError(ERROR.zeroByZero, 0) : 0;
  if (b === 0) return mode.mathError(ERROR.divisionByZero, a < 0 ? -LARGEST : LARGEST);
  const aExponent = exponentOf(Math.abs(a));
  const bExponent = exponentOf(Math.abs(b));
  const aDigits = digitsOf(Math.abs(a), aExponent);
  const bDigits = digitsOf(Math.abs(b), bExponent);
  const added = aDigits < bDigits ? DIGITS : DIGITS - 1;
  return inRange(a * b, wholeQuotient(aDigits, tenTo(added), bDigits, mode), aExponent - bExponent - added, mode);
}

export function exactRoot(x: Decimal, mode: MathMode): Decimal {
  if (x === 0) return 0;
  if (x < 0) return mode.mathError(ERROR.rootOfNegative, exactRoot(-x, mode));
  const exponent = exponentOf(x);
  const digits = digitsOf(x, exponent);
  const scale = exponent & 1 ? 1e13 : 1e12;
  const near = Math.round(Math.sqrt(digits * scale));
  const root = productDifference(digits, scale, near, near) < 0 ? near - 1 : near;
  const roundsUp = !mode.truncates && productDifference(digits, scale, root, root) > root;
  return inRange(1, roundsUp ? root + 1 : root, (exponent >> 1) - (DIGITS - 1), mode);
}
