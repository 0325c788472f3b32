// The functions in big-integer fixed point, for the one result in a hundred whose last digit a double cannot settle.
import { DIGITS } from '../../language/numbers';
import type { Decimal, MathMode } from './decimal';
import { digitsOf, exponentOf } from './digits';
import { inRange } from './rounding';

/** A number times 2^192: about 57 places. */
type Fixed = bigint;

const PLACES = 192n;
const ONE: Fixed = 1n << PLACES;
const ONE_AS_DOUBLE = Number(ONE);
/** A result is rounded here first, so that one that is exact, such as the sine of 30 degrees, truncates to itself. */
const TRUSTED_DIGITS = 30;
/** Below this exponent the sine, the tangent and their inverses are proportional to the argument, to 32 digits. */
const LINEAR_EXPONENT = -17;

const TENS = Array.from({ length: 128 }, (_, i) => 10n ** BigInt(i));
const HALF_PI = 8n * inverseSeries(5n, -1n) - 2n * inverseSeries(239n, -1n);
const LOG_TEN = 6n * inverseSeries(3n, 1n) + 2n * inverseSeries(9n, 1n);

/** The arctangent of 1/n, or with a positive sign the hyperbolic one. */
function inverseSeries(n: bigint, sign: bigint): Fixed {
  let sum = 0n;
  for (let term = ONE / n, k = 1n; term !== 0n; term /= sign * n * n, k += 2n) sum += term / k;
  return sum;
}

const times = (a: Fixed, b: Fixed): Fixed => (a * b) >> PLACES;
const over = (a: Fixed, b: Fixed): Fixed => (a << PLACES) / b;
const fromDouble = (x: number): Fixed => BigInt(Math.round(x * ONE_AS_DOUBLE));
const toDouble = (x: Fixed): number => Number(x) / ONE_AS_DOUBLE;
const shifted = (x: bigint, power: number): bigint => (power < 0 ? x / TENS[-power] : x * TENS[power]);

/** `x` times a power of ten. */
function fromDecimal(x: Decimal, power: number = 0): Fixed {
  if (x === 0) return 0n;
  const exponent = exponentOf(Math.abs(x));
  const digits = BigInt(Math.sign(x) * digitsOf(Math.abs(x), exponent));
  return shifted(digits << PLACES, exponent - (DIGITS - 1) + power);
}

/** `x` times a power of ten. */
function toDecimal(x: Fixed, power: number, mode: MathMode): Decimal {
  if (x === 0n) return 0;
  const estimate = toDouble(x);
  const magnitude = x < 0n ? -x : x;
  let places = TRUSTED_DIGITS - 1 - exponentOf(Math.abs(estimate));
  // Just below a power of ten, the estimate is that power.
  if (shifted(magnitude, places) >> PLACES < TENS[TRUSTED_DIGITS - 1]) places++;
  const trusted = (shifted(magnitude, places) + ONE / 2n) >> PLACES;
  const unit = TENS[TRUSTED_DIGITS - DIGITS];
  const digits = (mode.truncates ? trusted : trusted + unit / 2n) / unit;
  return inRange(estimate, Number(digits), power - places + TRUSTED_DIGITS - DIGITS, mode);
}

/** For a small argument. Halving it first shortens the series. */
function exponential(x: Fixed): Fixed {
  const halvings = 8;
  const small = x >> BigInt(halvings);
  let sum = ONE;
  for (let term = small, k = 2n; term !== 0n; term = times(term, small) / k++) sum += term;
  for (let i = 0; i < halvings; i++) sum = times(sum, sum);
  return sum;
}

function exponentialDecimal(x: Fixed, mode: MathMode): Decimal {
  const tens = x / LOG_TEN;
  return toDecimal(exponential(x - tens * LOG_TEN), Number(tens), mode);
}

/** Corrects the double's logarithm by the series for what is left over. */
function logarithm(x: Decimal): Fixed {
  const exponent = exponentOf(x);
  const mantissa = fromDecimal(x, -exponent);
  const guess = fromDouble(Math.log(toDouble(mantissa)));
  const rest = times(mantissa, exponential(-guess)) - ONE;
  const square = times(rest, rest);
  return BigInt(exponent) * LOG_TEN + guess + rest - square / 2n + times(square, rest) / 3n;
}

