import { expect, test } from 'vitest';
import { HEADER_BYTES } from '../../core/disk/image';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { UserError } from '../../core/user-error';
import { cio, load, print, select, withParity } from '../microcode/assembler';
import { switchOn } from '../microcode/rig';
import { comment, data, program, systemDisk } from '../microcode/system-disk';
import { fuzzRuns, seeded } from '../support/seeded';

const RUNS = fuzzRuns(50);
const SECTORS = 12;
const K = 14;
const SH = 13;

/** Checks that each disk either runs or is refused with a message about it, and gives the outcomes that were seen. */
function fuzz(makeDisk) {
  const outcomes = new Set();
  for (let seed = 1; seed <= RUNS; seed++) {
    const disk = makeDisk(seeded(seed));
    try {
      switchOn(disk, { config: { memoryKb: 64 } }).run(5);
      outcomes.add('ran');
    } catch (error) {
      if (!(error instanceof UserError && /^The (disk|file|microcode file|catalog) /.test(error.message))) {
        throw new Error(`Seed ${seed} failed`, { cause: error });
      }
      outcomes.add('refused');
    }
  }
  return [...outcomes].sort();
}

test('a system disk with any damage either starts or is refused with a clear message', { timeout: 0 }, () => {
  const whole = systemDisk(
    { '@MVP': [comment('TEST'), data(0x100, [1, 2, 3]), ...program(print('A'.repeat(90)))] },
    SECTORS,
  );
  const damaged = ({ below, between, pick }) => {
    const bytes = whole.bytes.slice(0, HEADER_BYTES + pick([SECTORS * 256, SECTORS * 256, below(SECTORS * 256)]));
    for (let count = between(1, 4); count > 0; count--) {
      bytes[HEADER_BYTES + 256 * below(8) + below(pick([32, 256]))] = pick([0, 0xff, below(256)]);
    }
    return new MemoryDisk(bytes);
  };
  expect(fuzz(damaged)).toEqual(['ran', 'refused']);
});

test('microcode that sends the cards anything at all does not crash them', { timeout: 0 }, () => {
  const babbling = ({ below, pick, several }) => {
    const strobe = (bits, byte = pick([below(0x14), below(256), 0xff])) => [load(K, byte), cio(bits)];
    const steps = [
      () => select(pick([0x01, 0x02, 0x04, 0x05, 0x06, 0x06, 0x06, 0x07, 0x10, 0x50, 0x15])),
      () => [...strobe(0x800, 0xa0), ...strobe(0x200), ...strobe(0x800, 0x40)],
      () => several(1, 6, () => strobe(0x200)).flat(),
      () => strobe(0x100),
      () => [load(SH, 0)],
    ];
    const words = several(50, 200, () => pick(steps)()).flat();
    return systemDisk({ '@MVP': program([...words, withParity(below(0x800000))]) });
  };
  expect(fuzz(babbling)).toEqual(['ran', 'refused']);
});
