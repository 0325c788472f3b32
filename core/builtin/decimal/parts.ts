// The functions that keep a part of a number.
import { add } from './arithmetic';
import { type Decimal, DIGITS, type MathMode } from './decimal';
import { digitsOf, exponentOf, tenTo } from './digits';
import { productDifference } from './products';
import { inRange } from './rounding';

/** `MOD` works its quotient to this many digits. */
const QUOTIENT_DIGITS = 15;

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
  if (y === 0) return x;
  const rest = Math.abs(x) < Math.abs(y) ? x : remainder(x, y, mode);
  return rest !== 0 && x < 0 !== y < 0 ? add(rest, y, mode) : rest;
}

/** Has the sign of `x`, which is the larger. */
function remainder(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  const xExponent = exponentOf(Math.abs(x));
  const yExponent = exponentOf(Math.abs(y));
  const xDigits = digitsOf(Math.abs(x), xExponent);
  const yDigits = digitsOf(Math.abs(y), yExponent);
  const shift = Math.min(xExponent - yExponent, xDigits < yDigits ? QUOTIENT_DIGITS : QUOTIENT_DIGITS - 1);
  const rest = productDifference(xDigits, tenTo(shift), Math.floor((xDigits * tenTo(shift)) / yDigits), yDigits);
  return inRange(x, rest - Math.floor(rest / yDigits) * yDigits, xExponent - shift - (DIGITS - 1), mode);
}
