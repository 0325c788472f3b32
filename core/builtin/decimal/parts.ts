// The functions that keep a part of a number.
import { DIGITS } from '../../language/numbers';
import { add, subtract } from './arithmetic';
import type { Decimal, MathMode } from './decimal';
import { digitsOf, exponentOf, tenTo } from './digits';
import { GUARD_DIGITS } from './exact';
import { inRange, shortened } from './rounding';

/** `MOD` works its quotient to this many digits, of which the first may be 0. */
const QUOTIENT_DIGITS = 16;

export function int(x: Decimal): Decimal {
  return Math.floor(x);
}

export function fix(x: Decimal): Decimal {
  return Math.trunc(x) + 0;
}

/** To a number of places, half away from zero. */
export function round(x: Decimal, places: Decimal, mode: MathMode): Decimal {
  if (x === 0) return 0;
  const exponent = exponentOf(Math.abs(x));
  const dropped = DIGITS - 1 - exponent - Math.trunc(places);
  if (dropped <= 0) return x;
  if (dropped > DIGITS) return 0;
  const unit = tenTo(dropped);
  const kept = Math.floor((digitsOf(Math.abs(x), exponent) + unit / 2) / unit);
  return inRange(x, kept, exponent - (DIGITS - 1) + dropped, mode);
}

export function mod(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  return (x | 0) === x && (y | 0) === y && x >= 0 && y > 0 ? (x | 0) % (y | 0) : generalMod(x, y, mode);
}

function generalMod(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  if (x === 0 || y === 0) return x;
  if (Math.abs(x) < Math.abs(y)) return x < 0 === y < 0 ? x : add(x, y, mode);
  const isExact = Number.isInteger(y) && Math.abs(x) < 1e12;
  return isExact ? subtract(x, y * Math.floor(x / y), mode) : longRemainder(x, y, mode);
}

/** `x - y * INT(x / y)` for the larger `x`, with the quotient and the product cut to the length of Wang's registers. */
function longRemainder(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  const [xExponent, yExponent] = [exponentOf(Math.abs(x)), exponentOf(Math.abs(y))];
  const yDigits = BigInt(digitsOf(Math.abs(y), yExponent));
  const shift = Math.min(xExponent - yExponent, QUOTIENT_DIGITS - 1);
  const dividend = BigInt(digitsOf(Math.abs(x), xExponent)) * 10n ** BigInt(shift);
  const remainder = dividend % yDigits;
  const hasFraction = remainder * 10n ** BigInt(QUOTIENT_DIGITS - 1 - shift) >= yDigits;
  const product = dividend - remainder + (hasFraction && x < 0 !== y < 0 ? yDigits : 0n);
  const unit =
    10n ** BigInt(Math.max(0, String(product > dividend ? product : dividend).length - DIGITS - GUARD_DIGITS));
  const rest = Number(dividend - product + (product % unit));
  return shortened(x < 0 ? -rest : rest, xExponent - shift - (DIGITS - 1), mode);
}
