import { describe, expect, test } from 'vitest';
import { commit, findRecovery, readRecovered, recover } from '../../../host/storage/journal';

const SIZE = 8 * 256;
const filled = (length, byte) => new Uint8Array(length).fill(byte);
const PATCHES = [
  { offset: 5 * 256, bytes: filled(512, 0xaa) },
  { offset: 3 * 256, bytes: filled(256, 0xbb) },
  { offset: 0, bytes: filled(256, 0xcc) },
];

function applied(bytes, { offset, bytes: data, size }) {
  const result = new Uint8Array(size ?? Math.max(bytes.length, offset + data.length));
  result.set(bytes.subarray(0, result.length));
  if (data) result.set(data, offset);
  return result;
}

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const original = (size = SIZE) => Uint8Array.from({ length: size }, (_, i) => (i * 7) % 0xa0);
const changed = (size = SIZE) => PATCHES.reduce(applied, original(size));

/** A file that knows what has been synced, and fails at the steps that it is told to. */
class FaultyFile {
  steps = 0;
  unsynced = [];

  constructor(
    public durable,
    private fails = () => false,
  ) {}

  get bytes() {
    return this.unsynced.reduce(applied, this.durable);
  }

  size = () => this.bytes.length;
  read = (offset, length) => this.bytes.slice(offset, offset + length);

  write(offset, bytes) {
    // A host stores whole blocks, so only a write that crosses one can be left half done.
    const half = { offset, bytes: bytes.slice(0, bytes.length >> 1) };
    this.step(bytes.length >= 256 && this.steps === this.firstFailure() ? half : undefined);
    this.unsynced.push({ offset, bytes: bytes.slice() });
  }

  truncate(size) {
    this.step();
    this.unsynced.push({ size });
  }

  sync() {
    this.step();
    this.durable = this.bytes;
    this.unsynced = [];
  }

  /** Every state that a power cut could leave: any of the unsynced writes may be lost. */
  afterPowerCut() {
    return Array.from({ length: 2 ** this.unsynced.length }, (_, kept) =>
      this.unsynced.filter((_, i) => kept & (1 << i)).reduce(applied, this.durable),
    );
  }

  firstFailure = () => Array.from({ length: this.steps + 1 }, (_, step) => this.fails(step)).indexOf(true);

  step(partOfWrite?) {
    if (!this.fails(this.steps++)) return;
    if (partOfWrite) this.unsynced.push(partOfWrite);
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  }
}

function succeeds(work) {
  try {
    work();
    return true;
  } catch (error) {
    expect(error.code).toBe('ENOSPC');
    return false;
  }
}

function reopen(file) {
  const recovery = findRecovery(file);
  if (recovery) recover(file, recovery);
  return file;
}

function eachStep() {
  const file = new FaultyFile(original());
  commit(file, PATCHES);
  return Array.from({ length: file.steps }, (_, step) => step);
}

/** The file as it is when a commit has been cut off after its first patch. */
function halfChanged() {
  const file = new FaultyFile(original(), (step) => step >= 5);
  succeeds(() => commit(file, PATCHES));
  return file.bytes;
}

describe.each([SIZE, SIZE + 1])('a change to a file of %i bytes', (size) => {
  const wholeStates = [hex(original(size)), hex(changed(size))];

  test('leaves the new bytes, durably, and no journal', () => {
    const file = new FaultyFile(original(size));
    commit(file, PATCHES);
    expect(hex(file.durable)).toBe(hex(changed(size)));
  });

  test.each(eachStep())('that fails at step %i has either thrown and changed nothing, or been made', (failing) => {
    const file = new FaultyFile(original(size), (step) => step === failing);
    const made = succeeds(() => commit(file, PATCHES));
    expect(hex(file.bytes)).toBe(wholeStates[Number(made)]);
  });

  test.each(eachStep())('that loses power at step %i is whole when next opened', (cut) => {
    const file = new FaultyFile(original(size), (step) => step >= cut);
    const made = succeeds(() => commit(file, PATCHES));
    for (const left of file.afterPowerCut()) {
      const recovered = hex(reopen(new FaultyFile(left)).bytes);
      expect(made ? wholeStates.slice(1) : wholeStates).toContain(recovered);

      const reader = new FaultyFile(left, () => true);
      const recovery = findRecovery(reader);
      expect(hex(recovery ? readRecovered(reader, recovery, 0, left.length) : left)).toBe(recovered);
    }
  });
});

describe('recovery', () => {
  test('can itself lose power at any step', () => {
    const whole = reopen(new FaultyFile(halfChanged()));
    expect(hex(whole.bytes)).toBe(hex(original()));
    expect(whole.steps).toBeGreaterThan(3);
    for (let cut = 0; cut < whole.steps; cut++) {
      const file = new FaultyFile(halfChanged(), (step) => step >= cut);
      expect(succeeds(() => reopen(file))).toBe(false);
      for (const left of file.afterPowerCut()) expect(hex(reopen(new FaultyFile(left)).bytes)).toBe(hex(original()));
    }
  });

  test('undoes nothing if another program has since written to the same sectors', () => {
    const left = halfChanged();
    left.fill(0xee, 0, 16);
    expect(findRecovery(new FaultyFile(left))).toEqual({ size: SIZE, undo: [], overtaken: true });
  });

  test('does not take a sector that holds a seal for a journal', () => {
    const left = halfChanged();
    expect(findRecovery(new FaultyFile(applied(left, { size: Math.ceil(left.length / 256) * 256 })))).toBeUndefined();
  });

  test('trusts no damaged journal', () => {
    const left = halfChanged();
    for (let at = SIZE; at < left.length; at += at < left.length - 40 ? 37 : 1) {
      const damaged = left.slice();
      damaged[at] ^= 0x40;
      const file = reopen(new FaultyFile(damaged));
      expect([hex(left.subarray(0, SIZE)), hex(original())]).toContain(hex(file.bytes.subarray(0, SIZE)));
    }
  });
});
