import { BLANK } from '../bytes';
import { Cell, ROWS } from './cell';
import type { Screen } from './screen';

const LAST_ASCII = 0x7e;

function asciiOf(cell: number): string {
  const code = cell & Cell.CODE;
  return code < BLANK || code > LAST_ASCII ? '~' : String.fromCharCode(code);
}

/** The screen as `script` prints it: seven bits of each code, with no trailing blanks or trailing empty rows. */
export function asciiRows(screen: Screen): string[] {
  const rows = Array.from({ length: ROWS }, (_, row) => Array.from(screen.cellsOfRow(row), asciiOf).join('').trimEnd());
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
}
