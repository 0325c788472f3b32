import { textOf } from '../../core/bytes';
import { COLUMNS } from '../../core/terminal/cell';
import { Screen } from '../../core/terminal/screen';
import { asciiRows } from '../../core/terminal/screen-text';
import { keysOfLine } from '../../core/terminal/typing';

/** Text with `<02 04>` for codes in hex. */
export const codesOf = (text) =>
  text
    .split(/<([\dA-F ]+)>/)
    .flatMap((part, i) =>
      i % 2 ? part.split(' ').map((code) => parseInt(code, 16)) : Array.from(part, (c) => c.charCodeAt(0)),
    );

export function screenAfter(text, screen = new Screen()) {
  for (const code of codesOf(text)) screen.receive(code);
  return screen;
}

export const cellAt = (screen, row, column) => screen.cells[row * COLUMNS + column];

/** Presses keys, given as text or codes. */
export function press(terminal, ...keys) {
  for (const key of keys.flatMap((item) => (typeof item === 'string' ? keysOfLine(item) : item))) terminal.press(key);
}

/** Lets all output arrive, and gives the rows. */
export function drain(terminal) {
  terminal.advance(terminal.quietFrom);
  return asciiRows(terminal.screen);
}

export const lineOf = (terminal) => textOf(terminal.line);

export function writeAll(buffer, codes) {
  for (const code of codes) buffer.write(code);
}
