import { bytesOf, textOf } from '../../core/bytes';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { createCatalog } from '../../core/disk/tools/new-catalog';
import { listPlatter } from '../../core/disk/tools/listing';

export const fromHex = (text) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ''), 'hex'));
export const toHex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
export const sectorOf = (text) => Uint8Array.from({ length: 256 }, (_, i) => fromHex(text)[i] ?? 0);

export const line = (number, codes) => ({ number, body: bytesOf(codes) });
export const remark = (number, text) => line(number, `\xa2${text}`);
export const readable = (lines) => lines.map(({ number, body }) => `${number} ${textOf(body)}`);

/** A program whose text takes exactly this many sectors, so that its file takes two more. */
export const programOf = (textSectors, filler = 'X') =>
  Array.from({ length: textSectors }, (_, i) => remark(10 * (i + 1), filler.repeat(200)));

export function cataloguedDisk(sectors = 100, options = { indexSectors: 1 }) {
  const disk = MemoryDisk.blank(sectors);
  createCatalog(disk, 0, options);
  return disk;
}

export const extents = (disk) =>
  Object.fromEntries(listPlatter(disk, 0).files.map(({ name, start, end }) => [name, [start, end]]));

export function patch(disk, sector, offset, bytes) {
  const data = disk.read(0, sector);
  data.set(bytes, offset);
  disk.write(0, sector, data);
}

export const truncated = (disk, sectors) => new MemoryDisk(disk.bytes.slice(0, 256 * (1 + sectors)));

/** A data file that holds the given sectors and then its control sector. */
export function dataFile(name, sectors) {
  const control = new Uint8Array(256);
  control.set([0xa0, 0, sectors.length + 1]);
  return { name, type: 0, sectors: [...sectors, control] };
}
