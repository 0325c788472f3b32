import { describe, expect, it } from 'vitest';
import { LARGEST } from '../../../core/builtin/decimal/decimal';
import * as functions from '../../../core/builtin/decimal/functions';
import * as precise from '../../../core/builtin/decimal/precise';
import { seeded, SOAK } from '../../support/seeded';
import * as reference from './reference';

const { arccos, arcsin, cos, exp, fix, lgt, log, mod, PI, power, round, sin, tan } = functions;
const { decimalOf, fractionOf, modeOf, silent } = reference;

const RIGHT_ANGLES = { radians: 0, degrees: 90, grads: 100 };
const thirteen = (x) => Number(x.toPrecision(13));
const nearOne = (choose) => thirteen(1 + choose.decimal(-12, -2));
const positive = (choose) => choose.pick([choose.magnitude(-99, 99), choose.magnitude(-2, 2), nearOne(choose)]);
const side = (choose) => choose.pick([choose.decimal(-40, -1), choose.decimal(-1, -1), Math.min(1, nearOne(choose))]);

function angle(choose, unit) {
  const nearAxis = thirteen(
    choose.between(1, 5000) * (RIGHT_ANGLES[unit] || Math.PI / 2) * (1 + choose.decimal(-12, -9)),
  );
  return choose.pick([choose.decimal(-40, 9), choose.decimal(-1, 2), choose.between(0, 50) * 15 + 1, nearAxis]);
}

const ARGUMENTS = {
  exp: (choose) => choose.pick([choose.decimal(-20, 1), thirteen(choose.decimal(2, 2) / 4.2)]),
  log: positive,
  lgt: positive,
  sin: angle,
  cos: angle,
  tan: angle,
  atn: (choose) => choose.pick([choose.decimal(-40, 40), choose.decimal(-1, 1)]),
  arcsin: side,
  arccos: side,
};

function anyMode(choose) {
  return silent({ truncates: choose.below(4) === 0, angle: choose.pick(Object.keys(RIGHT_ANGLES)) });
}

function slowly(name, x, mode) {
  const work = precise[`precise${name[0].toUpperCase()}${name.slice(1)}`];
  return work.length === 2 ? work(x, mode) : work(x, RIGHT_ANGLES[mode.angle], mode);
}

describe.each(Object.keys(ARGUMENTS))('%s', (name) => {
  function sweep(rounds, check) {
    const choose = seeded(2);
    for (let count = 0; count < rounds * SOAK; count++) {
      const mode = anyMode(choose);
      const x = ARGUMENTS[name](choose, mode.angle);
      const isPole = name === 'tan' && cos(x, mode) === 0;
      const isRoundAngle = name !== 'exp' && functions[name](x, mode) === 0;
      if (!isPole && !isRoundAngle) check(x, mode, `${x} ${JSON.stringify(mode)}`);
    }
  }

  it('is correctly rounded by its slow path', () => {
    sweep(150, (x, mode, label) => {
      const expected = decimalOf(reference.functions[name](fractionOf(x), mode.angle), mode.truncates);
      expect(slowly(name, x, mode), label).toBe(expected);
    });
  });

  it('gives the same by its quick path', () => {
    sweep(3000, (x, mode, label) => {
      const [actual, expected] = [functions[name](x, mode), slowly(name, x, mode)];
      if (!Object.is(actual, expected)) expect(actual, label).toBe(expected);
    });
  });
});

describe('power', () => {
  function operands(choose) {
    const x = positive(choose);
    return [x, x === 1 ? 0.5 : thirteen(choose.decimal(-3, 1) / Math.log(x))];
  }

  it('is correctly rounded by its slow path', () => {
    const choose = seeded(3);
    for (let count = 0; count < 150 * SOAK; count++) {
      const [x, y] = operands(choose);
      const mode = anyMode(choose);
      const expected = decimalOf(reference.power(fractionOf(x), fractionOf(y)), mode.truncates);
      expect(precise.precisePower(x, y, mode), `${x}^${y}`).toBe(expected);
    }
  });

  it('gives the same by its quick path', () => {
    const choose = seeded(4);
    for (let count = 0; count < 3000 * SOAK; count++) {
      const [x, y] = operands(choose);
      const mode = anyMode(choose);
      if (!Number.isInteger(y)) expect(power(x, y, mode), `${x}^${y}`).toBe(precise.precisePower(x, y, mode));
    }
  });
});

describe.each([false, true])('exact results, truncating: %s', (truncates) => {
  it('stay exact', () => {
    const mode = modeOf({ truncates, angle: 'degrees' });
    const angles = [sin(180, mode), sin(30, mode), cos(-240, mode), tan(45, mode), arcsin(0.5, mode), arccos(1, mode)];
    expect(angles).toEqual([0, 0.5, -0.5, 1, 30, 0]);
    expect([lgt(1000, mode), log(1, mode), exp(0, mode), power(4, 0.5, mode), power(-2, 3, mode)]).toEqual([
      3, 0, 1, 2, -8,
    ]);
  });
});

describe('MOD, ROUND and FIX', () => {
  const mode = modeOf();

  it('takes the remainder with the sign of the divisor', () => {
    const choose = seeded(5);
    for (let count = 0; count < 3000 * SOAK; count++) {
      const [x, y] = [choose.decimal(-4, 8), choose.decimal(-4, 8)];
      const [top, bottom] = reference.quotient(fractionOf(x), fractionOf(y));
      const floor = top / bottom - (top % bottom !== 0n && x < 0 !== y < 0 ? 1n : 0n);
      const expected =
        Math.abs(x) < Math.abs(y)
          ? reference.guardedSum(fractionOf(x), fractionOf(Number(-floor) * y))
          : reference.remainder(fractionOf(x), fractionOf(y), floor);
      expect(mod(x, y, mode), `${x}, ${y}`).toBe(decimalOf(expected, false));
    }
  });

  it('works the quotient to 16 places only', () => {
    expect([mod(1e20, 7, mode), mod(9e20, 7, mode), mod(5, 0, mode)]).toEqual([600000, 500000, 5]);
  });

  it('rounds half away from zero', () => {
    const rounded = [round(1.005, 2, mode), round(-2.5, 0, mode), round(1250, -2.9, mode), round(-0.04, 1, mode)];
    expect([...rounded, round(0.5, 0, mode), round(1.5, 99, mode), fix(-0.5)]).toEqual([1.01, -3, 1300, 0, 1, 1.5, 0]);
  });
});

it.each([
  ['C61', (m) => exp(231, m), LARGEST],
  ['C61', (m) => power(-10, 101, m), -LARGEST],
  ['C62', (m) => tan(90, { ...m, angle: 'degrees' }), LARGEST],
  ['C63', (m) => power(0, 0, m), 0],
  ['C64', (m) => power(0, -1, m), LARGEST],
  ['C65', (m) => power(-4, 0.5, m), 2],
  ['C67', (m) => log(0, m), -LARGEST],
  ['C68', (m) => lgt(-100, m), 2],
  ['C69', (m) => sin(1e10, m), 0],
  ['C69', (m) => arcsin(PI, m), 0],
])('raises %s, or gives its default', (code, work, fallback) => {
  expect(() => work(modeOf())).toThrow(code);
  expect(work(silent())).toBe(fallback);
});
