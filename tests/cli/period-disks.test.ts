import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { isProgram } from '../../core/disk/index-format';
import { platterOf } from '../../core/disk/platter';
import { readProgram } from '../../core/disk/program-reader';
import { checkImage } from '../../core/disk/tools/check';
import { newImage } from '../../core/disk/tools/new-image';
import { loadEntry, putProgram } from '../../core/disk/tools/programs';
import { surveyPlatter } from '../../core/disk/tools/survey';
import { readable } from '../disk/fixtures';
import { commandFolder } from '../support/command';
import { describeWithShared, SHARED, sharedDiskBytes, sharedDiskPath } from '../support/shared';

const { mvp2200, outputOf } = commandFolder();

describeWithShared('the period disks', () => {
  const catalogs = Object.entries(JSON.parse(readFileSync(join(SHARED, 'conformance/catalogs.json'), 'utf8')).disks);

  test.each(catalogs)('%s lists as wvdutil lists it', (image, { files }) => {
    expect(JSON.parse(outputOf(['disk', 'ls', sharedDiskPath(image), '--json']))).toEqual(files);
  });

  test('have no faults, and every program is read whole and saved with the same lines', () => {
    const differing = [];
    let programs = 0;
    for (const [image] of catalogs) {
      const disk = new MemoryDisk(sharedDiskBytes(image));
      expect(checkImage(disk).filter(({ severity }) => severity === 'fault')).toEqual([]);
      const { platter, files } = surveyPlatter(disk, 0);
      const copy = newImage({ sectors: 4000, indexSectors: 8 });
      for (const entry of files.filter(isProgram)) {
        const saved = putProgram(copy, 0, entry.name, loadEntry(platter, entry).lines).entry;
        const [before, after] = [readProgram(platter, entry), readProgram(platterOf(copy, 0), saved)];
        if (readable(before.lines).join('\n') !== readable(after.lines).join('\n')) differing.push(entry.name);
        programs++;
      }
    }
    expect({ programs, differing }).toEqual({ programs: 288, differing: ['LANDER'] });
  });

  test.each([
    ['games.wvd', 'LANDER', /lines 60, 70, 80, 90 are stored more than once/],
    ['stuff.wvd', 'MSTRMIND', /line 2 has blanks before its number/],
  ])('%s has %s, which get warns of, and then gives unchanged through put', (image, name, warning) => {
    const { status, stdout, stderr } = mvp2200(['disk', 'get', sharedDiskPath(image), name]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
    outputOf(`disk new ${name}.wvd`);
    expect(mvp2200(`disk put ${name}.wvd ${name} -`, stdout).status).toBe(0);
    expect(outputOf(`disk get ${name}.wvd ${name}`)).toBe(stdout);
  });
});
