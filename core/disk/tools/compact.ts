import { Catalog } from '../catalog';
import type { Disk } from '../disk';
import { isScratched } from '../index-format';
import { sizeOf } from '../platter';
import { surveyForChange } from './files';
import { requireFreeSlot } from './place';

export interface CompactResult {
  readonly droppedFiles: number;
  readonly freedSectors: number;
}

/**
 * Drops the scratched files, slides the rest down over the gaps with their spare sectors, and writes a fresh index of
 * the same size and hash, in which no address has a stray bit 15.
 */
export function compactPlatter(disk: Disk, platterIndex: number): CompactResult {
  const { platter, catalog: old, files } = surveyForChange(disk, platterIndex);
  const { kind, indexSectors, limit, nextFree } = old.header;
  const catalog = Catalog.create(platter, { kind, indexSectors, limit: Math.min(limit, platter.sectors) });
  const kept = files.filter((entry) => !isScratched(entry)).sort((a, b) => a.first - b.first);
  let first = indexSectors;
  for (const entry of kept) {
    const size = sizeOf(entry);
    if (first < entry.first) for (let i = 0; i < size; i++) platter.write(first + i, platter.read(entry.first + i));
    const slot = requireFreeSlot({ platter, catalog, files: kept, damage: [] }, entry.name);
    catalog.writeEntry({ ...entry, slot, first, last: first + size - 1 });
    first += size;
  }
  catalog.updateHeader({ nextFree: first });
  return { droppedFiles: files.length - kept.length, freedSectors: nextFree - first };
}
