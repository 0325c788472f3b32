// `SAVE <S>` and `SAVE <SR>`.
import { BLANK } from '../bytes';
import { ATOM } from '../language/atoms';
import { COLON } from '../language/characters';
import type { ProgramLine } from '../language/program';
import { piecesOf } from '../language/stored';

/** Each statement's bytes, less the blanks that are not text. */
function statementsOf(body: Uint8Array): number[][] {
  const statements: number[][] = [[]];
  for (const { kind, start, end } of piecesOf(body)) {
    if (kind === 'colon') statements.push([]);
    else if (kind !== 'plain' || body[start] !== BLANK)
      statements[statements.length - 1].push(...body.subarray(start, end));
  }
  return statements;
}

function joinStatements(statements: readonly number[][]): Uint8Array {
  return Uint8Array.from(statements.flatMap((bytes) => [COLON, ...bytes]).slice(1));
}

/** Drops the blanks outside quotes, remarks and images; perhaps the `REM` statements too, and lines left empty. */
export function compressLines(lines: readonly ProgramLine[], options: { dropRemarks: boolean }): ProgramLine[] {
  const isKept = (statement: number[]): boolean => !options.dropRemarks || statement[0] !== ATOM.REM;
  return lines
    .map(({ number, body }) => ({ number, body: joinStatements(statementsOf(body).filter(isKept)) }))
    .filter(({ body }) => body.length > 0);
}
