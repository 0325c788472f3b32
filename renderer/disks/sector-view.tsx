import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { hex } from '../../core/bytes';
import { clamp } from '../../core/counting';
import { quoteName } from '../../core/disk/file-name';
import type { Listing } from '../../core/disk/tools/listing';
import { spaceMap } from '../../core/disk/tools/space-map';
import { characterOf, hexRows } from '../../core/disk/tools/wording';
import { Banner, classes, IconButton } from '../shared/controls';
import { type Place, shownSector } from './place';
import { USE_NAMES } from './space-map';
import { useAnswer } from './use-answer';

function HexDump({ sector }: { sector: Uint8Array }): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const cells = (offset: number, bytes: number[], show: (byte: number) => string): ReactNode =>
    bytes.map((byte, i) => (
      <span
        key={i}
        className={classes(byte === 0 && 'zero', offset + i === pointed && 'pointed')}
        title={`Byte ${offset + i} is ${byte}`}
        onMouseEnter={() => setPointed(offset + i)}
      >
        {show(byte)}
      </span>
    ));
  return (
    <div className="hex-dump fill" role="table" aria-label="Bytes" onMouseLeave={() => setPointed(undefined)}>
      {hexRows(sector).map(({ offset, bytes }) => (
        <div key={offset} role="row">
          <span role="rowheader">{hex(offset)}</span>
          <span role="cell" className="bytes">
            {cells(offset, bytes, (byte) => hex(byte))}
          </span>
          <span role="cell">{cells(offset, bytes, characterOf)}</span>
        </div>
      ))}
    </div>
  );
}

export function SectorView({ place, listing, sector }: { place: Place; listing: Listing; sector: number }): ReactNode {
  const { value, problem } = useAnswer('disks.sector', { ...place, sector }, listing);
  const run = useMemo(() => spaceMap(listing), [listing]).find(({ last }) => last >= sector);
  const last = listing.sectors - 1;
  const show = (wanted: number): void => shownSector.set(clamp(Math.trunc(wanted), 0, last));
  return (
    <>
      <div className="sector-chooser row">
        <IconButton
          icon={ChevronLeft}
          label="Previous sector"
          disabled={sector === 0}
          onClick={() => show(sector - 1)}
        />
        <input
          type="number"
          aria-label="Sector"
          min={0}
          max={last}
          value={String(sector)}
          onChange={(event) => show(Number(event.target.value))}
        />
        <IconButton
          icon={ChevronRight}
          label="Next sector"
          disabled={sector >= last}
          onClick={() => show(sector + 1)}
        />
        <span className="muted">
          {run?.file
            ? `${sector - run.file.start + 1} of ${run.file.end - run.file.start + 1} in ${quoteName(run.file.name)}`
            : run && USE_NAMES[run.use]}
        </span>
      </div>
      {problem && <Banner kind="error">{problem}</Banner>}
      {value && <HexDump sector={value} />}
    </>
  );
}
