import { zeroPadded } from '../../counting';
import { DIGITS } from '../../language/numbers';
import type { Decimal } from './decimal';
import { digitsOf, exponentOf } from './digits';

const EXPONENTIAL_DIGITS = 9;

/** As `PRINT` shows a number: a blank or `-`, the digits, and a blank. */
export function printedForm(x: Decimal): string {
  return `${x < 0 ? '-' : ' '}${magnitudeText(Math.abs(x))} `;
}

function magnitudeText(magnitude: Decimal): string {
  if (magnitude < 1e13 && Number.isInteger(magnitude)) return String(magnitude);
  // JavaScript prints the shortest digits that give the double back, and those are the Decimal's own.
  if (magnitude > 1 && magnitude < 1e13) return String(magnitude);
  const exponent = exponentOf(magnitude);
  const digits = String(digitsOf(magnitude, exponent));
  const zeros = -exponent - 1;
  if (zeros >= 0 && zeros < DIGITS) {
    const significant = digits.replace(/0+$/, '');
    if (zeros + significant.length <= DIGITS) return `.${'0'.repeat(zeros)}${significant}`;
  }
  return `${digits[0]}.${digits.slice(1, EXPONENTIAL_DIGITS)}${exponentText(exponent)}`;
}

export function exponentText(exponent: number): string {
  return `E${exponent < 0 ? '-' : '+'}${zeroPadded(Math.abs(exponent), 2)}`;
}
