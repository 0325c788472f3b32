import { changeHeader } from '../image';
import { MemoryDisk } from '../memory-disk';
import { plattersOf } from '../platter';
import { type CatalogOptions, createCatalog } from './new-catalog';

export interface ImageOptions extends CatalogOptions {
  readonly sectors: number;
  readonly platters?: number;
  readonly driveType?: number;
  readonly label?: string;
}

/** A .wvd image with an empty catalog on each platter. */
export function newImage(options: ImageOptions): MemoryDisk {
  const disk = MemoryDisk.blank(options.sectors, options.platters, options.driveType);
  for (const platter of plattersOf(disk)) createCatalog(disk, platter, options);
  disk.bytes.set(changeHeader(disk.bytes, { label: options.label }));
  return new MemoryDisk(disk.bytes);
}