/** The sine of an angle in radians plus a number of right angles. */
function sine(angle: Fixed, quarters: bigint): Fixed {
  const turned = (angle + (angle < 0n ? -HALF_PI : HALF_PI) / 2n) / HALF_PI;
  const x = angle - turned * HALF_PI;
  const quadrant = (turned + quarters) & 3n;
  const square = -times(x, x);
  let term = quadrant & 1n ? ONE : x;
  let sum = 0n;
  for (let k = quadrant & 1n ? 1 : 2; term !== 0n; k += 2) {
    sum += term;
    term = times(term, square) / BigInt(k * (k + 1));
  }
  return quadrant & 2n ? -sum : sum;
}

/** The angle of a point, found by turning the point back through the double's answer. */
function angleOf(y: Fixed, x: Fixed): Fixed {
  const guess = fromDouble(Math.atan2(toDouble(y), toDouble(x)));
  const sin = sine(guess, 0n);
  const cos = sine(guess, 1n);
  return guess + over(times(y, cos) - times(x, sin), times(x, cos) + times(y, sin));
}

/** The other side of a right triangle whose hypotenuse is 1, by Newton's method. */
function otherSide(side: Fixed): Fixed {
  const square = ONE - times(side, side);
  if (square === 0n) return 0n;
  let root = fromDouble(Math.sqrt(toDouble(square)));
  for (let step = 0; step < 2; step++) root = (root + over(square, root)) / 2n;
  return root;
}

/** The power of ten by which a tiny argument is enlarged, and its result reduced, to keep their digits. */
function enlargement(x: Decimal): number {
  return Math.max(0, LINEAR_EXPONENT - exponentOf(Math.abs(x)));
}

/** In these functions a `rightAngle` of 0 stands for radians. */
function toRadians(angle: Fixed, rightAngle: number): Fixed {
  return rightAngle === 0 ? angle : times(angle, HALF_PI) / BigInt(rightAngle);
}

function fromRadians(angle: Fixed, rightAngle: number): Fixed {
  return rightAngle === 0 ? angle : over(angle * BigInt(rightAngle), HALF_PI);
}

export function preciseExp(x: Decimal, mode: MathMode): Decimal {
  return exponentialDecimal(fromDecimal(x), mode);
}

export function preciseLog(x: Decimal, mode: MathMode): Decimal {
  return toDecimal(logarithm(x), 0, mode);
}

export function preciseLgt(x: Decimal, mode: MathMode): Decimal {
  return toDecimal(over(logarithm(x), LOG_TEN), 0, mode);
}

export function precisePower(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  return exponentialDecimal(times(logarithm(x), fromDecimal(y)), mode);
}

export function preciseSin(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  const power = enlargement(x);
  return toDecimal(sine(toRadians(fromDecimal(x, power), rightAngle), 0n), -power, mode);
}

export function preciseCos(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  return toDecimal(sine(toRadians(fromDecimal(x), rightAngle), 1n), 0, mode);
}

export function preciseTan(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  const power = enlargement(x);
  const angle = toRadians(fromDecimal(x, power), rightAngle);
  return toDecimal(over(sine(angle, 0n), sine(angle, 1n)), -power, mode);
}

export function preciseAtn(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  const power = enlargement(x);
  return toDecimal(fromRadians(angleOf(fromDecimal(x, power), ONE), rightAngle), -power, mode);
}

export function preciseArcsin(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  const power = enlargement(x);
  const side = fromDecimal(x, power);
  return toDecimal(fromRadians(angleOf(side, otherSide(side)), rightAngle), -power, mode);
}

export function preciseArccos(x: Decimal, rightAngle: number, mode: MathMode): Decimal {
  const side = fromDecimal(x);
  return toDecimal(fromRadians(angleOf(otherSide(side), side), rightAngle), 0, mode);
}
