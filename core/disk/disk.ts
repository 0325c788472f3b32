import { UserError } from '../user-error';

export const SECTOR_BYTES = 256;

/** The medium in a drive. The host backs it with a file; tests back it with memory. */
export interface Disk {
  readonly platters: number;
  /** Sectors on each platter. */
  readonly sectors: number;
  /** The `.wvd` drive type, which affects timing only. */
  readonly driveType: number;
  readonly writeProtected: boolean;
  /** Gives a copy that the caller may change. Throws `MediumError` if the sector cannot be read. */
  read(platter: number, sector: number): Uint8Array;
  /** The sector is stored when this returns. Throws `MediumError` if it could not be. */
  write(platter: number, sector: number, data: Uint8Array): void;
}

/** The storage behind a disk failed. An engine turns this into Wang's I/O error. */
export class MediumError extends UserError {}
