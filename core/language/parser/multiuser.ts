import { ATOM } from '../atoms';
import type { AlphaValue, Generate, Statement } from '../syntax';
import { literal } from './constants';
import { isOn } from './devices';
import { expression, value } from './expressions';
import type { Bare, Reader } from './reader';
import { alphaValue, seesAlpha } from './variables';

const REQUIRED_INIT_ARGUMENTS = 5;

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
  r.expect('PART');
  return { kind: 'defPart', name: alphaValue(r), terminals: r.atom(ATOM.FOR) ? r.list(expression) : [] };
}

function furtherInitArguments(r: Reader): Generate['further'] {
  const optional = (): AlphaValue | undefined => (seesAlpha(r) ? alphaValue(r) : undefined);
  const password = optional();
  r.word(',');
  const drivers = optional();
  return [password, drivers, drivers && r.word(',') ? alphaValue(r) : undefined];
}

export function initSystem(r: Reader): Bare<Statement> {
  if (r.mode === 'immediate') return { kind: 'reconfigure', password: literal(r) };
  r.open();
  const values = [alphaValue(r)];
  while (values.length < REQUIRED_INIT_ARGUMENTS) {
    r.comma();
    values.push(alphaValue(r));
  }
  const further = r.word(',') ? furtherInitArguments(r) : [];
  r.close();
  return { kind: 'generate', values, further };
}

export function setClock(r: Reader, kind: 'setDate' | 'setTime'): Bare<Statement> {
  r.equals();
  const value = alphaValue(r);
  r.expect('PASSWORD');
  return { kind, value, password: alphaValue(r) };
}
