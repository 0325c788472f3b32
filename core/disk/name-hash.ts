import { nameBytes } from './file-name';

/** The hash of a catalog made by `SCRATCH DISK`. */
export function oldHash(name: string): number {
  const tripled = 3 * nameBytes(name).reduce((folded, byte) => folded ^ byte, 0);
  return (tripled & 0xff) + (tripled >> 8);
}

const swapNibbles = (byte: number): number => ((byte << 4) | (byte >> 4)) & 0xff;

/** The hash of a catalog made by `SCRATCH DISK '`. */
export function newHash(name: string): number {
  return nameBytes(name).reduce((sum, byte, i) => sum + (i % 2 === 0 ? swapNibbles(byte) : byte), 0) & 0xff;
}
