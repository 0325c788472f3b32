import { ATOM } from '../atoms';
import { COLON } from '../characters';
import { ERROR } from '../errors';
import type { Statement } from '../syntax';
import { deviceAndComma, optionalDevice } from './devices';
import { expression } from './expressions';
import { lineRange } from './line-numbers';
import type { Bare, Reader } from './reader';
import { alphaValue, alphaVariable, byteValue, listReceiver } from './variables';

/**
 * `REWIND`, `SKIP` and `BACKSPACE` can be entered, unchecked, so that old programs can be edited. `RUN` refuses them.
 */
export function cassette(r: Reader): Bare<Statement> {
  if (!r.isTyped || r.mode === 'immediate') r.fail(ERROR.illegalHere, r.end);
  r.takeUntil(COLON);
  return { kind: 'tape' };
}

export function loadTape(r: Reader): Bare<Statement> {
  const mayHaveLines = !optionalDevice(r) || r.word(',');
  if (mayHaveLines && r.mode === 'program') lineRange(r);
  return { kind: 'tape' };
}

/** `N=` a count, `L=` a leader byte and `S=` a stop byte, in that order. */
function blockOptions(r: Reader): void {
  if (r.word('N')) {
    r.equals();
    expression(r);
    if (!r.word(',')) return;
  }
  if (r.word('L')) {
    r.equals();
    byteValue(r);
    if (!r.word(',')) return;
  }
  r.word('S');
  r.equals();
  byteValue(r);
}

export function dataLoadTape(r: Reader): Bare<Statement> {
  const isBlock = r.atom(ATOM.BT);
  if (isBlock) r.word('R');
  if (isBlock && r.seesWord('(')) r.bracketed(blockOptions);
  deviceAndComma(r);
  if (isBlock) alphaVariable(r);
  else r.list(listReceiver);
  return { kind: 'tape' };
}

export function dataSaveTape(r: Reader): Bare<Statement> {
  r.expectAtom(ATOM.BT);
  deviceAndComma(r);
  alphaValue(r);
  return { kind: 'tape' };
}
