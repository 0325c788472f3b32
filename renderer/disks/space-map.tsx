import { type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import { clamp } from '../../core/counting';
import { showName } from '../../core/disk/file-name';
import { type Extent, sizeOf } from '../../core/disk/platter';
import type { ListedFile, Listing } from '../../core/disk/tools/listing';
import { spaceMap, type SpaceRun, type SpaceUse } from '../../core/disk/tools/space-map';
import { useStore } from '../shared/store';
import { select, shownSector } from './place';

/** The platter is laid out like text, in this many rows. */
const ROWS = 4;
const ROW_GAP = 0.14;

export const USE_NAMES: Readonly<Record<SpaceUse, string>> = {
  index: 'Index',
  program: 'Programs',
  data: 'Data',
  spare: 'Spare',
  scratched: 'Scratched',
  gap: 'Gaps',
  free: 'Free',
  outside: 'Outside the catalog',
};

/** SVG path data, in units of a sector across and a row down. */
function outline({ first, last }: Extent, columns: number): string {
  let path = '';
  for (let row = Math.floor(first / columns); row < ROWS && row * columns <= last; row++) {
    const left = Math.max(first - row * columns, 0);
    const right = Math.min(last + 1 - row * columns, columns);
    path += `M${left} ${row}H${right}v${1 - ROW_GAP}H${left}z`;
  }
  return path;
}

/** One path for each colour, however many files there are. Neighbouring files take turns at two shades. */
function layers(runs: readonly SpaceRun[], columns: number): [className: string, path: string][] {
  const paths = new Map<string, string>();
  let files = 0;
  for (const run of runs) {
    const className = run.file && run.use !== 'spare' && files++ % 2 === 1 ? `use-${run.use} shaded` : `use-${run.use}`;
    paths.set(className, (paths.get(className) ?? '') + outline(run, columns));
  }
  return [...paths];
}

function Key({ use, name, sectors }: { use: string; name: string; sectors: number }): ReactNode {
  return (
    <span>
      <i className={`use-${use}`} /> {name} <b>{sectors}</b>
    </span>
  );
}

function Legend({ runs }: { runs: readonly SpaceRun[] }): ReactNode {
  return Object.entries(USE_NAMES).map(([use, name]) => {
    const sectors = runs.reduce((sum, run) => sum + (run.use === use ? sizeOf(run) : 0), 0);
    return (sectors > 0 || use === 'free') && <Key key={use} use={use} name={name} sectors={sectors} />;
  });
}

interface MapProps {
  readonly listing: Listing;
  readonly selected: readonly ListedFile[];
  /** The first sector that a truncated image lacks. It is past the platter's end if there is none. */
  readonly firstLost: number;
}

export function SpaceMap({ listing, selected, firstLost }: MapProps): ReactNode {
  const lost = { first: firstLost, last: listing.sectors - 1 };
  const columns = Math.ceil(listing.sectors / ROWS);
  const runs = useMemo(() => spaceMap(listing), [listing]);
  const paths = useMemo(() => layers(runs, columns), [runs, columns]);
  const [pointed, setPointed] = useState<number>();
  const shown = useStore(shownSector);
  const runAt = (sector: number): SpaceRun | undefined => runs.find(({ last }) => last >= sector);

  function sectorAt({ clientX, clientY, currentTarget }: MouseEvent): number {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const part = (offset: number, whole: number, parts: number): number =>
      clamp(Math.floor((offset / whole) * parts), 0, parts - 1);
    return Math.min(
      listing.sectors - 1,
      part(clientY - top, height, ROWS) * columns + part(clientX - left, width, columns),
    );
  }

  function choose(sector: number): void {
    const file = runAt(sector)?.file;
    if (file) select(file.name);
    if (!file || shownSector.get() !== undefined) shownSector.set(sector);
  }

  const run = pointed === undefined ? undefined : runAt(pointed);
  return (
    <figure className="space-map">
      <svg
        role="img"
        aria-label="Map of the platter"
        viewBox={`0 0 ${columns} ${ROWS - ROW_GAP}`}
        preserveAspectRatio="none"
        onMouseMove={(event) => setPointed(sectorAt(event))}
        onMouseLeave={() => setPointed(undefined)}
        onClick={(event) => choose(sectorAt(event))}
      >
        <title>{run && `Sector ${pointed}: ${run.file ? showName(run.file.name) : USE_NAMES[run.use]}`}</title>
        {paths.map(([className, path]) => (
          <path key={className} className={className} d={path} />
        ))}
        <path
          className="chosen"
          d={selected.map(({ start, end }) => outline({ first: start, last: end }, columns)).join('')}
        />
        {sizeOf(lost) > 0 && <path className="use-lost" d={outline(lost, columns)} />}
        {shown !== undefined && <path className="sector" d={outline({ first: shown, last: shown }, columns)} />}
      </svg>
      <figcaption>
        <Legend runs={runs} />
        {sizeOf(lost) > 0 && <Key use="lost" name="Lost" sectors={sizeOf(lost)} />}
      </figcaption>
    </figure>
  );
}
