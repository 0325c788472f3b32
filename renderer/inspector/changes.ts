import { useEffect, useState } from 'react';
import { sameBytes } from '../../core/bytes';

const LIT_MS = 900;

/** When each offset that is lit last changed. */
export type Lit = ReadonlyMap<number, number>;

function stillLit(lit: Lit): Map<number, number> {
  return new Map([...lit].filter(([, changedAt]) => performance.now() - changedAt < LIT_MS));
}

/**
 * Which of the bytes shown have changed. A change stays lit for a moment, or while paused, until the next change. A new
 * `place` starts afresh.
 */
export function useChanges(bytes: Uint8Array, place: string, paused: boolean): Lit {
  const [seen, setSeen] = useState<{ bytes: Uint8Array; place: string; lit: Lit }>({ bytes, place, lit: new Map() });
  if (seen.place !== place) {
    setSeen({ bytes, place, lit: new Map() });
  } else if (!sameBytes(seen.bytes, bytes)) {
    const lit = paused ? new Map<number, number>() : stillLit(seen.lit);
    seen.bytes.forEach((byte, offset) => byte !== bytes[offset] && lit.set(offset, performance.now()));
    setSeen({ bytes, place, lit });
  }

  useEffect(() => {
    if (paused || seen.lit.size === 0) return;
    const fading = setTimeout(() => setSeen({ ...seen, lit: stillLit(seen.lit) }), LIT_MS);
    return () => clearTimeout(fading);
  }, [seen, paused]);

  return seen.lit;
}
