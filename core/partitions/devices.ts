export const BOOT_DISK = 0x310;

const DISK_TYPES = [0x3, 0xb, 0xd];
const DISK_CONTROLLER_BITS = 0x30;
export const RAM_DISK = 0x40;
/** /000, the keyboard, the terminal's printer and the screen. */
const UNLISTED_ADDRESSES = [0x00, 0x01, 0x04, 0x05];

/** Whether the first digit of an address makes it a disk's. */
export function isDiskType(type: number): boolean {
  return DISK_TYPES.includes(type);
}

/** What the master device table holds for /taa. All the drives and platters of a controller share one entry. */
export function tableAddress(type: number, address: number): number {
  if (!isDiskType(type)) return address;
  return address & DISK_CONTROLLER_BITS || address & RAM_DISK;
}

/** The same, for an address as it is written, such as 'B20'. */
export function tableAddressOf(name: string): number {
  const address = parseInt(name, 16);
  return tableAddress(address >> 8, address & 0xff);
}

/** Whether an address can be used without being in the master device table. */
export function needsNoEntry(address: number): boolean {
  return UNLISTED_ADDRESSES.includes(address);
}
