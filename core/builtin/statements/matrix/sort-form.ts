// The eight bytes that sort as their numbers do: a half-byte for the two signs, two for the exponent, and 13 digits.
// A negative number's digits are subtracted from 9, and so is the exponent where a larger one means a smaller number.
import { DIGITS } from '../../../language/numbers';
import { type Decimal, MAX_EXPONENT } from '../../decimal/decimal';
import { DigitCollector, Places } from '../../decimal/places';

export const SORT_FORM_BYTES = 8;

const POSITIVE = 8;
const RISING_EXPONENT = 1;

const places = new Places();
const collector = new DigitCollector();

export function writeSortForm(x: Decimal, bytes: Uint8Array): void {
  const { exponent } = places.load(x);
  const isRising = x !== 0 && x < 0 === exponent < 0;
  const size = isRising || x === 0 ? Math.abs(exponent) : MAX_EXPONENT - Math.abs(exponent);
  const digit = (i: number): number => (x < 0 ? 9 - places.at(exponent - i) : places.at(exponent - i));
  bytes[0] = (((x < 0 ? 0 : POSITIVE) | (isRising ? RISING_EXPONENT : 0)) << 4) | Math.floor(size / 10);
  bytes[1] = ((size % 10) << 4) | digit(0);
  for (let i = 2; i < SORT_FORM_BYTES; i++) bytes[i] = (digit(2 * i - 3) << 4) | digit(2 * i - 2);
}

/** Any bytes give a number: a half-byte above 9 counts as 9. */
export function readSortForm(bytes: Uint8Array): Decimal {
  const digit = (i: number): number => Math.min(9, i & 1 ? bytes[i >> 1] & 0xf : bytes[i >> 1] >> 4);
  const signs = bytes[0] >> 4;
  const isNegative = (signs & POSITIVE) === 0;
  const written = digit(1) * 10 + digit(2);
  const size = signs & ~POSITIVE ? written : MAX_EXPONENT - written;
  const isSmall = signs === POSITIVE || signs === RISING_EXPONENT;
  collector.clear();
  for (let i = 3; i < 3 + DIGITS; i++) collector.add(isNegative ? 9 - digit(i) : digit(i));
  return collector.value((isSmall ? -size : size) - (DIGITS - 1), isNegative);
}
