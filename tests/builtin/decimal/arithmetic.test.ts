import { describe, expect, it } from 'vitest';
import { add, divide, multiply, negate, sqr, subtract } from '../../../core/builtin/decimal/arithmetic';
import { LARGEST } from '../../../core/builtin/decimal/decimal';
import { seeded, SOAK } from '../../support/seeded';
import { decimalOf, fractionOf, guardedSum, modeOf, product, quotient, root, silent } from './reference';

function operands(choose) {
  const kind = choose.below(8);
  if (kind === 0) return [choose.decimal(-99, 99), choose.decimal(-99, 99)];
  if (kind === 1) return [choose.between(-40, 40), choose.between(1, 40)];
  if (kind === 2) return [choose.between(-2e9, 2e9), choose.between(1, 2e9)];
  const exponent = kind === 3 ? choose.between(-83, 83) : choose.between(-12, 14);
  const a = choose.decimal(exponent, exponent);
  if (kind === 4) return [a, Number((a * choose.pick([1, -1]) * (1 + choose.decimal(-13, -2))).toPrecision(13))];
  const spread = choose.pick([1, 3, 16]);
  return [a, choose.decimal(exponent - spread, exponent + spread)];
}

describe.each([false, true])('against big integers, truncating: %s', (truncates) => {
  const mode = silent({ truncates });

  it.each([
    ['add', add, guardedSum],
    ['subtract', subtract, (x, [top, bottom]) => guardedSum(x, [-top, bottom])],
    ['multiply', multiply, product],
    ['divide', divide, quotient],
    ['sqr', (_, b) => sqr(Math.abs(b), mode), (_, [top, bottom]) => root([top < 0n ? -top : top, bottom])],
  ])('%s', (_name, operation, reference) => {
    const choose = seeded(1);
    for (let round = 0; round < 6000 * SOAK; round++) {
      const [a, b] = operands(choose);
      const [actual, expected] = [operation(a, b, mode), decimalOf(reference(fractionOf(a), fractionOf(b)), truncates)];
      if (!Object.is(actual, expected)) expect(actual, `${a}, ${b}`).toBe(expected);
    }
  });
});

describe('arithmetic', () => {
  const mode = modeOf();

  it('passes only 13 digits from one operation to the next', () => {
    expect(multiply(divide(1, 3, mode), 3, mode)).toBe(0.9999999999999);
    expect(add(0.1, 0.2, mode)).toBe(0.3);
  });

  it('loses what lies beyond four guard digits', () => {
    expect([subtract(2, 5.001e-13, mode), subtract(2, 5.0001e-13, mode)]).toEqual([1.999999999999, 2]);
  });

  it('never gives -0', () => {
    const zeros = [multiply(0, -3, mode), multiply(-0.5, 0, mode), divide(0, -3, mode), add(-0.5, 0.5, mode)];
    expect([...zeros, negate(0), multiply(-1e-60, 1e-60, mode)]).toEqual([0, 0, 0, 0, 0, 0]);
  });

  it.each([
    ['C61', (m) => multiply(-1e50, 1e50, m), -LARGEST],
    ['C61', (m) => add(LARGEST, 5e86, m), LARGEST],
    ['C62', (m) => divide(-1, 0, m), -LARGEST],
    ['C63', (m) => divide(0, 0, m), 0],
    ['C66', (m) => sqr(-4, m), 2],
  ])('raises %s, or gives its default', (code, work, fallback) => {
    expect(() => work(mode)).toThrow(code);
    expect(work(silent())).toBe(fallback);
  });
});
