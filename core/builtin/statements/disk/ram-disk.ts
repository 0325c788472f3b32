import { type Disk, SECTOR_BYTES } from '../../../disk/disk';
import { BANK_BYTES, FIRST_BANKED_PAGE, PAGE_BYTES, PAGES_PER_BANK } from '../../../partitions/banks';
import type { System } from '../../system';

const SECTORS_PER_BANK = PAGES_PER_BANK - FIRST_BANKED_PAGE;

/** /340: the pages that no partition has, a sector in each, counted down from the top of memory. */
export function ramDiskOf({ area, memory }: System): Disk {
  const bytesOf = (sector: number): Uint8Array => {
    const lastBank = memory.length / BANK_BYTES - 1;
    const banksDown = Math.min(Math.floor(sector / SECTORS_PER_BANK), lastBank);
    const end = memory.length - banksDown * BANK_BYTES - (sector - banksDown * SECTORS_PER_BANK) * PAGE_BYTES;
    return memory.subarray(end - SECTOR_BYTES, end);
  };
  return {
    platters: 1,
    // The inspector can put any number in the control area.
    sectors: Math.min(area.ramDiskSectors.get(), (memory.length / BANK_BYTES) * SECTORS_PER_BANK + FIRST_BANKED_PAGE),
    driveType: 0,
    writeProtected: false,
    read: (_, sector) => bytesOf(sector).slice(),
    write: (_, sector, data) => bytesOf(sector).set(data),
  };
}
