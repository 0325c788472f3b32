import { describe, expect, test } from 'vitest';
import { bytesOf } from '../../core/bytes';
import { MediumError } from '../../core/disk/disk';
import { changeHeader, describeTruncation, makeHeader, readLayout, sectorOffset } from '../../core/disk/image';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { toHex } from './fixtures';

const FLOPPY = { platters: 1, sectors: 1232, driveType: 1 };
const FLOPPY_BYTES = 256 * 1233;
const headerWith = (offset, ...bytes) => {
  const header = makeHeader(FLOPPY);
  header.set(bytes, offset);
  return header;
};

describe('a .wvd image', () => {
  test('has its sector count little-endian and its platters less one', () => {
    const header = makeHeader({ platters: 15, sectors: 0xffc0, driveType: 3 }, { label: 'Hi', writeProtected: true });
    expect(toHex(header.subarray(0, 19))).toBe('57414E4700000001C0FF030E00000000486900');
    const layout = readLayout(header, 256 * (1 + 15 * 0xffc0));
    expect(layout).toMatchObject({ format: 'wvd', platters: 15, sectors: 0xffc0, label: 'Hi', writeProtected: true });
    expect(sectorOffset(layout, 2, 5)).toBe(256 * (1 + 2 * 0xffc0 + 5));
    expect(describeTruncation(layout)).toBeUndefined();
  });

  test.each([
    [headerWith(6, 1), FLOPPY_BYTES, /version 1/],
    [headerWith(8, 0, 0), FLOPPY_BYTES, /no sectors/],
    [headerWith(11, 15), FLOPPY_BYTES, /16 platters/],
    [bytesOf('WANG\0\0\0'), 7, /inside its header/],
  ])('is refused with the cause: %#', (header, size, message) => {
    expect(() => readLayout(header, size)).toThrow(message);
  });

  test('may have any writer version, and an unknown drive type is taken as 0', () => {
    expect(readLayout(headerWith(5, 9), FLOPPY_BYTES).sectors).toBe(1232);
    expect(readLayout(headerWith(10, 6), FLOPPY_BYTES).driveType).toBe(0);
  });

  test('says what truncation has lost, and cannot be written', () => {
    const disk = new MemoryDisk(MemoryDisk.blank(10, 3).bytes.slice(0, 256 * 15 + 99));
    expect(describeTruncation(disk.layout)).toMatch(/14 of its 30.*4 to 9 of platter 2 are lost, and every later/);
    expect(disk.read(1, 3)).toHaveLength(256);
    expect(() => disk.read(1, 4)).toThrow(MediumError);
    expect(() => disk.write(0, 0, new Uint8Array(256))).toThrow(MediumError);
  });

  test('keeps its other header bytes when the label changes', () => {
    const header = changeHeader(changeHeader(headerWith(12, 7), { label: 'A long label' }), { label: 'a\r\nb' });
    expect(header[12]).toBe(7);
    expect(toHex(header.subarray(16, 24))).toBe('610A620000000000');
    expect(() => changeHeader(header, { label: 'x'.repeat(239) })).toThrow(/at most 238/);
    expect(() => changeHeader(header, { label: '\x1b[2J' })).toThrow(/cannot hold/);
  });

  test('cannot be made larger than the format allows', () => {
    expect(() => MemoryDisk.blank(65_536)).toThrow(/1 to 65535 sectors/);
    expect(() => MemoryDisk.blank(10, 16)).toThrow(/1 to 15 platters/);
  });
});

describe('a raw image', () => {
  test.each([
    [350, 0],
    [1280, 4],
    [4000, 1],
    [4161, 3],
    [65_535, 3],
  ])('of %i sectors is one writable platter of type %i', (sectors, driveType) => {
    const layout = readLayout(new Uint8Array(256), sectors * 256);
    expect(layout).toMatchObject({ format: 'raw', platters: 1, sectors, driveType, writeProtected: false });
    expect(sectorOffset(layout, 0, 1)).toBe(256);
  });

  test.each([
    ['', 0, /empty/],
    ['10 PRINT', 1000, /not a whole number/],
    ['', 65_536 * 256, /more than the 65535/],
    ['PK\x03\x04', 2560, /ZIP archive/],
  ])('is not what %j in %i bytes is', (head, size, message) => {
    expect(() => readLayout(bytesOf(head), size)).toThrow(message);
  });

  test('is never given a header', () => {
    expect(() => changeHeader(new Uint8Array(256), { label: 'x' })).toThrow(/raw image/);
  });
});
