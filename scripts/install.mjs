// Installs the dependencies if they are missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

const readPackage = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function isInstalled([name, version]) {
  const folder = join('node_modules', name);
  return existsSync(join(ROOT, folder, 'package.json')) && readPackage(folder).version === version;
}

/**
 * To prepare a git URL for `npm install -g`, npm installs its temporary clone globally, as a link. It would then unpack
 * the package through that link into the clone, and delete the clone.
 */
function unlinkTemporaryClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isGitUrl } = process.env;
  if (!isGlobal || !isGitUrl || !prefix) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readPackage('.').name);
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

unlinkTemporaryClone();

// npm writes this file last, so an install that was cut short is done again.
const isFinished = existsSync(join(ROOT, 'node_modules/.package-lock.json'));

if (!isFinished || !Object.entries(readPackage('.').devDependencies).every(isInstalled)) {
  console.log('Installing the dependencies…');
  // Under `npm install -g`, the environment would make this install a global one too.
  const here = '--global=false --location=project --prefix=.';
  const command = `npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error`;
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' }).status ?? 1;
}
