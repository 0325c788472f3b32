// Installs the dependencies if they are missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

const readPackage = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function isInstalled([name, version]) {
  const folder = join('node_modules', name);
  return existsSync(join(ROOT, folder, 'package.json')) && readPackage(folder).version === version;
}

// npm writes this file last, so an install that was cut short is done again.
const isFinished = existsSync(join(ROOT, 'node_modules/.package-lock.json'));

if (!isFinished || !Object.entries(readPackage('.').devDependencies).every(isInstalled)) {
  console.log('Installing the dependencies…');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' }).status ?? 1;
}
