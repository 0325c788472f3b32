import { textOf } from '../../../bytes';
import { listBody, listLine } from '../../../language/lister';
import type { LineRange, Statement } from '../../../language/syntax';
import type { Compilers } from '../../code/scope';
import type { NumberedLine, Program } from '../../program/program';
import { compileTextListing, fourDigits, type Listing } from './output';

/** In `LIST D`, a blank row follows these. */
const ENDS_PARAGRAPH: readonly Statement['kind'][] = ['goto', 'return', 'endDo'];

/** In a `LIST`, one number alone is that line only. */
export function boundsOf({ from, to, hasSeparator }: LineRange): [number | undefined, number | undefined] {
  return [from?.line, hasSeparator ? to?.line : from?.line];
}

function listStatement(listing: Listing, margin: string, text: string, statement: Statement | undefined): void {
  const heading = statement?.kind === 'rem' ? /^( *REM *%)(.*)$/s.exec(text) : null;
  listing.row(margin + (heading?.[1] ?? text));
  if (heading) for (const row of ['', heading[2], '']) listing.row(row);
  if (statement && ENDS_PARAGRAPH.includes(statement.kind)) listing.row();
}

function listDecompressed(listing: Listing, program: Program, lines: readonly NumberedLine[]): void {
  const referred = new Set(program.lines.flatMap(({ parsed }) => parsed.lines.map(({ line }) => line)));
  for (const { number, body, parsed } of lines) {
    for (let index = 0, start = 0; index === 0 || start <= body.length; index++) {
      const statement = parsed.statements.at(index);
      const end = statement?.end ?? body.length;
      const margin = index === 0 ? `${referred.has(number) ? '-' : ' '}${fourDigits(number)} ` : '    : ';
      listStatement(listing, margin, textOf(listBody(body.subarray(start, end))), statement);
      start = end + 1;
    }
  }
}

export const lineListings: Compilers<'list'> = {
  list(statement, scope) {
    const { program } = scope.partition;
    const open = compileTextListing(statement, scope);
    return () => {
      const listing = open();
      const lines = program.range(...boundsOf(statement.lines));
      if (statement.decompressed) listDecompressed(listing, program, lines);
      else for (const line of lines) listing.row(textOf(listLine(line)));
    };
  },
};
