import { expect, test } from 'vitest';
import { describeWithShared } from '../../support/shared';
import { compareProgram, periodPrograms } from './compare';

/** `EVERY_PROGRAM=1` plays them all. */
const STRIDE = process.env.EVERY_PROGRAM ? 1 : 24;

describeWithShared('period programs', () => {
  test("show the same screens as on Wang's system", { timeout: 0 }, () => {
    const tally = {};
    let compared = 0;
    periodPrograms().forEach((program, index) => {
      if (index % STRIDE !== 0) return;
      const { verdict, screens, wang, ours } = compareProgram(program, index);
      if (verdict === 'differs')
        expect.soft(ours ?? 'rests at another point', `${program.name} on ${program.disk}`).toEqual(wang);
      tally[verdict] = (tally[verdict] ?? 0) + 1;
      compared += screens;
    });
    console.log(tally, `${compared} screens`);
    expect(tally.agrees).toBeGreaterThan(0);
  });
});
