import { isPrintableAscii } from '../language/charset';
import { Cell, ROWS } from './cell';
import type { Screen } from './screen';

function asciiOf(cell: number): string {
  const code = cell & Cell.CODE;
  return isPrintableAscii(code) ? String.fromCharCode(code) : '~';
}

/** The screen as `script` prints it: seven bits of each code, with no trailing blanks or trailing empty rows. */
export function asciiRows(screen: Screen): string[] {
  const rows = Array.from({ length: ROWS }, (_, row) => Array.from(screen.cellsOfRow(row), asciiOf).join('').trimEnd());
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1);
}
