// Bundles the source into dist/. Name targets to build only those: `node scripts/build.mjs cli console`.
// A target whose sources have not changed is skipped.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');
const PAGES = 'dist/pages';
const RECORDS = 'dist/.records';
const ALWAYS_READ = ['scripts/build.mjs', 'package-lock.json', 'tsconfig.json', 'assets/icon.png'];

process.chdir(ROOT);

const node = {
  platform: 'node',
  target: 'node20',
  format: 'esm',
  outdir: 'dist',
  loader: { '.bas': 'text' },
  external: ['electron', 'bufferutil', 'utf-8-validate'],
  // Bundled CommonJS libraries use these.
  define: { __filename: 'import.meta.filename' },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

/** renderer/NAME/main.tsx becomes NAME.js and NAME.css, and a renderer/NAME/X.worker.ts becomes X.worker.js. */
function view(name) {
  const workers = readdirSync(`renderer/${name}`).filter((file) => file.endsWith('.worker.ts'));
  return {
    entryPoints: [
      { in: `renderer/${name}/main.tsx`, out: name },
      ...workers.map((file) => ({ in: `renderer/${name}/${file}`, out: file.replace(/\.ts$/, '') })),
    ],
    target: 'chrome130',
    format: 'esm',
    outdir: PAGES,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.woff2': 'file', '.ttf': 'file', '.otf': 'file', '.svg': 'file', '.png': 'file' },
    assetNames: '[name]',
    plugins: [{ name: 'page', setup: ({ onEnd }) => onEnd(() => writePage(name)) }],
  };
}

function writePage(name) {
  mkdirSync(PAGES, { recursive: true });
  copyFileSync('assets/icon.png', `${PAGES}/icon.png`);
  writeFileSync(
    `${PAGES}/${name}.html`,
    `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>mvp2200</title>
    <link rel="icon" href="icon.png" />
    <link rel="stylesheet" href="${name}.css" />
    <script type="module" src="${name}.js"></script>
  </head>
  <body><div id="root"></div></body>
</html>
`,
  );
}

const views = readdirSync('renderer').filter((name) => existsSync(`renderer/${name}/main.tsx`));

const targets = {
  cli: { ...node, entryPoints: { cli: 'cli/main.ts' }, splitting: true, chunkNames: 'cli-[name]-[hash]' },
  worker: { ...node, entryPoints: ['host/worker.ts'] },
  main: { ...node, entryPoints: ['electron/main.ts'] },
  bench: { ...node, entryPoints: ['bench/main.ts', 'bench/kill-saves.ts'], outdir: 'dist/bench', packages: 'external' },
  // A sandboxed preload script cannot be a module.
  preload: { entryPoints: ['electron/preload.ts'], outfile: 'dist/preload.cjs', format: 'cjs', external: ['electron'] },
  ...Object.fromEntries(views.map((name) => [name, view(name)])),
};

function readRecord(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { time: 0, inputs: [], outputs: [] };
}

function isCurrent({ time, inputs, outputs }, { entryPoints }) {
  const entries = Object.values(entryPoints).map((entry) => entry.in ?? entry);
  const isOlder = (path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < time;
  return [...ALWAYS_READ, ...entries, ...inputs].every(isOlder) && outputs.every(existsSync);
}

async function make(name) {
  const recordPath = `${RECORDS}/${name}.json`;
  const last = readRecord(recordPath);
  if (isCurrent(last, targets[name])) return;

  const time = Date.now();
  const { metafile } = await build({
    ...targets[name],
    absWorkingDir: ROOT,
    bundle: true,
    metafile: true,
    logLevel: 'warning',
  });
  const inputs = Object.keys(metafile.inputs)
    .filter((path) => !path.includes('node_modules/'))
    .map((path) => path.replace(/\?raw$/, ''));
  const outputs = Object.keys(metafile.outputs);
  for (const path of last.outputs) if (path.endsWith('.js') && !outputs.includes(path)) rmSync(path, { force: true });
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(recordPath, JSON.stringify({ time, inputs, outputs }));
}

const chosen =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets).filter((name) => name !== 'bench');
const unknown = chosen.find((name) => !Object.hasOwn(targets, name));
if (unknown) {
  console.error(`There is no target named ${unknown}. The targets are ${Object.keys(targets).join(', ')}.`);
  process.exit(1);
}
for (const { reason } of await Promise.allSettled(chosen.map(make))) {
  // esbuild has printed its own errors.
  if (reason && !reason.errors) console.error(reason);
  if (reason) process.exitCode = 1;
}
