import { join } from 'node:path';
import { plainPartition } from '../../core/partitions/configuration';
import { bundled } from '../support/bundled';
import { diskOf, WANG_SYSTEM } from '../support/machine';

const { switchOn } = bundled(join(import.meta.dirname, 'rig.ts'));

/** Powers up with a disk in memory, or a copy of one of Wang's, in /310. */
export const switchOnWang = (disk, setup) => switchOn(diskOf(disk), setup);

/** Runs to the prompts. */
export function startWang(config = {}, disk = WANG_SYSTEM) {
  const driver = switchOnWang(disk, { config });
  driver.start();
  return driver;
}

/** The part of a configuration that has a 20 KB partition for each terminal named. */
export const partitionsOn = (...terminals) => ({
  terminals: Math.max(...terminals),
  partitions: terminals.map((terminal) => plainPartition(20, terminal)),
});
