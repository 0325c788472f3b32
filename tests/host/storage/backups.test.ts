import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Backups } from '../../../host/storage/backups';
import { contents, sectorOf, workbench } from './fixtures';

const HOUR = 3_600_000;
const fill = (byte) => (draft) => draft.write(0, 1, sectorOf(byte));
const firstByte = (backup) => parseInt(contents(backup.path).slice(1024, 1026), 16);

/** Each save is by a new store, as each `disk` command's is. */
function commandLine(bench, limits = { perImage: 10, totalBytes: Infinity }) {
  let now = Date.UTC(1981, 0, 1);
  const backups = new Backups(join(bench.folder, 'backups'), limits, () => now);
  return (path, byte, after = HOUR) => {
    now += after;
    bench.newStore({ backups }).change(path, fill(byte));
  };
}

describe('a backup', () => {
  test("is made once, before the first change, whether that is BASIC's or the editor's", () => {
    const { path, store } = workbench();
    const before = contents(path);
    const disk = store.mount(path, '310');
    disk.read(0, 0);
    expect(store.backupsOf(path)).toEqual([]);
    disk.write(0, 1, sectorOf(1));
    store.change(path, fill(2));
    disk.close();
    store.change(path, fill(3));
    expect(store.backupsOf(path).map((backup) => contents(backup.path))).toEqual([before]);
  });

  test('is not made by a store that keeps none', () => {
    const { folder, path, newStore } = workbench();
    newStore({ backups: undefined }).mount(path, '310').write(0, 1, sectorOf(1));
    expect(readdirSync(folder)).toEqual(['a.wvd']);
  });

  test('is shared by commands that follow closely', () => {
    const bench = workbench();
    const save = commandLine(bench);
    for (const byte of [1, 2, 3]) save(bench.path, byte, 1000);
    save(bench.path, 4);
    expect(bench.store.backupsOf(bench.path).map(firstByte)).toEqual([3, 0]);
  });
});

describe('the bounds', () => {
  test("keep an image's first backup and its latest", () => {
    const bench = workbench();
    const save = commandLine(bench, { perImage: 3, totalBytes: Infinity });
    for (let byte = 1; byte <= 6; byte++) save(bench.path, byte);
    expect(bench.store.backupsOf(bench.path).map(firstByte)).toEqual([5, 4, 0]);
  });

  test('on size hold over all images, and take first backups last', () => {
    const bench = workbench();
    const other = join(bench.folder, 'b.wvd');
    writeFileSync(other, contents(bench.path), 'hex');
    const save = commandLine(bench, { perImage: 10, totalBytes: 3 * statSync(other).size });
    for (const path of [bench.path, other]) for (const byte of [1, 2, 3]) save(path, byte);
    expect([bench.path, other].map((path) => bench.store.backupsOf(path).map(firstByte))).toEqual([[0], [2, 0]]);
  });
});

describe('restoring', () => {
  test('reaches the drive, and can be undone', () => {
    const { path, store, problems } = workbench();
    const disk = store.mount(path, '310');
    disk.write(0, 1, sectorOf(1));
    store.restore(path, store.backupsOf(path)[0].id);
    store.poll();
    expect([disk.read(0, 1), disk.readOnly, problems]).toEqual([sectorOf(0), undefined, []]);
    store.restore(path, store.backupsOf(path)[0].id);
    expect(disk.read(0, 1)).toEqual(sectorOf(1));
  });

  test.each([
    ['removed', (path) => rmSync(path)],
    ['no image any more', (path) => writeFileSync(path, 'ruined')],
  ])('brings back a file that is %s', (_, ruin) => {
    const { path, store } = workbench();
    const before = contents(path);
    const disk = store.mount(path, '310');
    disk.write(0, 1, sectorOf(1));
    ruin(path);
    store.poll();
    store.restore(path, store.backupsOf(path)[0].id);
    expect([contents(path), disk.readOnly]).toEqual([before, undefined]);
  });

  test('is refused while another holds the image, and for a name that is no backup', () => {
    const { path, store, newStore } = workbench();
    store.change(path, fill(1));
    const changed = contents(path);
    expect(() => store.restore(path, '../../a.wvd')).toThrow(/has no backup/);
    newStore({ holder: 'a neighbour' }).mount(path, '320');
    expect(() => store.restore(path, store.backupsOf(path)[0].id)).toThrow(/in use by drive \/320 of a neighbour/);
    expect(contents(path)).toBe(changed);
  });
});
