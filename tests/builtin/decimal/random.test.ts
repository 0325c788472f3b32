import { expect, it } from 'vitest';
import { FIRST_SEED, random } from '../../../core/builtin/decimal/random';

it("draws Wang's sequence", () => {
  const state = { seed: FIRST_SEED };
  expect([random(state), random(state), random(state)]).toEqual([0.1584625767084, 0.361319611557, 0.3108057250983]);
  expect(state.seed).toBe(0x898a2719);
});
