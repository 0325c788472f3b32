import { existsSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bytesOf } from '../../core/bytes';
import { encodeRecord, endMarkSector } from '../../core/disk/data-file';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { writeFiles } from '../../core/disk/tools/copy';
import { listPlatter } from '../../core/disk/tools/listing';
import { putProgram } from '../../core/disk/tools/programs';
import { cataloguedDisk, dataFile, programOf, remark } from '../disk/fixtures';
import { commandFolder, expectRefusal } from '../support/command';

const { mvp2200, outputOf, path, write, read } = commandFolder();

const TEXT = '10 PRINT "Hi"\n20 GOTO 10\n';
const filesOf = (image, platter = 0) => listPlatter(new MemoryDisk(read(image)), platter).files;
const namesOf = (image) => filesOf(image).map(({ name, scratched }) => (scratched ? `(${name})` : name));

/** Each program has one sector of text. */
function makeImage(image, names, disk = cataloguedDisk()) {
  for (const name of names) putProgram(disk, 0, name, [remark(10, 'TEXT')]);
  write(image, disk.bytes);
  return disk;
}

function expectUnchanged(image, words, input, cause) {
  const before = read(image);
  expectRefusal(mvp2200(words, input), cause);
  expect(read(image).equals(before)).toBe(true);
}

test('new, put, ls, get and check, as a first user meets them', () => {
  expect(outputOf('disk new a.wvd --sectors 520 --label Mine')).toBe('');
  write('hi.bas', Buffer.from('\ufeff  20 goto 10\r\n\r\n10 print “Hi”\x1a', 'utf16le'));
  expect(outputOf('disk put a.wvd HI hi.bas')).toBe('');
  expect(outputOf('disk get a.wvd HI')).toBe(TEXT);
  expect(JSON.parse(outputOf('disk ls a.wvd --json'))).toEqual([
    { name: 'HI', type: 'program', scratched: false, start: 10, end: 12, used: 3, protection: 'none' },
  ]);
  expect(outputOf('disk ls a.wvd')).toMatch(/\| Mine\n[^]*HI +program +10 +12 +3 +0\n[^]*507 sectors free/);
  expect(outputOf('disk check a.wvd')).toBe('No faults.\n');
  expectUnchanged('a.wvd', 'disk new a.wvd', '', /already exists/);
});

test('put stores a line with a syntax error, and refuses text whose meaning is unclear', () => {
  makeImage('b.wvd', []);
  const { status, stderr } = mvp2200('disk put b.wvd P -', '10 PRINT (1\n');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: standard input: Row 1: line 10 has error S11/)]);
  expectUnchanged('b.wvd', 'disk put b.wvd P -', '10 REM\nPRINT\n', /Row 2: it has no line number/);
  const before = read('b.wvd');
  expect(mvp2200('disk put b.wvd P -')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not replaced by an empty program/),
  });
  expect(read('b.wvd').equals(before)).toBe(true);
});

test('a full disk or index is refused with the room needed and left', () => {
  makeImage('small.wvd', ['A'], cataloguedDisk(6));
  expectUnchanged('small.wvd', 'disk put small.wvd B -', TEXT, /"B" needs 3 sectors, and 2 are left/);
  makeImage('crowded.wvd', [...'ABCDEFGHIJKLMNO']);
  expectUnchanged('crowded.wvd', 'disk put crowded.wvd P -', TEXT, /"P" needs 1 entry, and 0 of 15 are left/);
});

test('a copy that runs out of room, at once or part-way, copies nothing', () => {
  makeImage('from.wvd', ['A', 'B']);
  makeImage('to.wvd', [], cataloguedDisk(6));
  expectUnchanged('to.wvd', 'disk copy from.wvd to.wvd', '', /the 2 files need 6 sectors, and 5 are left/);
  makeImage('nearly.wvd', [...'CDEFGHIJKLMNOP']);
  expectUnchanged('nearly.wvd', 'disk copy from.wvd nearly.wvd', '', /"B" needs 1 entry/);
});

test('files are renamed, copied, scratched and compacted, and the backup undoes it all', () => {
  const original = makeImage('c.wvd', ['A', 'B']).bytes;
  outputOf('disk rename c.wvd A FIRST');
  outputOf('disk copy c.wvd c.wvd B --as TWIN');
  outputOf('disk scratch c.wvd B TWIN');
  outputOf('disk unscratch c.wvd TWIN');
  expect(namesOf('c.wvd')).toEqual(['FIRST', '(B)', 'TWIN']);
  expect(outputOf('disk compact c.wvd')).toBe('Dropped 1 scratched file and freed 3 sectors.\n');
  expect(namesOf('c.wvd')).toEqual(['FIRST', 'TWIN']);
  expect(outputOf('disk backups c.wvd')).toMatch(/^1 .*\n$/);
  outputOf('disk restore c.wvd 1');
  expect(read('c.wvd').equals(original)).toBe(true);
});

test('the write-protect tab stops every change but its own removal', () => {
  makeImage('d.wvd', ['A']);
  outputOf('disk protect d.wvd');
  expectUnchanged('d.wvd', 'disk scratch d.wvd A', '', /write-protected/);
  outputOf('disk protect d.wvd --off');
  outputOf('disk label d.wvd Free');
  expect(outputOf('disk label d.wvd')).toBe('Free\n');
});

test('the last of 15 platters has its own catalog', () => {
  outputOf('disk new big.wvd --platters 15 --sectors 40');
  outputOf('disk put big.wvd P - --platter 15', TEXT);
  expect([filesOf('big.wvd', 0).length, filesOf('big.wvd', 14).length]).toEqual([0, 1]);
  expect(outputOf('disk search big.wvd goto10')).toBe('15  P         20 GOTO 10\n');
  expectRefusal(mvp2200('disk ls big.wvd --platter 16'), /no platter 16: the disk has platters 1 to 15/);
});

