// The built-in engine on damaged disks and random $GIO commands. Whatever happens must be one of Wang's errors.
import { expect, test } from 'vitest';
import { hex } from '../../core/bytes';
import { machineWithDisks } from '../builtin/disk/machines';
import { diskSession } from '../builtin/disk/sessions';
import { enter } from '../support/machine';
import { fuzzRuns, seeded } from '../support/seeded';

const LINES_IN_A_SESSION = 100;
const SESSIONS = Math.ceil(fuzzRuns(800) / LINES_IN_A_SESSION);
const seeds = Array.from({ length: SESSIONS }, (_, seed) => seed);

/** Types a line, and presses RESET if the prompt does not come back. */
function survive(driver, line) {
  enter(driver, line);
  if (driver.machine.engine.details(0).atPrompt) return;
  driver.reset();
  expect(driver.machine.engine.details(0).atPrompt, line).toBe(true);
}

test.each(seeds)('disk session %i, while bytes of the disks change', (seed) => {
  const { below, pick } = seeded(seed);
  const { driver, disks } = machineWithDisks(undefined);
  for (const line of diskSession(seed, LINES_IN_A_SESSION)) {
    const [disk, number] = [pick(disks), below(pick([2, 20, 20]))];
    disk.write(0, number, disk.read(0, number).with(below(pick([8, 48, 256])), below(256)));
    survive(driver, line);
  }
  expect(enter(driver, 'CLEAR', 'PRINT 1+1')).toContain(' 2');
});

test.each(seeds)('random $GIO commands %i', (seed) => {
  const { below, pick, several } = seeded(seed);
  const { driver } = machineWithDisks(undefined);
  const command = () => pick([hex(below(0x10000), 4), hex(below(0x10000) & 0xf777, 4), '70A0', '7040', '4002']);
  enter(driver, 'DIM R$10,A$(20),B$2');
  for (let i = 0; i < LINES_IN_A_SESSION; i++) {
    const device = pick(['005', '001', '004', '215', '320', '3A0', '340', '000']);
    survive(driver, `$GIO/${device}(${several(1, 8, command).join('')},R$)${pick(['', 'A$()', 'B$;A$()'])}`);
  }
  expect(enter(driver, 'CLEAR', 'PRINT 1+1')).toContain(' 2');
});
