import { describe, expect, test } from 'vitest';
import { bytesOf } from '../../core/bytes';
import { decodeDataSector, encodeRecord, endMarkSector, readRecords } from '../../core/disk/data-file';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { platterOf, writeSectors } from '../../core/disk/platter';
import { decodeNumber, encodeNumber } from '../../core/disk/stored-number';
import { seeded } from '../support/seeded';
import { fromHex, sectorOf, toHex, truncated } from './fixtures';

describe('a stored number', () => {
  test.each([
    [0, '0000000000000000'],
    [-1, '1001000000000000'],
    [0.5, '8105000000000000'],
    [123456.789, '0501234567890000'],
    [1234567890123, '0211234567890123'],
    [-1.5e-12, '9211500000000000'],
    [1e99, '0991000000000000'],
  ])('%d is %s', (value, bytes) => {
    expect(toHex(encodeNumber(value))).toBe(bytes);
    expect(decodeNumber(fromHex(bytes))).toBe(value);
  });

  test('comes back as the same double', () => {
    const values = seeded(1).several(2000, 2000, (i) => seeded(i).decimal(-99, 99));
    expect(values.map((value) => decodeNumber(encodeNumber(value)))).toEqual(values);
  });
});

describe('a record', () => {
  test('marks each value with its kind and length', () => {
    const [sector] = encodeRecord([bytesOf('LIT'), fromHex('FD00'), 1]);
    expect(toHex(sector.subarray(0, 19))).toBe('8101834C495482FD00080001000000000000FD');
    expect(decodeDataSector(sector).values).toEqual([bytesOf('LIT'), fromHex('FD00'), 1]);
  });

  test('has 253 bytes of each sector', () => {
    const shape = (values) =>
      encodeRecord(values).map((sector) => [sector[0], sector[1], decodeDataSector(sector).values.length]);
    expect(shape(Array(57).fill(0))).toEqual([
      [0x82, 1, 28],
      [0x82, 2, 28],
      [0x81, 3, 1],
    ]);
    expect(shape([124, 124, 2].map((length) => new Uint8Array(length)))).toEqual([[0x81, 1, 3]]);
    expect(shape([124, 124, 3].map((length) => new Uint8Array(length)))).toHaveLength(2);
  });

  test.each(['0001FD', '810107', '8101FE', '8101 8141'])('is not what %s starts', (start) => {
    expect(decodeDataSector(sectorOf(start))).toBeUndefined();
  });

  test('is read across sectors, up to the end mark, a raw sector, the budget or a loss', () => {
    const disk = MemoryDisk.blank(9);
    const platter = platterOf(disk, 0);
    writeSectors(platter, 1, [...encodeRecord(Array(30).fill(7)), ...encodeRecord([8]), endMarkSector()]);
    const records = [
      { sector: 1, values: Array(30).fill(7) },
      { sector: 3, values: [8] },
    ];
    expect(readRecords(platter, { first: 1, last: 8 })).toEqual({ records, stop: 'endMark', next: 4 });
    expect(readRecords(platter, { first: 1, last: 8 }, 1)).toEqual({ records: [records[0]], stop: 'more', next: 3 });
    expect(readRecords(platter, { first: 1, last: 3 }).stop).toBe('endOfExtent');
    expect(readRecords(platter, { first: 5, last: 8 }).stop).toBe('raw');
    expect(readRecords(platterOf(truncated(disk, 3), 0), { first: 1, last: 8 })).toMatchObject({
      stop: 'lost',
      next: 3,
    });
  });
});
