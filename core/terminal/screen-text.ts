import { isPrintableAscii } from '../language/charset';
import { Cell, COLUMNS, ROWS } from './cell';
import type { Screen } from './screen';

const UNPRINTABLE = '~'.charCodeAt(0);
const ASCII = Uint8Array.from({ length: Cell.CODE + 1 }, (_, code) => (isPrintableAscii(code) ? code : UNPRINTABLE));

function asciiRow({ cells }: Screen, row: number): string {
  let text = '';
  for (let at = row * COLUMNS; at < (row + 1) * COLUMNS; at++)
    text += String.fromCharCode(ASCII[cells[at] & Cell.CODE]);
  return text.trimEnd();
}

/** The screen as `script` prints it: seven bits of each code, with no trailing blanks or trailing empty rows. */
export function asciiRows(screen: Screen): string[] {
  const rows = Array.from({ length: ROWS }, (_, row) => asciiRow(screen, row));
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
}

/**
 * Whether one of `asciiRows` holds the text. A flooded screen is asked often, so no string is made until it matches.
 */
export function showsText(screen: Screen, text: string): boolean {
  const { cells } = screen;
  const first = text.charCodeAt(0);
  for (let at = 0; at < ROWS * COLUMNS; at++) {
    if (ASCII[cells[at] & Cell.CODE] !== first) continue;
    let length = 1;
    while (length < text.length && ASCII[cells[at + length] & Cell.CODE] === text.charCodeAt(length)) length++;
    if (length === text.length && asciiRow(screen, Math.floor(at / COLUMNS)).includes(text)) return true;
  }
  return text === '';
}
