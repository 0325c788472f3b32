import { join } from 'node:path';
import { bundled } from '../support/bundled';
import { diskOf, WANG_SYSTEM } from '../support/machine';
import { hexRow, machine } from './machines';

export const ENGINES = ['microcode', 'builtin'];

const { driverFor } = bundled(join(import.meta.dirname, 'rig.ts'));

/** Powers up, and runs nothing yet. `disks` is as for `startMachine`. */
export function switchOn(config, disks, startup = { kind: 'generate' }) {
  const images = Object.entries(disks).map(([address, source]) => [address, diskOf(source).bytes]);
  return driverFor(config, images, startup);
}

/** Runs to the prompts. `layout` is as for `--partitions`, and `more` overrides any part of the configuration. */
export function startEngine(engine, layout, more = {}, disks = {}) {
  const system = engine === 'microcode' ? { 310: WANG_SYSTEM } : {};
  const driver = switchOn(machine(layout, { ...more, engine }), { ...system, ...disks });
  driver.start();
  return driver;
}

export const memoryRow = ({ machine: { engine } }, address, length, bank = 0) =>
  hexRow(engine.readMemory(bank, address, length));

/** Addresses a terminal, for `enter` and `screenOf`. */
export function at(driver, terminal) {
  driver.terminalNumber = terminal;
  return driver;
}
