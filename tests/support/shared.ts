import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'vitest';

/** Wang's disks and the recorded cases, which cannot be part of this project. */
export const SHARED = resolve(import.meta.dirname, '../../../shared');
export const hasShared = existsSync(join(SHARED, 'disks'));

if (!hasShared && process.env.CI) throw new Error('CI needs ../shared beside the checkout');

export const sharedDiskPath = (name) => join(SHARED, 'disks', name);

/** A copy in memory, free to change. */
export const sharedDiskBytes = (name) => new Uint8Array(readFileSync(sharedDiskPath(name)));

/** A `describe` whose body does not run without ../shared, and says so. */
export function describeWithShared(title, body) {
  if (hasShared) describe(title, body);
  else test(title, ({ skip }) => skip('needs ../shared'));
}
