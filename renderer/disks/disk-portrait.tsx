import type { ReactNode } from 'react';
import { isFloppy } from '../../core/disk/drive-types';
import type { ImageLayout } from '../../core/disk/image';

function Floppy({ isProtected }: { isProtected: boolean }): ReactNode {
  return (
    <>
      <circle className="medium" cx="50" cy="62" r="12" />
      <circle className="hole" cx="50" cy="62" r="8.5" />
      <circle className="medium" cx="67" cy="66" r="2" />
      <rect className="medium" x="45.5" y="77.5" width="9" height="19" rx="4.5" />
      <rect className={isProtected ? 'tab' : 'hole'} x="95" y="52" width="5.1" height="6" rx="0.6" />
    </>
  );
}

/** Up to 15 platters on their spindle, seen from the side. */
function Stack({ platters }: { platters: number }): ReactNode {
  const pitch = Math.min(5, 22 / platters);
  const top = 71 - (pitch * (platters - 1)) / 2;
  return (
    <>
      {Array.from({ length: platters }, (_, i) => (
        <ellipse key={i} className="medium platter" cx="50" cy={top + pitch * (platters - 1 - i)} rx="36" ry="10" />
      ))}
      <ellipse className="jacket" cx="50" cy={top} rx="10" ry="2.8" />
    </>
  );
}

/** The disk as it would lie on a desk, with its label as it was written. */
export function DiskPortrait({ name, layout }: { name: string; layout: ImageLayout }): ReactNode {
  return (
    <figure className="disk-portrait">
      <svg viewBox="0 0 100 100" aria-hidden>
        <rect className="jacket" x="0.25" y="0.25" width="99.5" height="99.5" rx="2.5" />
        {isFloppy(layout.driveType) ? (
          <Floppy isProtected={layout.writeProtected} />
        ) : (
          <Stack platters={layout.platters} />
        )}
      </svg>
      <figcaption>
        <b>{name}</b>
        <p>{layout.label.trim()}</p>
      </figcaption>
    </figure>
  );
}
