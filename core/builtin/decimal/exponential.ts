// Each function takes the double's result, corrects it for the argument's residue, and rounds that if it safely can.
import { ERROR } from '../../language/errors';
import { multiply, negate } from './arithmetic';
import { type Decimal, LARGEST, type MathMode } from './decimal';
import { residueOf } from './digits';
import { preciseExp, preciseLgt, preciseLog, precisePower } from './precise';
import { settled } from './rounding';

/** JavaScript's functions are within one unit of their last place. This allows two, and the steps after them. */
const ROUNDOFFS = 7;

export function exp(x: Decimal, mode: MathMode): Decimal {
  const estimate = Math.exp(x);
  const result = settled(Math.abs(x) < 300 ? estimate + estimate * residueOf(x) : estimate, ROUNDOFFS, mode);
  return result === result ? result : preciseExp(x, mode);
}

function logEstimate(x: Decimal): number {
  return Math.log(x) + residueOf(x) / x;
}

export function log(x: Decimal, mode: MathMode): Decimal {
  if (x <= 0)
    return x === 0 ? mode.mathError(ERROR.logOfZero, -LARGEST) : mode.mathError(ERROR.logOfNegative, log(-x, mode));
  if (x === 1) return 0;
  const result = settled(logEstimate(x), ROUNDOFFS, mode);
  return result === result ? result : preciseLog(x, mode);
}

export function lgt(x: Decimal, mode: MathMode): Decimal {
  if (x <= 0)
    return x === 0 ? mode.mathError(ERROR.logOfZero, -LARGEST) : mode.mathError(ERROR.logOfNegative, lgt(-x, mode));
  if (x === 1) return 0;
  const result = settled(logEstimate(x) * Math.LOG10E, ROUNDOFFS, mode);
  return result === result ? result : preciseLgt(x, mode);
}

export function power(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  if (y === 2) return multiply(x, x, mode);
  if (x > 0) return positivePower(x, y, mode);
  if (x === 0)
    return y > 0
      ? 0
      : y === 0
        ? mode.mathError(ERROR.zeroByZero, 0)
        : mode.mathError(ERROR.zeroToNegativePower, LARGEST);
  if (!Number.isInteger(y)) return mode.mathError(ERROR.negativeToFraction, positivePower(-x, y, mode));
  return y % 2 === 0 ? positivePower(-x, y, mode) : negate(positivePower(-x, y, mode));
}

function positivePower(x: Decimal, y: Decimal, mode: MathMode): Decimal {
  let estimate = x ** y;
  if (estimate > 1e-200 && estimate < 1e200) estimate *= Math.exp((y * residueOf(x)) / x + residueOf(y) * Math.log(x));
  const result = settled(estimate, ROUNDOFFS, mode);
  return result === result ? result : precisePower(x, y, mode);
}
