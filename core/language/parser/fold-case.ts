import { textOf } from '../../bytes';
import { ATOM } from '../atoms';
import { upperCase } from '../characters';

const REM = String.fromCharCode(ATOM.REM);
const IMAGE = String.fromCharCode(ATOM.IMAGE);

/** Each match is a stretch that keeps its case: in quotes, or the text of a remark or image that opens a statement. */
const KEPT = new RegExp(`(?<=(?:^|:) *(?:R *E *M|${REM}))[^:]+|(?<=(?:^|:) *[%${IMAGE}]).+|"[^"]*"?`, 'gis');

/** Wang's system does this to a typed line before it parses it, so it holds for the text after a syntax error too. */
export function foldCase(cells: Uint16Array): void {
  if (cells.every((cell) => cell === upperCase(cell))) return;
  const typed = cells.slice();
  cells.set(typed.map(upperCase));
  for (const { 0: kept, index } of textOf(typed).matchAll(KEPT)) {
    cells.set(typed.subarray(index, index + kept.length), index);
  }
}
