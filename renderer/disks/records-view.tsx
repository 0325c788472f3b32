import { type ReactNode, useState } from 'react';
import type { DataValue } from '../../core/disk/data-file';
import type { Listing } from '../../core/disk/tools/listing';
import { describeStop, showValue } from '../../core/disk/tools/wording';
import { Banner, Button } from '../shared/controls';
import { type Place, shownSector } from './place';
import { useAnswer } from './use-answer';

interface PageProps {
  readonly place: Place;
  readonly name: string;
  readonly listing: Listing;
  readonly from?: number;
  readonly recordsBefore?: number;
}

/** Most of an array is often one value, which is shown once with its count. */
function Values({ values }: { values: readonly DataValue[] }): ReactNode {
  const runs: { text: string; isNumber: boolean; length: number }[] = [];
  for (const value of values) {
    const text = showValue(value);
    if (runs.at(-1)?.text !== text) runs.push({ text, isNumber: typeof value === 'number', length: 0 });
    runs[runs.length - 1].length++;
  }
  return (
    <ol>
      {runs.map(({ text, isNumber, length }, i) => (
        <li key={i} className={isNumber ? 'number' : 'string'}>
          {text}
          {length > 1 && <small> × {length}</small>}
        </li>
      ))}
    </ol>
  );
}

/** A page of records, and then the next page once it is asked for. */
export function RecordsView({ from = 0, recordsBefore = 0, ...file }: PageProps): ReactNode {
  const { value: run, problem } = useAnswer('disks.records', { ...file.place, name: file.name, from }, file.listing);
  const [showsMore, setShowsMore] = useState(false);
  if (!run) return problem && <Banner kind="error">{problem}</Banner>;
  return (
    <>
      {run.records.map(({ sector, values }, i) => (
        <section key={sector} className="record">
          <h3>
            Record {recordsBefore + i + 1} <span>sector {sector}</span>
          </h3>
          <Values values={values} />
        </section>
      ))}
      {showsMore && run.stop === 'more' ? (
        <RecordsView {...file} from={run.next} recordsBefore={recordsBefore + run.records.length} />
      ) : (
        <p className="note row">
          <span className="spacer">{describeStop(run)}</span>
          {run.stop === 'more' && <Button onClick={() => setShowsMore(true)}>Show More</Button>}
          {run.stop === 'raw' && <Button onClick={() => shownSector.set(run.next)}>Show in Hex</Button>}
        </p>
      )}
    </>
  );
}
