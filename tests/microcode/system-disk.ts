// Disks that hold microcode files of our own making.
import { Catalog } from '../../core/disk/catalog';
import { EntryState, FileType } from '../../core/disk/index-format';
import { cataloguedDisk } from '../disk/fixtures';
import { jump, print } from './assembler';

export const START = 0x0003;
const MAIN = 0x0020;
const WORDS_PER_RECORD = 80;
const BLOCK_WORDS = 0x1000;
const NO_OPERATION = 0x800000;

export function record(type, address, count, payload) {
  const sector = new Uint8Array(256);
  sector.set([0x81, 0x01, 0x82, 0x00, type, 0x83, address >> 8, address & 0xff, count]);
  payload.forEach((byte, i) => (sector[10 + i + Math.floor(i / 60)] = byte));
  return sector;
}

export const comment = (text) => record(0, 0, 0, [...Buffer.from(text.padEnd(60))]);
export const data = (address, bytes) => record(1, address, bytes.length, bytes);

export function control(address, words) {
  return Array.from({ length: Math.ceil(words.length / WORDS_PER_RECORD) }, (_, i) => {
    const some = words.slice(i * WORDS_PER_RECORD, (i + 1) * WORDS_PER_RECORD);
    const bytes = some.flatMap((word) => [word >> 16, (word >> 8) & 0xff, word & 0xff]);
    return record(3, address + i * WORDS_PER_RECORD, some.length, bytes);
  });
}

/** The records of a file that runs these words and then stays where it is. */
export function program(words) {
  return [...control(START, [jump(MAIN)]), ...control(MAIN, [...words, jump(MAIN + words.length)])];
}

export const greeting = (text) => program(print(text));

/** One whole block that asks to be checked, with its two checksums. */
export function checkedBlock() {
  const words = new Array(BLOCK_WORDS - 2).fill(NO_OPERATION).with(START, jump(START)).with(0x000f, 0x800fff);
  const parity = words.reduce((x, word) => x ^ word);
  const sum = words.reduce((y, word) => (y * 2 + (y >> 23) + word) % 0x1000000, 0);
  return [...words, sum, parity ^ sum ^ 0xffffff];
}

/** `files` has each file's records under its name. The first file starts at sector 1. */
export function systemDisk(files, sectors = 100) {
  const disk = cataloguedDisk(sectors);
  const catalog = Catalog.open(disk);
  Object.entries(files).forEach(([name, records], i) => {
    const extent = catalog.allocate(records.length + 1);
    catalog.writeEntry({ ...extent, slot: i + 1, state: EntryState.active, type: FileType.data, name });
    records.forEach((sector, at) => disk.write(0, extent.first + at, sector));
    catalog.writeControlSector(extent, 'data', records.length + 1);
  });
  return disk;
}
