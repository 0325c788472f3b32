import { expect, it } from 'vitest';
import { digitsOf, exponentOf, scaled } from '../../../core/builtin/decimal/digits';
import { printedForm } from '../../../core/builtin/decimal/format';
import { seeded, SOAK } from '../../support/seeded';

it.each([
  [0, ' 0 '],
  [12, ' 12 '],
  [-0.5, '-.5 '],
  [1234.56789, ' 1234.56789 '],
  [1.5e-12, ' .0000000000015 '],
  [1.5e-13, ' 1.50000000E-13 '],
  [9999999999999, ' 9999999999999 '],
  [1e13, ' 1.00000000E+13 '],
  [-0.06666666666667, '-6.66666666E-02 '],
])('prints %d as "%s"', (x, text) => {
  expect(printedForm(x)).toBe(text);
});

it('takes any number apart, and puts it together again', () => {
  const choose = seeded(6);
  const powers = Array.from({ length: 199 }, (_, i) => Number(`1e${i - 99}`));
  for (const x of [...powers, ...choose.several(5000 * SOAK, 5000 * SOAK, () => choose.magnitude(-99, 99))]) {
    const [digits, exponent] = x.toExponential(12).replace('.', '').split('e').map(Number);
    expect([exponentOf(x), digitsOf(x, exponent), scaled(digits, exponent - 12)]).toEqual([exponent, digits, x]);
  }
});
