import { skipBlanks } from '../bytes';
import { isDigit, MINUS, PLUS, POINT, ZERO } from './characters';

/** How many decimal digits a number has. */
export const DIGITS = 13;
const MOST_EXPONENT_DIGITS = 2;
const LARGEST_EXPONENT = 99;

const EXPONENT_MARK = 0x45;

interface ScannedNumber {
  readonly value: number;
  /** Just past its last character. */
  readonly end: number;
}

interface Digits {
  /** Without leading zeros. */
  readonly significand: number;
  readonly count: number;
  readonly decimals: number;
  readonly end: number;
}

/** Gives the sign, and the offset of what follows it. */
function scanSign(bytes: ArrayLike<number>, from: number, to: number): [number, number] {
  const at = skipBlanks(bytes, from, to);
  if (at >= to || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return [1, at];
  return [bytes[at] === MINUS ? -1 : 1, skipBlanks(bytes, at + 1, to)];
}

function scanDigits(bytes: ArrayLike<number>, from: number, to: number): Digits | undefined {
  let [significand, count, decimals, end] = [0, 0, 0, from];
  let [seenDigit, seenPoint] = [false, false];
  for (let at = from; at < to; at = skipBlanks(bytes, end, to)) {
    if (isDigit(bytes[at])) {
      seenDigit = true;
      significand = significand * 10 + bytes[at] - ZERO;
      if (significand > 0) count++;
      if (seenPoint) decimals++;
    } else if (bytes[at] === POINT && !seenPoint) seenPoint = true;
    else break;
    end = at + 1;
  }
  return seenDigit && count <= DIGITS ? { significand, count, decimals, end } : undefined;
}

/** Reads `E`, a sign and one or two digits, if there is an `E`. */
function scanExponent(bytes: ArrayLike<number>, from: number, to: number): ScannedNumber | undefined {
  const mark = skipBlanks(bytes, from, to);
  if (mark >= to || bytes[mark] !== EXPONENT_MARK) return { value: 0, end: from };
  const [sign, first] = scanSign(bytes, mark + 1, to);
  let [value, end] = [0, first];
  for (let at = first, count = 0; at < to && count < MOST_EXPONENT_DIGITS && isDigit(bytes[at]); count++) {
    value = value * 10 + bytes[at] - ZERO;
    end = at + 1;
    at = skipBlanks(bytes, end, to);
  }
  return end > first ? { value: sign * value, end } : undefined;
}

/**
 * Reads a signed number as program text, `INPUT` and `CONVERT` write it; blanks count for nothing. Gives undefined
 * where Wang gives X75: no digit, more than 13, an empty exponent, or a value out of range.
 */
export function scanNumber(
  bytes: ArrayLike<number>,
  from: number,
  to: number = bytes.length,
): ScannedNumber | undefined {
  const [sign, first] = scanSign(bytes, from, to);
  const digits = scanDigits(bytes, first, to);
  const exponent = digits && scanExponent(bytes, digits.end, to);
  if (!digits || !exponent) return undefined;
  if (digits.significand === 0) return { value: 0, end: exponent.end };
  const scale = exponent.value - digits.decimals;
  if (Math.abs(scale + digits.count - 1) > LARGEST_EXPONENT) return undefined;
  const magnitude = scale === 0 ? digits.significand : Number(`${digits.significand}e${scale}`);
  return { value: sign * magnitude, end: exponent.end };
}
