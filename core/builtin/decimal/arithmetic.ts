// Each operation first tries whole numbers, then the double's own result, and works on digits only when that is too
// near a tie to round. Numbers are written out here, as a bundled constant costs a load and stops inlining sooner.
// The `+` before each call of a slower path tells V8 that it gives a number. Otherwise the quick path allocates too.
import type { Decimal, MathMode } from './decimal';
import { exponentOf, tenTo } from './digits';
import { exactProduct, exactQuotient, exactRoot, exactSum } from './exact';

/**
 * Rounds an estimate at the 13th digit of `size`. NaN if `error` could change the digit, or if the power of ten
 * involved is not an exact double.
 */
function rounded(estimate: number, size: number, error: number): Decimal {
  if (!(size >= 1e-10 && size < 1e13)) return NaN;
  const scale = tenTo(12 - exponentOf(size));
  const digits = estimate * scale;
  const whole = Math.floor(digits + 0.5);
  return Math.abs(digits - whole) + error * scale < 0.5 ? whole / scale : NaN;
}

/** Two operands, the operation and the scaling each add one roundoff of 1.11E-16. */
function roundedResult(estimate: number): Decimal {
  const size = Math.abs(estimate);
  return rounded(estimate, size, size * 4.5e-16);
}

function fractionalSum(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  const aSize = Math.abs(a);
  const bSize = Math.abs(b);
  const estimate = a + b;
  // After cancellation the sum has no digit below the last of the smaller operand.
  const size = Math.max(Math.abs(estimate), Math.min(aSize, bSize));
  const sum = rounded(estimate, size, (aSize + bSize) * 3.4e-16);
  return sum === sum && !mode.truncates ? sum : +exactSum(a, b, mode);
}

function fractionalProduct(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  const product = roundedResult(a * b);
  return product === product && !mode.truncates ? product : +exactProduct(a, b, mode);
}

export function add(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  return (a | 0) === a && (b | 0) === b ? a + b : +fractionalSum(a, b, mode);
}

export function subtract(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  return (a | 0) === a && (b | 0) === b ? a - b : +fractionalSum(a, 0 - b, mode);
}

export function multiply(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  // Adding 0 turns -0 into 0.
  return (a | 0) === a && (b | 0) === b && Math.abs(a * b) < 1e13 ? a * b + 0 : +fractionalProduct(a, b, mode);
}

export function divide(a: Decimal, b: Decimal, mode: MathMode): Decimal {
  const quotient = roundedResult(a / b);
  return quotient === quotient && !mode.truncates ? quotient : +exactQuotient(a, b, mode);
}

export function sqr(x: Decimal, mode: MathMode): Decimal {
  const root = roundedResult(Math.sqrt(x));
  return root === root && !mode.truncates ? root : +exactRoot(x, mode);
}

export function negate(x: Decimal): Decimal {
  return 0 - x;
}
