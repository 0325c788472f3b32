// From a device address and a platter letter to a drive and a platter.
import type { Disk } from '../../../disk/disk';
import { driveAt } from '../../../disk/drives';
import type { DiskReference } from '../../../language/syntax';
import { isDiskType, RAM_DISK } from '../../../partitions/devices';
import { type DeviceAddress, REMOVABLE_TYPE, typeOf } from '../../io/addresses';
import { entryAddress } from '../../io/devices';
import type { System } from '../../system';
import { ramDiskOf } from './ram-disk';

/** /Dxy names a platter by its last digit, and 0 there means the removable one. */
const BY_PLATTER = 0xd;
const PLATTER_DIGIT = 0x0f;
const HOG = 0x80;
const CONTROLLER_AND_PAIR = 0x70;

export interface Surface {
  readonly address: DeviceAddress;
  readonly removable: boolean;
  /** From 0. */
  readonly platter: number;
}

/** Undefined if the address is no disk's, or cannot go with the letter. */
export function surfaceAt(address: DeviceAddress, letter: DiskReference['platter']): Surface | undefined {
  const type = typeOf(address);
  const digit = address & PLATTER_DIGIT;
  if (!isDiskType(type) || entryAddress(address) === 0) return undefined;
  if (isRamDisk(address) && (type === BY_PLATTER || address & REMOVABLE_TYPE)) return undefined;
  if (type === BY_PLATTER) {
    return letter === 'T' ? { address, removable: digit === 0, platter: Math.max(0, digit - 1) } : undefined;
  }
  const removable = letter === 'T' ? (address & REMOVABLE_TYPE) !== 0 : letter === 'R';
  return digit === 0 ? { address, removable, platter: 0 } : undefined;
}

/** What a slot remembers of where its file is. */
export function letterOf({ address, removable }: Surface): DiskReference['platter'] {
  return typeOf(address) === BY_PLATTER ? 'T' : removable ? 'R' : 'F';
}

export function isRamDisk(address: DeviceAddress): boolean {
  return entryAddress(address) === RAM_DISK;
}

/** Whether the address, such as /390, asks to keep the controller after the statement. */
export function hogs(address: DeviceAddress): boolean {
  return (address & HOG) !== 0;
}

/** Undefined for an empty drive, or a platter that the disk lacks. */
export function diskAt(system: System, { address, removable, platter }: Surface): Disk | undefined {
  if (isRamDisk(address)) return ramDiskOf(system);
  const drive = driveAt(address & CONTROLLER_AND_PAIR, removable);
  const disk = drive && system.hardware.drives.diskIn(drive);
  return disk && platter < disk.platters ? disk : undefined;
}

/** The /Dxy form of the address, which is how `TRACE DISK` shows every one. */
export function platterAddress({ address, removable, platter }: Surface): DeviceAddress {
  return (BY_PLATTER << 8) | (address & (HOG | CONTROLLER_AND_PAIR)) | (removable ? 0 : platter + 1);
}
