import { bytesOf, hexOf, textOf } from '../../core/bytes';
import { errorLabel } from '../../core/language/errors';
import { listBody, listedColumn } from '../../core/language/lister';
import { enterLine } from '../../core/language/parse';
import { Keys } from '../../core/terminal/keys';
import { startWang } from '../microcode/wang';
import { screenOf } from '../support/machine';

const COLUMNS = 80;

const complaint = (label, shown, caret) =>
  `${label} ${shown.padEnd(caret).slice(0, caret)}‸${shown.slice(caret).trimEnd()}`;

/** What we make of a typed line: the error with the line as shown and its caret, and the bytes stored. */
export function ourVerdict(typed) {
  const { number, line } = enterLine(bytesOf(typed));
  const stored = number === undefined ? '' : hexOf(line.body, ' ');
  if (!line.error) return { error: '', stored };
  const prefix = number === undefined ? '' : `${number} `;
  const shown = prefix + textOf(listBody(line));
  const caret = (prefix.length + listedColumn(line, line.error.at) + 1) % COLUMNS;
  return { error: complaint(errorLabel(line.error.code), ` ${shown}`, caret), stored };
}

function errorOn(screen, typed) {
  const message = screen.findIndex((row) => /^ERROR [A-Z]\d\d: /.test(row));
  if (message < 0) return '';
  const afterEcho = screen.findIndex((row) => row.startsWith(':')) + Math.floor((typed.length + 1) / COLUMNS) + 2;
  const shown = screen.slice(afterEcho, message - 1).map((row) => row.padEnd(COLUMNS));
  return complaint(screen[message].slice(6, 9), shown.join(''), screen[message - 1].indexOf('^'));
}

/** Starts Wang's system, and gives a function that asks it what `ourVerdict` asks us. */
export function wangReferee() {
  const driver = startWang();
  const type = (text) => driver.press([...bytesOf(text), Keys.RETURN]);
  return (typed) => {
    driver.reset();
    type('CLEAR');
    type(typed);
    const [line] = driver.machine.engine.program(0).lines;
    return { error: errorOn(screenOf(driver), typed), stored: line ? hexOf(line.body, ' ') : '' };
  };
}
