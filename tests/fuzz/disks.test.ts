import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundled } from '../support/bundled';
import { fuzzRuns } from '../support/seeded';

const RUNS = fuzzRuns(500);
const { fuzz, readsOfOverlappingFiles } = bundled(join(import.meta.dirname, 'disk-images.ts'));

test.each([
  ['images', ['damaged', 'refused', 'sound']],
  ['catalogs', ['damaged', 'sound']],
  ['programs', ['damaged', 'sound']],
  ['data files', ['damaged', 'sound']],
])('spoilt %s give a result or a clear error', { timeout: 0 }, (kind, outcomes) => {
  expect(fuzz(kind, RUNS)).toEqual(outcomes);
});

test('an index in which every file is the same long one does not cause millions of reads', () => {
  expect(readsOfOverlappingFiles()).toBeLessThan(100_000);
});
