// The scrambling of `SAVE !`. Each sector carries its own key, so no password is involved.
import { setWord, wordAt } from '../bytes';

const KEY_BASE = 5;
const KEY_PLACE_BITS = 0x60;
/** In byte 1: that the byte was FF, the start of a line, and not FE. */
const STARTS_WITH_LINE = 0x10;
const INNER_SEED_OFFSET = 222;

const steps = (count: number, offsetAt: (step: number) => number): number[] =>
  Array.from({ length: count }, (_, i) => offsetAt(i + 1));
const INNER_PASS = steps(126, (step) => 2 + ((220 + 26 * step) % 254));
const KEYED_PASS = steps(127, (step) => (34 * step) % 256);

function mix(word: number): number {
  const rotated = (word << 1) | (word >> 15);
  return (rotated & 0xf00f) | ((rotated & 0x0f00) >> 4) | ((rotated & 0x00f0) << 4);
}

function undoPass(sector: Uint8Array, offsets: readonly number[], seed: number): void {
  let previous = seed;
  for (const offset of offsets) {
    const word = wordAt(sector, offset);
    setWord(sector, offset, word - mix(previous) - 1);
    previous = word;
  }
}

function applyPass(sector: Uint8Array, offsets: readonly number[], seed: number): void {
  let previous = seed;
  for (const offset of offsets) {
    previous = (wordAt(sector, offset) + mix(previous) + 1) & 0xffff;
    setWord(sector, offset, previous);
  }
}

/** Gives the ordinary protected sector. */
export function unscramble(scrambled: Uint8Array): Uint8Array {
  const sector = Uint8Array.from(scrambled);
  const keyOffset = KEY_BASE + (sector[1] & KEY_PLACE_BITS);
  const key = sector[keyOffset];
  sector[keyOffset] = (sector[0] << 4) | (sector[1] & 0x0f);
  undoPass(sector, INNER_PASS, wordAt(sector, INNER_SEED_OFFSET));
  undoPass(sector, KEYED_PASS, key);
  sector[0] &= 0xf0;
  sector[1] = sector[1] & STARTS_WITH_LINE ? 0xff : 0xfe;
  return sector;
}

/** Any key byte will do. Wang's system takes one at random; this takes it from the sector, to be repeatable. */
export function scramble(plain: Uint8Array): Uint8Array {
  const sector = Uint8Array.from(plain);
  const key = plain.reduce((sum, byte) => sum + byte, 0) & 0xff;
  applyPass(sector, KEYED_PASS, key);
  applyPass(sector, INNER_PASS, wordAt(sector, INNER_SEED_OFFSET));
  const keyPlace = key & KEY_PLACE_BITS;
  const displaced = sector[KEY_BASE + keyPlace];
  sector[KEY_BASE + keyPlace] = key;
  sector[0] = (plain[0] & 0xf0) | (displaced >> 4);
  sector[1] = keyPlace | (plain[1] === 0xff ? STARTS_WITH_LINE : 0) | (displaced & 0x0f);
  return sector;
}
