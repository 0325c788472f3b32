// `SAVE <S>` and `SAVE <SR>`.
import { BLANK } from '../bytes';
import type { ProgramLine } from '../language/program';
import { COLON, type Piece, piecesOf } from './body-pieces';

const isBlank = ({ kind, bytes }: Piece): boolean => kind === 'code' && bytes[0] === BLANK;

function statementsOf(body: Uint8Array): Piece[][] {
  const statements: Piece[][] = [[]];
  for (const piece of piecesOf(body)) {
    if (piece.kind === 'colon') statements.push([]);
    else if (!isBlank(piece)) statements[statements.length - 1].push(piece);
  }
  return statements;
}

function joinStatements(statements: readonly Piece[][]): Uint8Array {
  const bytes = statements.flatMap((pieces) => [COLON, ...pieces.flatMap((piece) => [...piece.bytes])]);
  return Uint8Array.from(bytes.slice(1));
}

/** Drops the blanks outside quotes, remarks and images; perhaps the `REM` statements too, and lines left empty. */
export function compressLines(lines: readonly ProgramLine[], options: { dropRemarks: boolean }): ProgramLine[] {
  const isKept = (statement: Piece[]): boolean => !options.dropRemarks || statement[0]?.kind !== 'remark';
  return lines
    .map(({ number, body }) => ({ number, body: joinStatements(statementsOf(body).filter(isKept)) }))
    .filter(({ body }) => body.length > 0);
}
