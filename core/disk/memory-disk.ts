import { type Disk, MediumError, SECTOR_BYTES } from './disk';
import { driveTypeFor } from './drive-types';
import {
  HEADER_BYTES,
  type ImageLayout,
  imageSize,
  isStored,
  isTruncated,
  makeHeader,
  readLayout,
  sectorOffset,
} from './image';

/** A disk over the bytes of a .wvd or raw image. Writes go into those same bytes. */
export class MemoryDisk implements Disk {
  readonly layout: ImageLayout;
  readonly platters: number;
  readonly sectors: number;
  readonly driveType: number;
  readonly writeProtected: boolean;

  constructor(
    readonly bytes: Uint8Array,
    options: { readonly writeProtected?: boolean } = {},
  ) {
    this.layout = readLayout(bytes.subarray(0, HEADER_BYTES), bytes.length);
    this.platters = this.layout.platters;
    this.sectors = this.layout.sectors;
    this.driveType = this.layout.driveType;
    this.writeProtected = Boolean(options.writeProtected) || this.layout.writeProtected || isTruncated(this.layout);
  }

  /** A freshly formatted disk: all 00, with no catalog. */
  static blank(sectors: number, platters: number = 1, driveType: number = driveTypeFor(sectors, platters)): MemoryDisk {
    const geometry = { platters, sectors, driveType };
    const header = makeHeader(geometry);
    const bytes = new Uint8Array(imageSize(geometry));
    bytes.set(header);
    return new MemoryDisk(bytes);
  }

  read(platter: number, sector: number): Uint8Array {
    const offset = this.offsetOf(platter, sector);
    return new Uint8Array(this.bytes.subarray(offset, offset + SECTOR_BYTES));
  }

  write(platter: number, sector: number, data: Uint8Array): void {
    if (this.writeProtected) throw new MediumError('The disk is write-protected.');
    this.bytes.set(data.subarray(0, SECTOR_BYTES), this.offsetOf(platter, sector));
  }

  private offsetOf(platter: number, sector: number): number {
    if (!isStored(this.layout, platter, sector)) throw new MediumError(`Sector ${sector} is not in the image.`);
    return sectorOffset(this.layout, platter, sector);
  }
}
