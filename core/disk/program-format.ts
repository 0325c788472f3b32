// The marks in a program file: a header sector, then text sectors of whole lines.
import { NAME_BYTES } from './file-name';

export type Protection = 'none' | 'protected' | 'scrambled';

export interface ProgramForm {
  readonly protection: Protection;
  /** Saved with `<W>`. */
  readonly wrapped: boolean;
}

export const PLAIN: ProgramForm = { protection: 'none', wrapped: false };

/** Byte 0 of a sector, less the protection bit and the low nibble. */
export const SectorMark = { text: 0x00, lastText: 0x20, header: 0x40 } as const;
export const PROTECTED = 0x10;
export const HEADER_NAME = 1;
const HEADER_END = HEADER_NAME + NAME_BYTES;
export const END_OF_SECTOR = 0xfd;
export const END_OF_PROGRAM = 0xfe;
export const END_OF_LINE = [0x0d, 0x00, 0x00] as const;

export const markOf = (sector: Uint8Array): number => sector[0] & 0xe0;
export const isProtected = (sector: Uint8Array): boolean => (sector[0] & PROTECTED) !== 0;
export const isHeaderSector = (sector: Uint8Array): boolean => markOf(sector) === SectorMark.header;
/** Stricter, for a sector that no entry vouches for. */
export const looksLikeHeader = (sector: Uint8Array): boolean =>
  isHeaderSector(sector) && sector[HEADER_END] === END_OF_SECTOR;
export const isTextSector = (sector: Uint8Array): boolean => markOf(sector) <= SectorMark.lastText;
export const isScrambled = (textSector: Uint8Array): boolean => isProtected(textSector) && textSector[1] < 0x80;
