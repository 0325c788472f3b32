import { ATOM } from '../atoms';
import type { At, HexPrint, Literal, PrintItem, PrintUsing, Separator, Statement } from '../syntax';
import { literal, seesLiteral } from './constants';
import { optionalDevice } from './devices';
import { expression, value } from './expressions';
import { lineReference, programLine } from './line-numbers';
import type { Bare, Reader } from './reader';
import { END_OF_LINE } from './text';
import { alphaValue, alphaVariable, receiver, seesAlpha } from './variables';

function cursorPlace(r: Reader): Bare<At> {
  const row = expression(r);
  r.comma();
  const column = expression(r);
  if (!r.word(',')) return { kind: 'at', row, column };
  return { kind: 'at', row, column, erase: r.seesWord(')') ? 'rest' : expression(r) };
}

/** All but its closing bracket. */
function printFunction(r: Reader): Bare<PrintItem> | undefined {
  if (r.atom(ATOM.TAB)) return { kind: 'tab', column: expression(r) };
  if (r.atom(ATOM.AT)) return cursorPlace(r);
  if (r.atom(ATOM.HEXOF)) return { kind: 'hexOf', of: alphaValue(r) };
  if (!r.word('BOX(')) return undefined;
  const height = expression(r);
  r.comma();
  return { kind: 'box', height, width: expression(r) };
}

function printItem(r: Reader): PrintItem {
  const start = r.here();
  const call = printFunction(r);
  if (!call) return value(r);
  r.close();
  return r.node(start, call);
}

function separator(r: Reader): Separator | undefined {
  const start = r.here();
  if (r.word(',')) return r.node(start, { kind: 'comma' });
  return r.word(';') ? r.node(start, { kind: 'semicolon' }) : undefined;
}

export function print(r: Reader): Bare<Statement> {
  const items: (PrintItem | Separator)[] = [];
  let itemMayFollow = true;
  while (!r.atStatementEnd()) {
    const mark = separator(r);
    if (!mark && !itemMayFollow) break;
    items.push(mark ?? printItem(r));
    itemMayFollow = mark !== undefined;
  }
  return { kind: 'print', items };
}

export function hexPrint(r: Reader): Bare<Statement> {
  const items: HexPrint['items'][number][] = [];
  do {
    items.push(alphaVariable(r));
    const mark = separator(r);
    if (!mark) break;
    items.push(mark);
  } while (!r.atStatementEnd());
  return { kind: 'hexPrint', items };
}

export function printUsing(r: Reader): Bare<Statement> {
  const buffer = r.atom(ATOM.TO) ? alphaVariable(r) : undefined;
  if (buffer) r.comma();
  const image = seesAlpha(r) ? alphaValue(r) : { kind: 'imageLine' as const, ...programLine(r) };
  const values: PrintUsing['values'][number][] = [];
  for (let mark = separator(r); mark; mark = separator(r)) {
    if (mark.kind === 'semicolon' && r.atStatementEnd()) {
      return { kind: 'printUsing', buffer, image, values, leavesRowOpen: true };
    }
    values.push({ separator: mark.kind === 'comma' ? ',' : ';', value: value(r) });
  }
  return { kind: 'printUsing', buffer, image, values, leavesRowOpen: false };
}

export function image(r: Reader): Bare<Statement> {
  r.refuseGoverned();
  return { kind: 'image', text: r.takeUntil(END_OF_LINE) };
}

function prompt(r: Reader): Literal | undefined {
  r.refuseImmediate();
  if (!seesLiteral(r)) return undefined;
  const text = literal(r);
  r.word(',');
  return text;
}

export function input(r: Reader): Bare<Statement> {
  if (r.word('SCREEN')) return { kind: 'inputScreen', target: alphaVariable(r) };
  return { kind: 'input', prompt: prompt(r), targets: r.list(receiver) };
}

export function linput(r: Reader): Bare<Statement> {
  return { kind: 'linput', prompt: prompt(r), textMode: r.word('?'), underline: r.word('-'), target: alphaVariable(r) };
}

export function keyin(r: Reader): Bare<Statement> {
  const device = optionalDevice(r);
  if (device) r.comma();
  const target = alphaVariable(r);
  if (!r.word(',')) return { kind: 'keyin', device, target };
  const onKey = r.seesWord(',') ? undefined : programLine(r);
  r.comma();
  return { kind: 'keyin', device, target, onKey, onFunctionKey: lineReference(r) };
}
