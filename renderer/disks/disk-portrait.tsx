import type { ReactNode } from 'react';
import { isFloppy } from '../../core/disk/drive-types';
import type { ImageLayout } from '../../core/disk/image';

function Floppy({ isProtected }: { isProtected: boolean }): ReactNode {
  return (
    <>
      <rect className="jacket" x="0.25" y="0.25" width="99.5" height="99.5" rx="2.5" />
      <circle className="medium" cx="50" cy="62" r="12" />
      <circle className="hole" cx="50" cy="62" r="8.5" />
      <circle className="medium" cx="67" cy="66" r="2" />
      <rect className="medium" x="45.5" y="77.5" width="9" height="19" rx="4.5" />
      <rect className={isProtected ? 'tab' : 'hole'} x="95" y="52" width="5.1" height="6" rx="0.6" />
    </>
  );
}

function Cartridge(): ReactNode {
  return (
    <>
      <circle className="jacket" cx="50" cy="50" r="49.5" />
      <circle className="medium" cx="50" cy="50" r="44" />
      <circle className="jacket" cx="50" cy="50" r="14" />
      <rect className="jacket" x="26" y="56" width="48" height="9" rx="4.5" />
    </>
  );
}

/** The disk as it would lie on a desk, with its label as it was written. */
export function DiskPortrait({ name, layout }: { name: string; layout: ImageLayout }): ReactNode {
  return (
    <figure className="disk-portrait">
      <svg viewBox="0 0 100 100" aria-hidden>
        {isFloppy(layout.driveType) ? <Floppy isProtected={layout.writeProtected} /> : <Cartridge />}
      </svg>
      <figcaption>
        <b>{name}</b>
        <p>{layout.label.trim()}</p>
      </figcaption>
    </figure>
  );
}
