// Bundled by engines.ts, so that the engines run at their real speed.
import { Drives } from '../../core/disk/drives';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { Machine } from '../../core/machine/machine';
import { Driver } from '../../core/machine/script/driver';

export function driverFor(config, images, startup) {
  const drives = new Drives();
  for (const [address, bytes] of images) drives.mount(address, new MemoryDisk(bytes));
  return new Driver(new Machine({ config, startup, drives }));
}
