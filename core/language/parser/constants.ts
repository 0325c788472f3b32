import { BLANK } from '../../bytes';
import { ATOM } from '../atoms';
import { CLOSE_BRACKET, hexDigitValue, isDigit, isHexDigit, isLetter, QUOTE, ZERO } from '../characters';
import { ERROR } from '../errors';
import { scanNumber } from '../numbers';
import type { HexByte, Literal, NumberConstant, RelationOperator } from '../syntax';
import type { Reader } from './reader';
import { END_OF_LINE } from './text';

const LONGEST_LITERAL = 255;
const RELATIONS: readonly RelationOperator[] = ['<>=', '<=', '<>', '>=', '<', '>', '='];

export function seesNumber(r: Reader): boolean {
  return isDigit(r.peek()) || r.seesWord('.');
}

function mayBeInNumber(byte: number): boolean {
  return isDigit(byte) || ' .E+-'.includes(String.fromCharCode(byte));
}

export function numberConstant(r: Reader): NumberConstant {
  const start = r.here();
  const text: number[] = [];
  for (let at = start; mayBeInNumber(r.byteAt(at)); at++) text.push(r.byteAt(at));
  const number = scanNumber(text, 0) ?? r.fail(ERROR.illegalNumber);
  r.takeTo(start + number.end);
  r.here();
  return r.node(start, { kind: 'number', value: number.value });
}

/** Plain digits, with no point or exponent. */
export function integer(r: Reader, largest: number): number {
  if (!isDigit(r.peek())) r.fail(ERROR.illegalValue);
  let value = 0;
  while (isDigit(r.peek())) value = value * 10 + r.take() - ZERO;
  return value <= largest ? value : r.fail(ERROR.illegalValue);
}

/** A letter beyond F is read before it is found to be no hex digit. */
function refuseHexDigit(r: Reader, code: number): never {
  if (isLetter(r.peek())) r.take();
  return r.fail(code, r.at);
}

export function hexDigits(r: Reader, count: number): number {
  let value = 0;
  for (let i = 0; i < count; i++) {
    if (!isHexDigit(r.peek())) refuseHexDigit(r, ERROR.missingHexDigit);
    value = value * 16 + hexDigitValue(r.take());
  }
  return value;
}

export function hexByte(r: Reader): HexByte {
  return r.node(r.here(), { kind: 'hexByte', value: hexDigits(r, 2) });
}

/** Entry turns each sound literal into another form, and `RUN` knows a literal only by that form. */
function isSoundLiteral(r: Reader): boolean {
  const isQuoted = r.peek() === QUOTE;
  const isInside = (byte: number): boolean =>
    isQuoted ? byte !== QUOTE && byte !== END_OF_LINE : isHexDigit(byte) || byte === BLANK;
  let [at, count] = [r.at + 1, 0];
  for (; isInside(r.byteAt(at)); at++) if (isQuoted || r.byteAt(at) !== BLANK) count++;
  return count > 0 && (isQuoted ? r.byteAt(at) === QUOTE : r.byteAt(at) === CLOSE_BRACKET && count % 2 === 0);
}

export function seesLiteral(r: Reader): boolean {
  return (r.peek() === QUOTE || r.seesAtom(ATOM.HEX_LITERAL)) && (r.isTyped || isSoundLiteral(r));
}

function quotedBytes(r: Reader): Uint8Array {
  const start = r.end;
  const bytes = r.takeUntil(QUOTE);
  if (bytes.length > LONGEST_LITERAL || !r.word('"')) r.fail(ERROR.invalidLiteral, start);
  return bytes;
}

/** The digits lose their blanks only once all of them have been found good. One stray letter after them goes too. */
function hexBytes(r: Reader): Uint8Array {
  const start = r.at;
  if (!isHexDigit(r.peek())) refuseHexDigit(r, ERROR.invalidLiteral);
  const bytes = [hexDigits(r, 2)];
  while (isHexDigit(r.peek())) bytes.push(hexDigits(r, 2));
  if (isLetter(r.peek())) r.take();
  r.close();
  if (r.isTyped) r.dropFrom(start, (key) => key === BLANK || (isLetter(key) && !isHexDigit(key)));
  return Uint8Array.from(bytes);
}

export function literal(r: Reader): Literal {
  const start = r.here();
  const hex = r.atom(ATOM.HEX_LITERAL);
  if (!hex) r.expect('"', ERROR.invalidLiteral);
  const bytes = hex ? hexBytes(r) : quotedBytes(r);
  if (bytes.length === 0) r.fail(ERROR.invalidLiteral, r.end);
  return r.node(start, { kind: 'literal', bytes, hex });
}

export function relation(r: Reader): RelationOperator {
  const { at } = r;
  return RELATIONS.find((operator) => r.word(operator)) ?? r.fail(ERROR.missingRelation, at);
}
