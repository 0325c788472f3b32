import { Drives } from '../../core/disk/drives';
import { Machine } from '../../core/machine/machine';
import { Driver } from '../../core/machine/script/driver';
import { MicrocodeEngine } from '../../core/microcode/engine';
import { SCRIPT_CONFIG } from '../../core/partitions/configuration';

export const INTERPRETED = { translateAfter: Infinity };
export const TRANSLATED = { translateAfter: 1 };

/** Powers up the microcode engine with a disk in /310, and runs nothing yet. */
export function switchOn(disk, { startup = { kind: 'generate' }, config = {}, options } = {}) {
  const drives = new Drives();
  if (disk) drives.mount('310', disk);
  const setup = { config: { ...SCRIPT_CONFIG, engine: 'microcode', ...config }, startup, drives };
  return new Driver(new Machine(setup, (hardware) => new MicrocodeEngine(hardware, options)));
}
