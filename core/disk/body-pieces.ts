// Cuts a line's body into the pieces that the options of `SAVE` treat differently.
import { ATOM, LINE_NUMBER_MARK } from '../language/atoms';

export interface Piece {
  /**
   * `colon` separates statements. `string`, `hex`, `remark` and `image` include the bytes that open and close them.
   * `code` is one other byte, or a line reference.
   */
  readonly kind: 'code' | 'colon' | 'string' | 'hex' | 'remark' | 'image';
  readonly bytes: Uint8Array;
}

export const COLON = 0x3a;
export const QUOTE = 0x22;
export const CLOSE_PARENTHESIS = 0x29;

const isHexDigit = (byte: number): boolean => (byte >= 0x30 && byte <= 0x39) || (byte >= 0x41 && byte <= 0x46);

function pieceAt(body: Uint8Array, start: number): [Piece['kind'], end: number] {
  switch (body[start]) {
    case COLON:
      return ['colon', start + 1];
    case LINE_NUMBER_MARK:
      return ['code', start + 3];
    case ATOM.IMAGE:
      return ['image', body.length];
    case QUOTE:
      return ['string', body.indexOf(QUOTE, start + 1) + 1 || body.length];
    case ATOM.REM: {
      const colon = body.indexOf(COLON, start);
      return ['remark', colon < 0 ? body.length : colon];
    }
    case ATOM.HEX_LITERAL: {
      let end = start + 1;
      while (isHexDigit(body[end])) end++;
      const wholeBytes = (end - start) % 2 === 1;
      return wholeBytes && body[end] === CLOSE_PARENTHESIS ? ['hex', end + 1] : ['code', start + 1];
    }
    default:
      return ['code', start + 1];
  }
}

export function piecesOf(body: Uint8Array): Piece[] {
  const pieces: Piece[] = [];
  for (let start = 0; start < body.length;) {
    const [kind, end] = pieceAt(body, start);
    pieces.push({ kind, bytes: body.subarray(start, end) });
    start = end;
  }
  return pieces;
}
