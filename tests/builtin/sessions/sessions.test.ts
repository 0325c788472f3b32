import { expect, test } from 'vitest';
import { WANG_SYSTEM } from '../../support/machine';
import { seeded, SOAK } from '../../support/seeded';
import { describeWithShared } from '../../support/shared';
import { GENERATORS } from './generators';
import { transcriber } from './transcript';

const SESSIONS = 12 * SOAK;

describeWithShared("generated keyboard sessions show what Wang's system shows", () => {
  test.each(Object.keys(GENERATORS))('%s', { timeout: 0 }, (family) => {
    const [wang, ours] = [transcriber(WANG_SYSTEM), transcriber()];
    let compared = 0;
    for (let seed = 1; seed <= SESSIONS; seed++) {
      const session = GENERATORS[family](seeded(seed));
      const shown = ours(session);
      const wanted = shown && wang(session);
      if (!wanted) continue;
      expect.soft(shown, session.join('\n')).toEqual(wanted);
      compared++;
    }
    console.log(`${family}: ${compared} sessions compared`);
    expect(compared).toBeGreaterThan(SESSIONS / 2);
  });
});
