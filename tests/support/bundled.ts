import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';

/**
 * The exports of a module, bundled as the product is. Vitest reaches every imported name through a getter, which makes
 * an engine's inner loop many times slower. The bundle has its own copy of each class, `UserError` included, and can
 * import neither Node's modules nor Vitest.
 */
export function bundled(path) {
  const { outputFiles } = buildSync({ entryPoints: [path], bundle: true, globalName: 'exported', write: false });
  return runInThisContext(`(() => { ${outputFiles[0].text}; return exported; })()`, { filename: `${path}.bundle` });
}
