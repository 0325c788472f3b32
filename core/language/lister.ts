import { bytesOf } from '../bytes';
import { atomText } from './atoms';
import type { ProgramLine } from './program';
import { type Piece, piecesOf, referenceAt } from './stored';

function listedByte(body: Uint8Array, piece: Piece, at: number): string {
  const character = String.fromCharCode(body[at]);
  switch (piece.kind) {
    case 'atom':
      return atomText(body[at]);
    case 'reference':
      return at === piece.start ? String(referenceAt(body, at)) : '';
    case 'colon':
      return ': ';
    case 'hexDigits':
      return (at - piece.start) % 2 === 1 && at + 1 < piece.end ? `${character} ` : character;
    default:
      return character;
  }
}

/** What `LIST` prints for each byte of a body, as Wang codes. */
export function listedBytes(body: Uint8Array): string[] {
  const listed: string[] = [];
  for (const piece of piecesOf(body)) {
    for (let at = piece.start; at < piece.end; at++) listed.push(listedByte(body, piece, at));
  }
  return listed;
}

export function listBody(body: Uint8Array): Uint8Array {
  return bytesOf(listedBytes(body).join(''));
}

/** The number, a blank and the body. */
export function listLine(line: ProgramLine): Uint8Array {
  return bytesOf(`${line.number} ${listedBytes(line.body).join('')}`);
}

/** Where a body's byte is in `listBody`, which places the caret. */
export function listedColumn(body: Uint8Array, offset: number): number {
  return listedBytes(body).slice(0, offset).join('').length;
}
