import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');
export const WORKER = join(ROOT, 'dist/worker.js');

/** Brings these bundles up to date, or all of them. */
export function build(...targets: string[]) {
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.mjs'), ...targets], { stdio: 'inherit' });
}
