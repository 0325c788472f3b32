import { textOf } from '../../bytes';
import { type Piece, piecesOf } from '../stored';
import type { ParsedLine, Span } from '../syntax';
import type { ProgramRow } from '../text/read-row';

export type TokenKind =
  | 'lineNumber'
  | 'keyword'
  | 'variable'
  | 'number'
  | 'literal'
  | 'remark'
  | 'image'
  | 'colon'
  | 'punctuation'
  | 'unparsed';

export interface Token extends Span {
  readonly kind: TokenKind;
}

const KIND_OF_PIECE: Readonly<Record<Exclude<Piece['kind'], 'plain'>, TokenKind>> = {
  atom: 'keyword',
  reference: 'lineNumber',
  colon: 'colon',
  quoted: 'literal',
  hexDigits: 'literal',
  remark: 'remark',
  image: 'image',
};

/** Stands for a byte that is already in a token. */
const TAKEN = 0;

/** Numbers, addresses and `$GIO` commands; then words that have no atom; then anything else. */
const PLAIN = /([A-F]*[\d.](?:E[+-]\d|[\dA-F.])*)|([A-Z]+\$?|')|[^ \0]/g;

function storedTokens({ body, error, variables }: ParsedLine): Token[] {
  const parsed = body.slice(0, error?.at);
  const tokens: Token[] = [];
  const take = (kind: TokenKind, start: number, end: number): void => {
    if (end > start) tokens.push({ kind, start, end });
  };
  for (const { kind, start, end } of piecesOf(parsed)) {
    if (kind !== 'plain') take(KIND_OF_PIECE[kind], start, end);
  }
  for (const { start, end } of variables) {
    take('variable', start, start + textOf(parsed.subarray(start, end)).replace(/ *\($/, '').length);
  }
  for (const { start, end } of tokens) parsed.fill(TAKEN, start, end);
  for (const { 0: text, 1: number, 2: word, index } of textOf(parsed).matchAll(PLAIN)) {
    take(number ? 'number' : word ? 'keyword' : 'punctuation', index, index + text.length);
  }
  take('unparsed', parsed.length, body.length);
  return tokens.sort((a, b) => a.start - b.start);
}

/** Where a stretch of the stored body was typed, without any blanks that entry dropped after it. */
export function typedSpan(text: string, { columnOf }: ProgramRow, stored: Span): Span {
  const start = columnOf(stored.start);
  return { start, end: start + text.slice(start, columnOf(stored.end)).trimEnd().length };
}

export function lineNumberSpan(text: string, row: ProgramRow): Span {
  return { start: text.search(/\S/), end: text.slice(0, row.columnOf(0)).trimEnd().length };
}

/** The columns of a row, by what the parser made of them. Blanks between tokens belong to none. */
export function tokensOf(text: string, row: ProgramRow): Token[] {
  const typed = storedTokens(row.line).map((token) => ({ kind: token.kind, ...typedSpan(text, row, token) }));
  return [{ kind: 'lineNumber', ...lineNumberSpan(text, row) }, ...typed];
}
