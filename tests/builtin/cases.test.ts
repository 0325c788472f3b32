import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { caseOutput, readCases } from '../support/cases';

const FOLDER = join(import.meta.dirname, '../cases');

const needsOnlyBlankDisks = ({ options }) => Object.values(options.disks).every((disk) => disk === 'blank');

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.cases')))('%s', (file) => {
  test.each(readCases(join(FOLDER, file)).filter(needsOnlyBlankDisks))('$name', (recorded) => {
    expect(caseOutput(recorded)).toEqual(recorded.expected);
  });
});
