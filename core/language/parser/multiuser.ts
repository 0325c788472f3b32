import { ATOM } from '../atoms';
import { ERROR } from '../errors';
import type { Statement } from '../syntax';
import { literal } from './constants';
import { isOn } from './devices';
import { expression, value } from './expressions';
import type { Bare, Reader } from './reader';
import { alphaValue } from './variables';

const FEWEST_INIT_ARGUMENTS = 5;
const MOST_INIT_ARGUMENTS = 8;

export function breakStatement(r: Reader): Bare<Statement> {
  if (r.word('!')) return { kind: 'break', turns: 'forGood' };
  return { kind: 'break', turns: r.atStatementEnd() ? undefined : expression(r) };
}

export function release(r: Reader): Bare<Statement> {
  if (r.word('PART')) return { kind: 'releasePart' };
  r.expect('TERMINAL');
  if (!r.atom(ATOM.TO)) return { kind: 'releaseTerminal', stop: false };
  const to = value(r);
  const stop = r.word(',');
  if (stop) r.expectAtom(ATOM.STOP);
  return { kind: 'releaseTerminal', to, stop };
}

export function alert(r: Reader): Bare<Statement> {
  return { kind: 'alert', partition: expression(r) };
}

export function disconnect(r: Reader): Bare<Statement> {
  const on = isOn(r);
  return { kind: 'disconnect', on, seconds: on && !r.atStatementEnd() ? expression(r) : undefined };
}

export function defPart(r: Reader): Bare<Statement> {
  return { kind: 'defPart', name: alphaValue(r), terminals: r.atom(ATOM.FOR) ? r.list(expression) : [] };
}

export function initSystem(r: Reader): Bare<Statement> {
  if (r.mode === 'immediate') return { kind: 'reconfigure', password: literal(r) };
  r.open();
  const values = [alphaValue(r)];
  while (values.length < MOST_INIT_ARGUMENTS && r.word(',')) values.push(alphaValue(r));
  if (values.length < FEWEST_INIT_ARGUMENTS) r.fail(ERROR.missingComma);
  r.close();
  return { kind: 'generate', values };
}

export function setClock(r: Reader, kind: 'setDate' | 'setTime'): Bare<Statement> {
  r.equals();
  const value = alphaValue(r);
  r.expect('PASSWORD');
  return { kind, value, password: alphaValue(r) };
}
