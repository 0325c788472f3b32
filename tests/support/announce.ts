import { hasShared } from './shared';

/** Runs once, and says why tests were skipped where the totals are printed. */
export function teardown() {
  if (!hasShared) console.log("The tests that need Wang's disks were skipped, because there is no ../shared.");
}
