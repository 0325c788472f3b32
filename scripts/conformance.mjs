// Runs the recorded cases, ours and those of ../shared, through `mvp2200 script`: `node scripts/conformance.mjs ENGINE`.
// The microcode engine must pass them all. The built-in one must fail just those in tests/known-differences.txt.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const SHARED = '../shared';
const KNOWN_DIFFERENCES = 'tests/known-differences.txt';
const ENGINES = { builtin: [], microcode: ['--os', `${SHARED}/disks/mvp-boot-3.5.wvd`] };

const linesOf = (path) => readFileSync(path, 'utf8').split(/\r?\n/);

function casesFilesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.filter((name) => name.endsWith('.cases')).map((name) => join(folder, name));
}

function caseNamesIn(file) {
  const titles = linesOf(file).filter((line) => line.startsWith('case '));
  return titles.map((line) => `${basename(file, '.cases')}/${line.slice('case '.length)}`);
}

/** Each line is `FILE/CASE: reason`. */
function readKnownDifferences() {
  const lines = existsSync(KNOWN_DIFFERENCES) ? linesOf(KNOWN_DIFFERENCES) : [];
  return lines
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => /^(\S+): \S/.exec(line)?.[1] ?? stop(`${KNOWN_DIFFERENCES} gives no reason for ${line}`));
}

/** Gives the report of each case that fails. */
function runCases(files, options, count) {
  const runner = [`${SHARED}/conformance/run.mjs`, ...files, ...options];
  const { stdout, stderr } = spawnSync(process.execPath, runner, { encoding: 'utf8', maxBuffer: Infinity });
  const [, reports, passed, failed] = /^([^]*?)(\d+) passed, (\d+) failed\n$/.exec(stdout) ?? [];
  if (Number(passed) + Number(failed) !== count) stop(`The runner did not run all ${count} cases.\n${stdout}${stderr}`);
  return reports.split(/^FAIL /m).slice(1);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

process.chdir(join(import.meta.dirname, '..'));
const engine = process.argv[2];
if (!Object.hasOwn(ENGINES, engine)) stop(`Name an engine: ${Object.keys(ENGINES).join(' or ')}.`);
if (!existsSync(`${SHARED}/conformance`)) stop(`The cases need ${SHARED} beside the checkout.`);

const files = [`${SHARED}/conformance`, 'tests/cases'].flatMap(casesFilesIn);
const names = files.flatMap(caseNamesIn);
const known = engine === 'builtin' ? readKnownDifferences() : [];
const failures = runCases(files, ENGINES[engine], names.length);

const isAbout = (report, name) => report.startsWith(`${name}: `);
const unexpected = failures.filter((report) => !known.some((name) => isAbout(report, name)));
const stale = known.filter((name) => !failures.some((report) => isAbout(report, name)));

for (const report of unexpected) console.log(`FAIL ${report.trimEnd()}`);
for (const name of stale) {
  console.log(`FAIL ${name} is in ${KNOWN_DIFFERENCES}, but ${names.includes(name) ? 'passes' : 'is no case'}`);
}
const failed = unexpected.length + stale.length;
const differing = known.length > 0 ? `, ${failures.length - unexpected.length} known to differ` : '';
console.log(`${engine}: ${names.length - failures.length} passed, ${failed} failed${differing}`);
process.exitCode = failed > 0 ? 1 : 0;
