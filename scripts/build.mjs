// Bundles the source into dist/. Name targets to build only those: `node scripts/build.mjs cli`.
import { build } from 'esbuild';

const node = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  logLevel: 'warning',
  loader: { '.bas': 'text' },
  // Bundled CommonJS libraries call require().
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

const targets = {
  cli: () =>
    build({
      ...node,
      entryPoints: { cli: 'cli/main.ts' },
      outdir: 'dist',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
    }),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
await Promise.all(chosen.map((name) => targets[name]()));
