import { describe, expect, test } from 'vitest';
import { DiskController } from '../../core/disk/controller';
import { Drives } from '../../core/disk/drives';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { truncated } from './fixtures';

const [READ, SPECIAL, WRITE, COMPARE, REMOVABLE] = [0x00, 0x20, 0x40, 0x80, 0x10];
const [COPY, FORMAT, VERIFY] = [0x01, 0x02, 0x12];
const GO = 0x00;
const DATA = Array.from({ length: 256 }, (_, i) => (i % 7) + 1);
const SUM = DATA.reduce((sum, byte) => sum + byte) % 256;
const at = (sector) => [0, sector >> 8, sector & 0xff];

/** A woken controller at /320, whose first drive has two platters of 300 sectors. */
function wake(host = 0x02) {
  const drives = new Drives();
  const disk = MemoryDisk.blank(300, 2);
  drives.mount('320', disk);
  const controller = new DiskController(drives);
  const strobe = (byte, latch) => {
    controller.output(byte, latch);
    const replies = [];
    for (let reply = controller.input(); reply !== undefined; reply = controller.input()) replies.push(reply);
    return replies;
  };
  controller.select(0x20);
  const [kind] = strobe(host, 0xa0);
  /** Gives all the replies. */
  const send = (...bytes) => bytes.flat().flatMap((byte) => strobe(byte, 0x40));
  return { controller, drives, disk, kind, send, wakeAgain: () => strobe(host, 0xa0) };
}

const protectedDisk = () => new MemoryDisk(MemoryDisk.blank(300).bytes, { writeProtected: true });

test('it is dumb to the boot PROM, with two-byte addresses, and intelligent to a system', () => {
  expect(wake(0x01).kind).toBe(0xd0);
  const { kind, send } = wake(0x00);
  expect([kind, ...send(READ, 1, 2)]).toEqual([0xc0, READ, 1, 2, 0]);
});

describe('one sector', () => {
  test('is written, read and compared, with only the command and address echoed', () => {
    const { disk, send } = wake();
    expect(send(WRITE | 1, at(299), DATA, SUM)).toEqual([WRITE | 1, ...at(299), 0, 0]);
    expect([...disk.read(1, 299)]).toEqual(DATA);
    expect(send(READ | 1, at(299), GO).slice(4)).toEqual([0, 0, ...DATA, SUM]);
    expect(send(COMPARE | 1, at(299), GO, DATA, SUM).slice(4)).toEqual([0, 0, 0]);
    expect(send(COMPARE | 1, at(299), GO, DATA.toReversed(), SUM).slice(4)).toEqual([0, 0, 1]);
  });

  test.each([
    ['past the end', READ, 300, 1],
    ['on a third platter', READ | 2, 0, 2],
    ['in an empty drive', READ | REMOVABLE, 0, 2],
  ])('%s is refused, and the next command is taken', (_, command, sector, status) => {
    const { send } = wake();
    expect(send(command, at(sector)).at(-1)).toBe(status);
    expect(send(READ, at(0))).toEqual([READ, ...at(0), 0]);
  });

  test('is not written with a wrong sum, after a wake-up, or after a reset', () => {
    const { controller, disk, send, wakeAgain } = wake();
    expect(send(WRITE, at(1), DATA, SUM ^ 1).at(-1)).toBe(4);
    for (const interrupt of [wakeAgain, () => controller.control(0x01)]) {
      wakeAgain();
      send(WRITE, at(1), DATA);
      interrupt();
      send(SUM);
    }
    expect(disk.read(0, 1)).toEqual(new Uint8Array(256));
  });

  test('is written in spite of hogging and deselection on the way', () => {
    const { controller, send } = wake();
    send(WRITE, at(1), DATA);
    controller.control(0x80);
    controller.select(0x20);
    controller.control(0x00);
    expect(send(SUM)).toEqual([0]);
  });

  test.each([
    ['protected', (drives) => drives.mount('320', protectedDisk()), 1],
    ['ejected', (drives) => drives.eject('320'), 2],
  ])('fails after its data if the disk is %s by then', (_, change, result) => {
    const { drives, send } = wake();
    send(WRITE, at(1), DATA);
    change(drives);
    expect(send(SUM)).toEqual([result]);
  });
});

describe('a special command', () => {
  test('copies a range to the other pair of drives', () => {
    const { controller, drives, disk, send } = wake();
    drives.mount('B60', MemoryDisk.blank(10));
    disk.write(0, 6, Uint8Array.from(DATA));
    send(SPECIAL, COPY, at(5), at(6));
    controller.select(0x60);
    expect(send(READ | REMOVABLE, at(8), GO)).toEqual([REMOVABLE, ...at(8), 0, 0]);
    expect([...drives.diskIn('B60').read(0, 9)]).toEqual(DATA);
  });

  test('refuses a copy that would pass the end', () => {
    expect(wake().send(SPECIAL, COPY, at(5), at(6), READ, at(299)).at(-1)).toBe(1);
  });

  test('formats one platter', () => {
    const { disk, send } = wake();
    for (const platter of [0, 1]) disk.write(platter, 299, Uint8Array.from(DATA));
    expect(send(SPECIAL | 1, FORMAT, GO)).toEqual([SPECIAL | 1, FORMAT, 0]);
    expect([0, 1].map((platter) => disk.read(platter, 299)[0])).toEqual([1, 0]);
  });

  test('verifies up to the first sector that cannot be read', () => {
    const { drives, send } = wake();
    expect(send(SPECIAL, VERIFY, at(0), at(299), GO).slice(-4)).toEqual([0, 0, 0, 0]);
    drives.mount('320', truncated(MemoryDisk.blank(300), 260));
    expect(send(SPECIAL, VERIFY, at(0), at(299), GO).slice(-4)).toEqual([...at(260), 4]);
  });

  test('that is unknown is echoed inverted', () => {
    expect(wake().send(SPECIAL, 0x16)).toEqual([SPECIAL, 0xe9]);
  });
});
