import { describe } from 'vitest';
import { WANG_SYSTEM } from './machine';
import { describeWithShared } from './shared';

/** A `describe` for each engine. Its body is given the `os` option of `startMachine` and `makeProfile`. */
export function describeOnBothEngines(title, body) {
  describe(`${title}, on the built-in engine`, () => body(undefined));
  describeWithShared(`${title}, on Wang's system`, () => body(WANG_SYSTEM));
}
