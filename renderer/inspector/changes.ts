import { useEffect, useRef, useState } from 'react';
import { useEvents } from '../shared/hooks';

const LIT_MS = 900;

export interface MemoryWindow {
  readonly bank: number;
  readonly address: number;
  readonly length: number;
}

export interface WatchedBytes {
  readonly bytes: Uint8Array;
  /** When each offset that is lit last changed. */
  readonly lit: ReadonlyMap<number, number>;
}

const NOTHING: WatchedBytes = { bytes: new Uint8Array(), lit: new Map() };

function stillLit(lit: WatchedBytes['lit']): Map<number, number> {
  return new Map([...lit].filter(([, changedAt]) => performance.now() - changedAt < LIT_MS));
}

/** The bytes of a window on memory. A change stays lit for a moment, or while paused, until the next change. */
export function useWatchedBytes(window: MemoryWindow, paused: boolean): WatchedBytes {
  const [watched, setWatched] = useState(NOTHING);
  const key = JSON.stringify(window);
  const shownKey = useRef(key);

  useEvents('inspector.memory', window, (bytes) => {
    const before = shownKey.current === key ? watched : NOTHING;
    shownKey.current = key;
    const lit = paused ? new Map() : stillLit(before.lit);
    before.bytes.forEach((byte, offset) => byte !== bytes[offset] && lit.set(offset, performance.now()));
    setWatched({ bytes, lit });
  });

  useEffect(() => {
    if (paused || watched.lit.size === 0) return;
    const fading = setTimeout(() => setWatched({ ...watched, lit: stillLit(watched.lit) }), LIT_MS);
    return () => clearTimeout(fading);
  }, [watched, paused]);

  return watched;
}
