// Machines with disks in memory. Load it with `bundled`: it is the engines' inner loops that take the time.
import { Drives } from '../../../core/disk/drives';
import { MemoryDisk } from '../../../core/disk/memory-disk';
import { configFor, powerUp } from '../../../core/machine/script/setup';
import { SCRIPT_CONFIG, sharedDevices } from '../../../core/partitions/configuration';

export { MediumError } from '../../../core/disk/disk';

const CONFIG = { ...SCRIPT_CONFIG, devices: sharedDevices('215', '310', '320', '340') };

export const blankDisk = () => MemoryDisk.blank(1232, 1, 0);

/** With the bytes of a system disk it is Wang's system. `disks` is what is in /320 and /B20. */
export function machineWithDisks(system, { partitions, disks = [blankDisk(), blankDisk()] } = {}) {
  const drives = new Drives();
  if (system) drives.mount('310', new MemoryDisk(system));
  disks.forEach((disk, i) => drives.mount(['320', 'B20'][i], disk));
  return { driver: powerUp(configFor({ hasSystemDisk: Boolean(system), base: CONFIG, partitions }), drives), disks };
}
