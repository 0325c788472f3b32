import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { sectorOf, workbench } from './fixtures';

/** A program that mounts the image, writes a sector, says so and stays. */
function buildHolder(folder, path) {
  const outfile = join(folder, 'holder.cjs');
  const contents = `
    import { ImageStore } from '../../../host/storage/image-store';
    new ImageStore({ holder: 'the other' }).mount(${JSON.stringify(path)}, '320').write(0, 1, new Uint8Array(256).fill(7));
    console.log('written');
    setInterval(() => {}, 1000);`;
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, platform: 'node', outfile });
  return outfile;
}

test('another process is the one writer until the moment it is killed', async () => {
  const { folder, path, store } = workbench();
  linkSync(path, `${path}.link`);
  const child = spawn(process.execPath, [buildHolder(folder, `${path}.link`)]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');

  const holder = `in use by drive /320 of the other (process ${child.pid})`;
  const disk = store.mount(path, '310');
  expect(disk.readOnly.message).toContain(holder);
  expect(() => store.change(path, (draft) => draft.write(0, 1, sectorOf(1)))).toThrow(holder);

  child.kill('SIGKILL');
  await once(child, 'exit');
  disk.remount();
  expect([disk.readOnly, disk.read(0, 1)]).toEqual([undefined, sectorOf(7)]);
});

test("a worker's lock goes with the worker", async () => {
  const { folder, path, store } = workbench();
  const worker = new Worker(buildHolder(folder, path), { stdout: true });
  await once(worker.stdout, 'data');
  const disk = store.mount(path, '310');
  expect(disk.readOnly.cause).toBe('held');
  await worker.terminate();
  disk.remount();
  expect(disk.readOnly).toBeUndefined();
});
