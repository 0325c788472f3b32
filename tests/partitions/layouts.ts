// Seeded layouts, and how each engine's `$INIT` takes them.
import { hexOf } from '../../core/bytes';
import { Catalog } from '../../core/disk/catalog';
import { SYSTEM } from '../../core/partitions/bits';
import { SCRIPT_CONFIG } from '../../core/partitions/configuration';
import { FIELDS } from '../../core/partitions/fields';
import { initArgumentsFor } from '../../core/partitions/init-arguments';
import { enter, screenOf, WANG_SYSTEM } from '../support/machine';
import { switchOn } from './engines';
import { hexRow, machine } from './machines';

/**
 * About two in three are possible. Sizes crowd round the edges: the least, the universal area, and the ends of banks.
 */
export function randomLayout({ between, pick, several }) {
  const memoryKb = pick([64, 128, 256, 512, 512]);
  const count = between(1, pick([3, 8, 16]));
  const share = Math.min(244, Math.floor((memoryKb * 5) / count));
  const pages = () => (between(1, 8) === 1 ? pick([4, 5, 8, 12, 20, 21, 112, 224, 225, 244, 245]) : between(5, share));
  const terminals = between(1, 16);
  const partitions = several(count, count, () => ({
    sizeKb: pages() / 4,
    terminal: between(0, Math.min(16, terminals + 1)),
    programmable: between(1, 4) > 1,
    bootstrap: '',
  }));
  const devices = ['215', '310', 'B10', '320', 'D31', '016', '340']
    .filter(() => between(1, 3) > 1)
    .map((address) => ({ address, owner: pick([0, 0, between(1, count)]) }));
  return { ...SCRIPT_CONFIG, memoryKb, terminals, partitions, devices };
}

/** A machine with one partition, at its prompt, before `$INIT`. Wang's system disk is in /310. */
export function unconfiguredMachine(engine, hardware = {}) {
  const driver = switchOn(machine('10:1', { ...hardware, engine }), { 310: WANG_SYSTEM }, { kind: 'genpart' });
  if (engine === 'builtin') {
    driver.start();
    enter(driver, '$INIT "SYSTEM"');
  } else {
    driver.wait(60_000, 'Name of configuration to load?');
    driver.reset();
    enter(driver, 'CLEAR');
  }
  return driver;
}

export const catalogIn = (driver) => Catalog.open(driver.machine.drives.diskIn('310'));

const isConfigured = ({ machine: { engine } }) =>
  (engine.readMemory(0, FIELDS.systemState.address, 1)[0] & SYSTEM.configured) !== 0;

/** Types in a program that gives `$INIT` the layout, and runs it. Gives the error, if there is one. */
export function runInit(driver, config) {
  const { sizes, terminals, modes, devices } = initArgumentsFor(config);
  const literal = (bytes) => `HEX(${hexOf(bytes)})`;
  const listed = devices.subarray(0, 3 * (config.devices.length + 1));
  enter(
    driver,
    `10 DIM S$17,T$,M$,P$(16)8,D$99:S$=${literal(sizes)}:T$=${literal(terminals)}:M$=${literal(modes)}`,
    `20 D$=${literal(listed)}:$INIT(STR(S$),STR(T$),STR(M$),P$(),STR(D$),STR(S$))`,
    'RUN',
  );
  return isConfigured(driver) ? undefined : /ERROR (\w+)/.exec(screenOf(driver).join('\n'))[1];
}

/** The four rows that SYSGEN previews, the RAM disk's bytes and the device table. */
export function generatedRows(memory) {
  const rows = { '0970': 16, '0980': 16, '0990': 16, '09DC': 20, '0A40': 16 };
  const row = (start, length) => hexRow(memory.subarray(start, start + length));
  return Object.entries(rows).map(([address, length]) => `${address} ${row(parseInt(address, 16), length)}`);
}

export const rowsOf = (driver) => generatedRows(driver.machine.engine.readMemory(0, 0, 0xc00));
