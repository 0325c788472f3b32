// A number on disk is 16 nibbles: signs, the exponent's units, its tens, then 13 digits d.dddddddddddd.
import { DIGITS } from '../language/numbers';

export const NUMBER_BYTES = 8;

const NEGATIVE = 0x10;
const NEGATIVE_EXPONENT = 0x80;

/** `value` is the double nearest to a number of 13 digits whose exponent is within ±99. */
export function encodeNumber(value: number): Uint8Array {
  const bytes = new Uint8Array(NUMBER_BYTES);
  if (value === 0) return bytes;
  const [mantissa, power] = Math.abs(value)
    .toExponential(DIGITS - 1)
    .split('e');
  const exponent = Math.abs(Number(power));
  const nibbles = `${Math.floor(exponent / 10)}${mantissa.replace('.', '')}`;
  bytes[0] = (value < 0 ? NEGATIVE : 0) | (Number(power) < 0 ? NEGATIVE_EXPONENT : 0) | (exponent % 10);
  for (let i = 1; i < NUMBER_BYTES; i++) bytes[i] = parseInt(nibbles.slice(2 * i - 2, 2 * i), 16);
  return bytes;
}

/** Any 8 bytes give a finite number: a nibble above 9 counts at its face value. */
export function decodeNumber(bytes: Uint8Array, offset: number = 0): number {
  const signs = bytes[offset];
  let digits = bytes[offset + 1] & 0xf;
  for (let i = offset + 2; i < offset + NUMBER_BYTES; i++)
    digits = digits * 100 + (bytes[i] >> 4) * 10 + (bytes[i] & 0xf);
  if (digits === 0) return 0;
  const exponent = (bytes[offset + 1] >> 4) * 10 + (signs & 0xf);
  const power = (signs & NEGATIVE_EXPONENT ? -exponent : exponent) - (DIGITS - 1);
  return Number(`${signs & NEGATIVE ? '-' : ''}${digits}e${power}`);
}
