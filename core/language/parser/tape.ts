import { ATOM } from '../atoms';
import { COLON } from '../characters';
import { ERROR } from '../errors';
import type { Statement } from '../syntax';
import { deviceAndComma, optionalDevice } from './devices';
import { expression } from './expressions';
import { lineRange } from './line-numbers';
import type { Bare, Reader } from './reader';
import { alphaValue, alphaVariable, byteValue, listReceiver } from './variables';

/** `REWIND`, `SKIP` and `BACKSPACE` can be entered, unchecked, so that old programs can be edited. `RUN` refuses them. */
export function cassette(r: Reader): Bare<Statement> {
  if (!r.isTyped || r.mode === 'immediate') r.fail(ERROR.illegalHere, r.end);
  r.takeUntil(COLON);
  return { kind: 'tape' };
}

export function loadTape(r: Reader): Bare<Statement> {
  if (optionalDevice(r)) r.word(',');
  lineRange(r);
  return { kind: 'tape' };
}

/** `N=` a count, `L=` a leader byte or `S=` a stop byte. */
function blockOption(r: Reader): void {
  const isCount = r.word('N');
  if (!isCount && !r.word('L')) r.word('S');
  r.equals();
  (isCount ? expression : byteValue)(r);
}

export function dataLoadTape(r: Reader): Bare<Statement> {
  const isBlock = r.atom(ATOM.BT);
  if (isBlock) r.word('R');
  if (isBlock && r.seesWord('(')) r.bracketed(() => r.list(blockOption));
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