test('a raw image is changed without gaining a header', () => {
  write('raw.img', cataloguedDisk(100).bytes.subarray(256));
  outputOf('disk put raw.img P -', TEXT);
  expect([statSync(path('raw.img')).size, namesOf('raw.img')]).toEqual([25_600, ['P']]);
});

test('a data file is shown as records, and in hex', () => {
  const disk = cataloguedDisk();
  const sectors = [...encodeRecord([-1.5, bytesOf('A'), bytesOf('\x1b[')]), endMarkSector()];
  writeFiles(disk, 0, [dataFile('D', sectors)], { replace: false });
  write('data.wvd', disk.bytes);
  expect(outputOf('disk records data.wvd D')).toBe('-1.5,"A",HEX(1B5B)\n');
  expect(outputOf('disk sector data.wvd 1')).toMatch(/^00 {2}81 01 08 10 01 50 /);
  expectRefusal(mvp2200('disk get data.wvd D'), /"D" is a data file/);
});

describe('a name', () => {
  const NAMES = ['../../x', '/etc/x', '..', 'a\\41', 'CON', 'Case', 'CASE', '', '\x1b[2J\x9b', '-rf'];

  test('never leads out of the folder that a disk is extracted to, nor over another file', () => {
    makeImage('names.wvd', NAMES);
    const before = readdirSync(path('.'));
    outputOf('disk extract names.wvd out');
    expect(readdirSync(path('.')).sort()).toEqual([...before, 'out'].sort());
    const made = readdirSync(path('out'));
    expect(new Set(made.map((name) => name.toUpperCase())).size).toBe(NAMES.length);
    expect(made.filter((name) => !/^[\w%][\w%.~-]*\.bas$/.test(name) || /^CON\./.test(name))).toEqual([]);
    expectRefusal(mvp2200('disk extract names.wvd out'), /already exists, so nothing was written/);
  });

  test('never reaches the terminal as an escape, and can be given as either listing shows it', () => {
    makeImage('names.wvd', NAMES);
    const json = outputOf('disk ls names.wvd --json');
    expect(outputOf('disk ls names.wvd') + json + outputOf('disk map names.wvd')).toMatch(/^[ -~\n¼]*$/);
    expect(JSON.parse(json).map(({ name }) => name)).toEqual(NAMES);
    for (const name of ['\\1B[2J\\9B', '\x1b[2J\x9b', 'a\\41']) {
      expect(outputOf(['disk', 'get', 'names.wvd', name])).toBe('10 REM TEXT\n');
    }
  });
});

describe('a damaged image', () => {
  function twoPrograms() {
    const disk = cataloguedDisk();
    putProgram(disk, 0, 'WHOLE', programOf(1));
    putProgram(disk, 0, 'CUT', programOf(3));
    return disk.bytes;
  }

  test('that is truncated gives what is left, says what is lost, and is not written', () => {
    write('cut.wvd', twoPrograms().subarray(0, 7 * 256 + 100));
    const lost = expect.stringMatching(/Sectors 6 to 99 are lost/);
    expect(mvp2200('disk ls cut.wvd')).toEqual({ status: 0, stdout: expect.stringMatching(/end lost/), stderr: lost });
    expect(mvp2200('disk get cut.wvd WHOLE')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^10 REM/) });
    expect(mvp2200('disk get cut.wvd CUT')).toEqual({
      status: 1,
      stdout: expect.stringMatching(/^10 REM X+\n$/),
      stderr: expect.stringMatching(/"CUT" is incomplete: sector 6/),
    });
    expect(mvp2200('disk check cut.wvd')).toMatchObject({ status: 1, stdout: lost });
    expectUnchanged('cut.wvd', 'disk put cut.wvd P -', TEXT, /truncated/);
  });

  test('with no index left is not written, and its programs are recovered', () => {
    write('wiped.wvd', twoPrograms().fill(0, 256, 512));
    expect(mvp2200('disk ls wiped.wvd')).toMatchObject({ status: 1, stderr: expect.stringMatching(/disk recover/) });
    expectUnchanged('wiped.wvd', 'disk put wiped.wvd P -', TEXT, /index is damaged/);
    expect(outputOf('disk recover wiped.wvd saved.wvd')).toMatch(/2 programs saved in saved.wvd/);
    expect(namesOf('saved.wvd').sort()).toEqual(['CUT', 'WHOLE']);
  });
});

test('what cannot be done is refused with its cause', () => {
  makeImage('e.wvd', ['START']);
  write('letter.txt', 'Dear Sir');
  write('huge.wvd', read('e.wvd'));
  truncateSync(path('huge.wvd'), 2 ** 28);
  for (const [words, cause] of [
    ['ls missing.wvd', /missing.wvd: there is no such file/],
    ['ls letter.txt', /letter.txt: This is not a disk image/],
    ['ls huge.wvd', /larger than the 240 MB/],
    ['get e.wvd start', /no file "start". Did you mean "START"/],
    ['put e.wvd LONGERNAME -', /at most 8 characters/],
    ['put e.wvd P huge.wvd', /larger than 8 MB/],
    ['new f.wvd --sectors 65536', /1 to 65535 sectors/],
    ['get e.wvd', /missing required argument 'name'/],
  ]) {
    expectRefusal(mvp2200(`disk ${words}`, TEXT), cause);
  }
  expect(existsSync(path('f.wvd'))).toBe(false);
});

test('the help names the commands and the exit status', () => {
  expect(outputOf('disk --help')).toMatch(/put <image> <name> <file>[^]*exit status/);
});
