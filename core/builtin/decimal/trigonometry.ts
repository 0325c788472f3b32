// Each function brings its angle within 45 degrees of 0, and rounds the double's result if it safely can.
import { ERROR } from '../../language/errors';
import { type Decimal, LARGEST, type MathMode } from './decimal';
import { residueOf } from './digits';
import { preciseArccos, preciseArcsin, preciseAtn, preciseCos, preciseSin, preciseTan } from './precise';
import { productError } from './products';
import { ROUNDOFF, settled } from './rounding';

export const PI: Decimal = 3.14159265359;

const ANGLE_LIMIT = 1e10;
const RADIANS = 0;
/** A right angle in radians, in two parts. */
const HALF_PI = Math.PI / 2;
const HALF_PI_REST = 6.123233995736766e-17;
/** JavaScript's functions are within one unit of their last place. This allows two, and the steps around them. */
const ROUNDOFFS = 11;

function rightAngleOf(mode: MathMode): number {
  return mode.angle === 'radians' ? RADIANS : mode.angle === 'degrees' ? 90 : 100;
}

/** The nearest whole number of right angles. */
function quartersIn(x: Decimal, rightAngle: number): number {
  return Math.floor(x / (rightAngle === RADIANS ? HALF_PI : rightAngle) + 0.5);
}

/** What is left of an angle after some right angles, in radians. Exactly 0 if nothing is. */
function leftOver(x: Decimal, quarters: number, rightAngle: number): number {
  if (rightAngle !== RADIANS) return (x - quarters * rightAngle + residueOf(x)) * (HALF_PI / rightAngle);
  if (quarters === 0) return x;
  return x - quarters * HALF_PI + (residueOf(x) - productError(quarters, HALF_PI) - quarters * HALF_PI_REST);
}

/**
 * Taking right angles from `x` leaves an error of a few roundoffs of a roundoff of `x`, which a tiny rest magnifies.
 */
function roundoffsOf(x: Decimal, rest: number): number {
  return rest === 0 ? ROUNDOFFS : ROUNDOFFS + Math.abs(x / rest) * 16 * ROUNDOFF;
}

/** The sine of `x` plus a number of right angles, or NaN if its last digit is in doubt. */
function quickSine(x: Decimal, extraQuarters: number, rightAngle: number, mode: MathMode): Decimal {
  const quarters = quartersIn(x, rightAngle);
  const rest = leftOver(x, quarters, rightAngle);
  const quadrant = (quarters + extraQuarters) & 3;
  const sine = quadrant & 1 ? Math.cos(rest) : Math.sin(rest);
  return sine === 0 ? 0 : settled(quadrant & 2 ? -sine : sine, roundoffsOf(x, rest), mode);
}

export function sin(x: Decimal, mode: MathMode): Decimal {
  if (Math.abs(x) >= ANGLE_LIMIT) return mode.mathError(ERROR.argumentTooLarge, 0);
  const rightAngle = rightAngleOf(mode);
  const result = quickSine(x, 0, rightAngle, mode);
  return result === result ? result : preciseSin(x, rightAngle, mode);
}

export function cos(x: Decimal, mode: MathMode): Decimal {
  if (Math.abs(x) >= ANGLE_LIMIT) return mode.mathError(ERROR.argumentTooLarge, 0);
  const rightAngle = rightAngleOf(mode);
  const result = quickSine(x, 1, rightAngle, mode);
  return result === result ? result : preciseCos(x, rightAngle, mode);
}

export function tan(x: Decimal, mode: MathMode): Decimal {
  if (Math.abs(x) >= ANGLE_LIMIT) return mode.mathError(ERROR.argumentTooLarge, 0);
  const rightAngle = rightAngleOf(mode);
  const quarters = quartersIn(x, rightAngle);
  const rest = leftOver(x, quarters, rightAngle);
  if (rest === 0) return quarters & 1 ? mode.mathError(ERROR.divisionByZero, x < 0 ? -LARGEST : LARGEST) : 0;
  const result = settled(quarters & 1 ? -1 / Math.tan(rest) : Math.tan(rest), roundoffsOf(x, rest), mode);
  return result === result ? result : preciseTan(x, rightAngle, mode);
}

/** An angle in the selected unit, or NaN if its last digit is in doubt. */
function quickAngle(radians: number, rightAngle: number, mode: MathMode): Decimal {
  if (radians === 0) return 0;
  return settled(rightAngle === RADIANS ? radians : radians * (rightAngle / HALF_PI), ROUNDOFFS, mode);
}

/** The other side of a right triangle whose hypotenuse is 1. */
function otherSide(side: Decimal): number {
  const residue = residueOf(side);
  return Math.sqrt((1 - side - residue) * (1 + side + residue));
}

export function atn(x: Decimal, mode: MathMode): Decimal {
  const rightAngle = rightAngleOf(mode);
  const result = quickAngle(Math.atan(x), rightAngle, mode);
  return result === result ? result : preciseAtn(x, rightAngle, mode);
}

export function arcsin(x: Decimal, mode: MathMode): Decimal {
  if (Math.abs(x) > 1) return mode.mathError(ERROR.argumentTooLarge, 0);
  const rightAngle = rightAngleOf(mode);
  const result = quickAngle(Math.atan2(x, otherSide(x)), rightAngle, mode);
  return result === result ? result : preciseArcsin(x, rightAngle, mode);
}

export function arccos(x: Decimal, mode: MathMode): Decimal {
  if (Math.abs(x) > 1) return mode.mathError(ERROR.argumentTooLarge, 0);
  const rightAngle = rightAngleOf(mode);
  const result = quickAngle(Math.atan2(otherSide(x), x), rightAngle, mode);
  return result === result ? result : preciseArccos(x, rightAngle, mode);
}
