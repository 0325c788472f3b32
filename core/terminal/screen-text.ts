import { isPrintableAscii } from '../language/charset';
import { Cell, COLUMNS, ROWS } from './cell';
import type { Screen, ScreenListener } from './screen';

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

/** Whether one of some rows holds the text. A flooded screen is asked often, so no string is made until it matches. */
function showsText(screen: Screen, text: string, firstRow: number, rows: number): boolean {
  const { cells } = screen;
  const first = text.charCodeAt(0);
  for (let at = firstRow * COLUMNS; at < (firstRow + rows) * COLUMNS; at++) {
    if (ASCII[cells[at] & Cell.CODE] !== first) continue;
    let length = 1;
    while (length < text.length && ASCII[cells[at + length] & Cell.CODE] === text.charCodeAt(length)) length++;
    if (length === text.length && asciiRow(screen, Math.floor(at / COLUMNS)).includes(text)) return true;
  }
  return text === '';
}

/** Looks out for a text in `asciiRows`. As the screen's listener, it also sees one that is wiped out at once. */
export class TextWatch implements ScreenListener {
  private found = false;
  private revisionSeen: number | undefined;
  /** Whether the last cell written could be the end of the text. */
  private mayHaveEnded = false;

  constructor(
    private readonly screen: Screen,
    private readonly text: string,
  ) {}

  hasSeen(): boolean {
    const { screen, text } = this;
    this.found ||= screen.revision !== this.revisionSeen && showsText(screen, text, 0, ROWS);
    this.revisionSeen = screen.revision;
    return this.found;
  }

  show(cell: number): void {
    this.control();
    this.mayHaveEnded = ASCII[cell & Cell.CODE] === this.text.charCodeAt(this.text.length - 1);
  }

  control(): void {
    this.found ||= this.mayHaveEnded && showsText(this.screen, this.text, this.screen.row, 1);
    this.mayHaveEnded = false;
  }
}
