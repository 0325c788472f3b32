import { fromBcd, setWord, toBcd, wordAt } from '../bytes';
import { ATOM, isAtom, LINE_NUMBER_MARK } from './atoms';
import { CLOSE_BRACKET, COLON, isHexDigit, QUOTE } from './characters';

/** FF and two BCD bytes. */
export const REFERENCE_BYTES = 3;

/** A stretch of a stored body. `quoted` includes its quotes; `hexDigits` is what stands between `HEX(` and `)`. */
export interface Piece {
  readonly kind: 'atom' | 'reference' | 'colon' | 'quoted' | 'remark' | 'image' | 'hexDigits' | 'plain';
  readonly start: number;
  readonly end: number;
}

export function referenceAt(body: Uint8Array, offset: number): number {
  return fromBcd(wordAt(body, offset + 1));
}

export function setReference(body: Uint8Array, offset: number, line: number): void {
  body[offset] = LINE_NUMBER_MARK;
  setWord(body, offset + 1, toBcd(line));
}

function indexOrEnd(body: Uint8Array, byte: number, from: number): number {
  const index = body.indexOf(byte, from);
  return index < 0 ? body.length : index;
}

function pieceAt(body: Uint8Array, start: number): Piece {
  const byte = body[start];
  if (byte === QUOTE) {
    return { kind: 'quoted', start, end: Math.min(indexOrEnd(body, QUOTE, start + 1) + 1, body.length) };
  }
  if (byte === LINE_NUMBER_MARK && start + REFERENCE_BYTES <= body.length) {
    return { kind: 'reference', start, end: start + REFERENCE_BYTES };
  }
  return { kind: byte === COLON ? 'colon' : isAtom(byte) ? 'atom' : 'plain', start, end: start + 1 };
}

/** The text that an atom governs, if it governs any. */
function pieceAfter(body: Uint8Array, atom: number, start: number): Piece | undefined {
  if (atom === ATOM.REM) return { kind: 'remark', start, end: indexOrEnd(body, COLON, start) };
  if (atom === ATOM.IMAGE) return { kind: 'image', start, end: body.length };
  if (atom !== ATOM.HEX_LITERAL) return undefined;
  let end = start;
  while (isHexDigit(body[end])) end++;
  return body[end] === CLOSE_BRACKET && (end - start) % 2 === 0 ? { kind: 'hexDigits', start, end } : undefined;
}

/** Takes a body apart as `LIST` does. It needs no grammar, so it works on faulty lines too. */
export function piecesOf(body: Uint8Array): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < body.length; at = pieces[pieces.length - 1].end) {
    const piece = pieceAt(body, at);
    pieces.push(piece);
    const governed = piece.kind === 'atom' && pieceAfter(body, body[at], piece.end);
    if (governed) pieces.push(governed);
  }
  return pieces;
}
