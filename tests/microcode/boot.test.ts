import { describe, expect, test } from 'vitest';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { UserError } from '../../core/user-error';
import { patch, truncated } from '../disk/fixtures';
import { play, screenOf } from '../support/machine';
import { alu, call, jump, load, print } from './assembler';
import { switchOn } from './rig';
import { checkedBlock, comment, control, data, greeting, program, record, START, systemDisk } from './system-disk';

const shown = (driver, script = '') => play(driver, `${script}\nrun 500\nscreen`);
const file = (name) => ({ startup: { kind: 'file', name } });

describe('starting a microcode file', () => {
  test('shows its comments, loads its data, and runs it', () => {
    const driver = switchOn(systemDisk({ '@VP': [comment('LOADING'), data(0x0900, [1, 2]), ...greeting('HELLO')] }));
    expect(shown(driver, 'mem 0900 02')).toEqual(['0900 01 02', 'LOADING', 'HELLO']);
  });

  test('lets a later record overwrite an earlier one', () => {
    expect(shown(switchOn(systemDisk({ '@VP': [...greeting('OLD'), ...greeting('NEW')] })))).toEqual(['NEW']);
  });

  test('prefers the multiuser system, unless another file is asked for', () => {
    const disk = systemDisk({ '@VP': greeting('VP'), '@MVP': greeting('MVP'), '@@': greeting('MENU') });
    const setups = [{}, file('@VP'), { startup: { kind: 'menu' } }];
    expect(setups.flatMap((setup) => shown(switchOn(disk, setup)))).toEqual(['MVP', 'VP', 'MENU']);
  });

  test('accepts right checksums', () => {
    const driver = switchOn(systemDisk({ '@VP': control(0, checkedBlock()) }));
    driver.run(10);
    expect(driver.machine.engine.state.ic).toBe(START);
  });

  test('follows a chain from one file to another', () => {
    const chain = program([...[...Buffer.from('B  ')].map((byte, i) => load(7 - i, byte)), jump(0x83fb)]);
    expect(shown(switchOn(systemDisk({ '@A': chain, '@B': greeting('B') }), file('@A')))).toEqual(['B']);
  });
});

describe('a disk that cannot be started', () => {
  const long = () => systemDisk({ '@MVP': control(0, checkedBlock()) });
  const unended = systemDisk({ '@MVP': [] }, 10);
  for (let sector = 1; sector < 10; sector++) unended.write(0, sector, comment(''));
  const altered = long();
  patch(altered, 9, 20, [0x55]);

  test.each([
    ['no disk', undefined, 'There is no system disk in /310.'],
    ['no catalog', MemoryDisk.blank(100), 'not a system disk: it has neither @MVP nor @VP'],
    ['other files', systemDisk({ DATA: greeting('') }), 'not a system disk: it has neither @MVP nor @VP'],
    ['a wrong checksum', altered, '"@MVP" is damaged: the checksum of control memory 0000-0FFF is wrong'],
    ['an unknown record', systemDisk({ '@MVP': [record(7, 0, 0, [])] }), 'sector 1 is not a record that can be loaded'],
    ['too many words', systemDisk({ '@MVP': [record(3, 0, 81, [])] }), 'sector 1 is not a record that can be loaded'],
    [
      'data past the end',
      systemDisk({ '@MVP': [data(0xffff, [1, 2])] }),
      'sector 1 is not a record that can be loaded',
    ],
    ['no instructions', systemDisk({ '@MVP': [comment('')] }), 'it holds no instructions'],
    ['no end', unended, 'it runs off the end of the disk'],
    ['a cut image', truncated(long(), 20), 'The microcode file "@MVP" cannot be read. Sector 20 is not in the image.'],
    ['no index', truncated(long(), 0), 'The catalog of the disk in /310 cannot be read. Sector 0 is not in the image.'],
  ])('is refused for %s', (_, disk, message) => {
    expect(() => switchOn(disk)).toThrow(UserError);
    expect(() => switchOn(disk)).toThrow(message);
  });

  test('is refused for lack of the file that was asked for', () => {
    expect(() => switchOn(long(), file('@Z'))).toThrow('The disk in /310 has no microcode file "@Z".');
  });
});

describe('microcode that goes wrong', () => {
  const failing = (word) => switchOn(systemDisk({ '@VP': program([word]), '@@': greeting('MENU') }));

  test.each([
    [0x000000, 'the word at 0020 has the wrong parity'],
    [alu('OR', { c: 0xa }), 'the word at 0020 is not an instruction'],
    [jump(0x800f), 'it found the checksum of its constants in data memory wrong'],
    [call(0x8123), 'it went to 8123, where the boot PROM has no entry'],
  ])('stops the processor, and says why (%#)', (word, cause) => {
    const driver = failing(word);
    expect(() => driver.run(500)).toThrow(`The microcode file "@VP" is damaged: ${cause}.`);
    expect(screenOf(driver).slice(-2)).toEqual([`${cause}.`, 'PRESS RESET']);
    expect(driver.machine.isIdle).toBe(true);
  });

  test('gives way to the boot prompt at RESET', () => {
    const driver = failing(0x000000);
    expect(() => driver.run(500)).toThrow(UserError);
    expect(shown(driver, 'reset')).toEqual(["KEY SF'?"]);
    expect(shown(driver, 'sf 0').at(-1)).toBe("KEY SF'?MENU");
  });
});

describe('the boot prompt', () => {
  const prompt = () => switchOn(systemDisk({ '@VP': program([...print('BYE'), jump(0x8226)]) }));

  test('starts a named file from the drive of the key', () => {
    const driver = prompt();
    driver.machine.drives.mount('B20', systemDisk({ '@X': greeting('!') }));
    expect(shown(driver, 'type @x\nsf 3')).toEqual(["KEY SF'?@X!"]);
  });

  test('tells of an empty drive, and can be tried again', () => {
    const driver = prompt();
    expect(shown(driver, 'sf 2')).toEqual(["KEY SF'?", 'There is no system disk in /320.', 'PRESS RESET']);
    expect(shown(driver, 'reset')).toEqual(["KEY SF'?"]);
  });
});
