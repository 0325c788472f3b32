// Disk images, through real files and the same store as the editor, the library and `disk`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Catalog } from '../core/disk/catalog';
import { DEFAULT_DRIVE, MAX_PLATTERS, MAX_SECTORS } from '../core/disk/drive-types';
import { EntryState, FileType, MAX_INDEX_SECTORS, SLOTS_PER_SECTOR } from '../core/disk/index-format';
import type { MemoryDisk } from '../core/disk/memory-disk';
import { writeSectors } from '../core/disk/platter';
import { encodeProgram } from '../core/disk/program-writer';
import { listPlatter } from '../core/disk/tools/listing';
import { newImage } from '../core/disk/tools/new-image';
import { putProgram } from '../core/disk/tools/programs';
import type { ProgramLine } from '../core/language/program';
import { textToProgram } from '../core/language/program-text';
import { Backups } from '../host/storage/backups';
import { ImageStore } from '../host/storage/image-store';
import { median, timed } from './timing';

const SAVES = 41;

const smallProgram = (version: number): ProgramLine[] => textToProgram(`10 PRINT ${version}\n20 GOTO 10`).lines;

function withStore<Result>(work: (store: ImageStore, folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'mvp2200-bench-'));
  try {
    return work(new ImageStore({ holder: 'the benchmark', backups: new Backups(join(folder, 'backups')) }), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Every slot of the largest index is taken, and every sector belongs to a file. */
function fullPlatter(): MemoryDisk {
  const disk = newImage({ sectors: MAX_SECTORS });
  const catalog = Catalog.open(disk);
  for (let left = MAX_INDEX_SECTORS * SLOTS_PER_SECTOR - 1; left > 0; left--) {
    const name = `P${left}`;
    const slot = catalog.lookUp(name).freeSlot;
    const extent = catalog.allocate(Math.floor(catalog.freeSectors / left));
    if (slot === undefined || !extent) throw new Error(`There is no room for ${name}.`);
    const sectors = encodeProgram(name, smallProgram(left));
    catalog.writeEntry({ ...extent, slot, name, state: EntryState.active, type: FileType.program });
    writeSectors(catalog.platter, extent.first, sectors);
    catalog.writeControlSector(extent, 'program', sectors.length + 1);
  }
  return disk;
}

/** The first listing of a full 65,535-sector platter, from opening its file. */
export async function listFullPlatter(): Promise<{ files: number; ms: number }> {
  return withStore((store, folder) => {
    const path = join(folder, 'full.wvd');
    store.create(path, fullPlatter().bytes);
    let files = 0;
    const ms = timed(() => (files = store.read(path, (image) => listPlatter(image, 0)).files.length));
    return { files, ms };
  });
}

/** The median time to save a two-line program, on a floppy and on the last of 15 platters. Neither needs a backup. */
export async function saveSmallProgram(): Promise<{ floppyMs: number; largestMs: number }> {
  return withStore((store, folder) => {
    const images = [DEFAULT_DRIVE, { platters: MAX_PLATTERS, sectors: MAX_SECTORS }].map((geometry, i) => {
      const path = join(folder, `${i}.wvd`);
      store.create(path, newImage(geometry).bytes);
      return { path, platter: geometry.platters - 1, times: [] as number[] };
    });
    for (let version = 0; version < SAVES; version++) {
      const lines = smallProgram(version);
      for (const { path, platter, times } of images) {
        times.push(timed(() => store.change(path, (image) => putProgram(image, platter, 'SMALL', lines))));
      }
    }
    const [floppyMs, largestMs] = images.map(({ times }) => median(times));
    return { floppyMs, largestMs };
  });
}
