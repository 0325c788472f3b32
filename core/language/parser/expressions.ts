import { ATOM } from '../atoms';
import { isDigit, isLetter } from '../characters';
import { ERROR } from '../errors';
import type {
  AlphaVariable,
  Arithmetic,
  Extreme,
  ListValue,
  MathFunctionName,
  NumericArray,
  NumericExpression,
  PairFunction,
  Value,
} from '../syntax';
import { AtomTable } from './atom-table';
import { numberConstant, relation, seesNumber } from './constants';
import type { Bare, Reader } from './reader';
import {
  alphaValue,
  alphaVariable,
  byteValue,
  numericVariable,
  optionalNumericArray,
  refuseWholeArray,
  seesAlpha,
  seesAlphaVariable,
} from './variables';

type Operator = Arithmetic['operator'];
type FunctionParser = (reader: Reader) => Bare<NumericExpression>;

const OPERATORS = '+-*/^';

/** For a function whose atom includes the opening bracket. */
function closed(inside: FunctionParser): FunctionParser {
  return (r) => r.closed(inside);
}

function math(name: MathFunctionName): FunctionParser {
  return closed((r) => ({ kind: 'function', name, argument: expression(r) }));
}

function pair(r: Reader, name: PairFunction['name']): Bare<PairFunction> {
  const first = expression(r);
  r.comma();
  return { kind: 'pairFunction', name, first, second: expression(r) };
}

function extreme(name: Extreme['name']): FunctionParser {
  return closed((r) => ({ kind: 'extreme', name, values: r.list(() => expressionOrArray(r, ERROR.wrongType)) }));
}

/** The `,k` of `VAL` and `BIN`. */
export function binaryWidth(r: Reader): NumericExpression | undefined {
  if (!r.word(',')) return undefined;
  const start = r.here();
  const digit = ['1', '2', '3', '4'].find((word) => r.word(word));
  return digit ? r.node(start, { kind: 'number', value: Number(digit) }) : numericVariable(r);
}

/** The `A(x)` of `FNA(x)` or `DEFFNA(x)`. */
export function fnHead<T>(r: Reader, defines: boolean, inside: (reader: Reader) => T): { name: string; argument: T } {
  r.refuseImmediate();
  if (!isLetter(r.peek()) && !isDigit(r.peek())) r.fail(ERROR.missingLetter);
  const mention = r.node(r.at, { name: String.fromCharCode(r.take()), defines, statement: r.statement });
  const index = r.functions.push({ ...mention, argumentEnd: r.end }) - 1;
  r.open();
  const argument = inside(r);
  r.functions[index] = { ...mention, argumentEnd: r.here() };
  r.close();
  return { name: mention.name, argument };
}

function position(r: Reader): Bare<NumericExpression> {
  return { kind: 'pos', fromEnd: r.word('-'), of: alphaValue(r), relation: relation(r), byte: byteValue(r) };
}

function verify(r: Reader): Bare<NumericExpression> {
  const of = alphaValue(r);
  r.comma();
  return { kind: 'ver', of, mask: alphaValue(r) };
}

function systemNumber(r: Reader): Bare<NumericExpression> {
  const name = (['PART', 'TERM', 'ID'] as const).find((word) => r.word(word)) ?? r.fail(ERROR.missingWord);
  return { kind: 'system', name: `#${name}` };
}

const ARC_FUNCTIONS = new AtomTable({ ARC_SIN: math('ARCSIN'), ARC_COS: math('ARCCOS'), ARC_TAN: math('ATN') });

const FUNCTIONS = new AtomTable<FunctionParser>({
  ABS: math('ABS'),
  ATN: math('ATN'),
  COS: math('COS'),
  EXP: math('EXP'),
  FIX: math('FIX'),
  INT: math('INT'),
  LGT: math('LGT'),
  LOG: math('LOG'),
  RND: math('RND'),
  SGN: math('SGN'),
  SIN: math('SIN'),
  SQR: math('SQR'),
  TAN: math('TAN'),
  ARC: (r) => (ARC_FUNCTIONS.take(r) ?? numericVariable)(r),
  MOD: closed((r) => pair(r, 'MOD')),
  ROUND: (r) => r.bracketed(() => pair(r, 'ROUND')),
  MAX: extreme('MAX'),
  MIN: extreme('MIN'),
  FN: (r) => ({ kind: 'fn', ...fnHead(r, false, expression) }),
  LEN: closed((r) => ({ kind: 'len', of: alphaVariable(r) })),
  NUM: closed((r) => ({ kind: 'num', of: alphaVariable(r) })),
  VAL: closed((r) => ({ kind: 'val', of: alphaValue(r), count: binaryWidth(r) })),
  POS: closed(position),
  VER: closed(verify),
  PI: () => ({ kind: 'system', name: '#PI' }),
  HASH: systemNumber,
  ERR: () => ({ kind: 'system', name: 'ERR' }),
  SPACE: (r) => ({ kind: 'system', name: r.word('K') ? 'SPACEK' : 'SPACE' }),
});

function operand(r: Reader): NumericExpression {
  const start = r.here();
  if (seesNumber(r)) return numberConstant(r);
  if (r.seesWord('(')) return r.node(start, { kind: 'brackets', inner: r.bracketed(expression) });
  const call = FUNCTIONS.take(r);
  return call ? r.node(start, call(r)) : numericVariable(r);
}

/** Operands joined, left to right, by the operators of one precedence. */
function chain(
  r: Reader,
  operators: string,
  next: (reader: Reader) => NumericExpression,
  first: NumericExpression = next(r),
): NumericExpression {
  const seesOneOf = (characters: string): boolean => characters.includes(String.fromCharCode(r.peek()));
  let left = first;
  while (seesOneOf(operators)) {
    const operator = String.fromCharCode(r.take()) as Operator;
    const right = next(r);
    const caret = seesOneOf(OPERATORS) ? r.at + 1 : r.at;
    left = r.node(left.start, { kind: 'binary', operator, left, right, caret });
  }
  return left;
}

function power(r: Reader): NumericExpression {
  return chain(r, '^', operand);
}

function product(r: Reader): NumericExpression {
  return chain(r, '*/', power);
}

function signedPower(r: Reader): NumericExpression {
  const start = r.here();
  if (r.word('-')) return r.node(start, { kind: 'negate', operand: power(r) });
  r.word('+');
  return power(r);
}

function sum(r: Reader): NumericExpression {
  return chain(r, '+-', product, chain(r, '*/', power, signedPower(r)));
}

export function expression(r: Reader): NumericExpression {
  return r.nested(sum);
}

/** `code` is the error for an alpha array. */
export function expressionOrArray(r: Reader, code: number): NumericExpression | NumericArray {
  refuseWholeArray(r, true, code);
  return optionalNumericArray(r) ?? expression(r);
}

export function expressionOrAlphaVariable(r: Reader): NumericExpression | AlphaVariable {
  return seesAlphaVariable(r) ? alphaVariable(r) : expression(r);
}

export function value(r: Reader): Value {
  return seesAlpha(r) ? alphaValue(r) : expression(r);
}

export function listValue(r: Reader): ListValue {
  return optionalNumericArray(r) ?? value(r);
}

/** `STEP n`, if it is there. */
export function optionalStep(r: Reader): NumericExpression | undefined {
  return r.atom(ATOM.STEP) ? expression(r) : undefined;
}
