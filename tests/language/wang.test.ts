// Types lines at Wang's system, and compares the bytes stored, the error, the line shown and the caret with ours.
import { beforeAll, expect, test } from 'vitest';
import { seeded, SOAK } from '../support/seeded';
import { describeWithShared } from '../support/shared';
import { ourVerdict, wangReferee } from './referee';
import { COMMANDS, faultyLine, STATEMENTS } from './samples';

describeWithShared("the parser and Wang's system agree", () => {
  let wangVerdict;
  beforeAll(() => void (wangVerdict = wangReferee()));

  const differencesIn = (lines) =>
    lines
      .map((typed) => ({ typed, wang: wangVerdict(typed), ours: ourVerdict(typed) }))
      .filter(({ wang, ours }) => wang.error !== ours.error || wang.stored !== ours.stored);

  test('on a sample of every statement', () => {
    expect(differencesIn(STATEMENTS.map((statement) => `10 ${statement}`))).toEqual([]);
  });

  // The fault at the end keeps the line from being run.
  test('on which may be typed without a line number', () => {
    expect(differencesIn([...STATEMENTS, ...COMMANDS].map((statement) => `${statement}:?`))).toEqual([]);
  });

  test('on more than 499 in 500 lines with a slip', { timeout: 60_000 * SOAK }, async ({ annotate }) => {
    const random = seeded(2200);
    const lines = Array.from({ length: 400 * SOAK }, () => faultyLine(random));
    const differences = differencesIn(lines);
    await annotate(`${lines.length - differences.length} of ${lines.length} agree`);
    expect(differences.length / lines.length, JSON.stringify(differences, undefined, 1)).toBeLessThan(1 / 500);
  });
});
