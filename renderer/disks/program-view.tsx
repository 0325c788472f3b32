import { memo, type ReactNode, useEffect, useRef } from 'react';
import type { Listing } from '../../core/disk/tools/listing';
import { listedBytes } from '../../core/language/lister';
import type { ProgramLine } from '../../core/language/program';
import { type Piece, piecesOf } from '../../core/language/stored';
import { escaped } from '../../core/language/text/escapes';
import { Banner } from '../shared/controls';
import type { Place } from './place';
import { useAnswer } from './use-answer';

const MOST_REMARKS = 3;
const LINE_NUMBER_COLUMNS = 4;

/** The listed text, in runs of one colour. */
function runsOf(body: Uint8Array): { kind: Piece['kind']; text: string }[] {
  const listed = listedBytes(body);
  const runs: { kind: Piece['kind']; text: string }[] = [];
  for (const { kind, start, end } of piecesOf(body)) {
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, text: '' });
    runs[runs.length - 1].text += escaped(listed.slice(start, end).join(''));
  }
  return runs;
}

const Line = memo(({ line, isCurrent }: { line: ProgramLine; isCurrent: boolean }) => (
  <div aria-current={isCurrent}>
    <span className="line-number">{String(line.number).padStart(LINE_NUMBER_COLUMNS)} </span>
    {runsOf(line.body).map(({ kind, text }, i) =>
      kind === 'plain' ? (
        text
      ) : (
        <span key={i} className={kind}>
          {text}
        </span>
      ),
    )}
  </div>
));

function sentence(lead: string, clauses: readonly string[]): string {
  const rest = clauses.length > MOST_REMARKS ? `; and ${clauses.length - MOST_REMARKS} more` : '';
  return `${lead}: ${clauses.slice(0, MOST_REMARKS).join('; ')}${rest}.`;
}

interface ProgramProps {
  readonly place: Place;
  readonly name: string;
  readonly listing: Listing;
  /** The line to bring into view. */
  readonly line: number | undefined;
}

export function ProgramView({ place, name, listing, line: current }: ProgramProps): ReactNode {
  const { value: program, problem } = useAnswer('disks.program', { ...place, name }, listing);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(
    () => void ref.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'center' }),
    [current, !program],
  );
  if (!program) return problem && <Banner kind="error">{problem}</Banner>;
  const { lines, losses, warnings } = program;
  return (
    <>
      {losses.length > 0 && <Banner kind="error">{sentence('This program is incomplete', losses)}</Banner>}
      {warnings.length > 0 && <Banner kind="info">{sentence('The file differs from this listing', warnings)}</Banner>}
      {lines.length === 0 && losses.length === 0 && <p className="note">The program has no lines.</p>}
      <div ref={ref} className="listing">
        {lines.map((line) => (
          <Line key={line.number} line={line} isCurrent={line.number === current} />
        ))}
      </div>
    </>
  );
}
