import { describe, expect, test } from 'vitest';
import { Catalog } from '../../core/disk/catalog';
import { parseName, showName } from '../../core/disk/file-name';
import { EntryState, FileType } from '../../core/disk/index-format';
import { MemoryDisk } from '../../core/disk/memory-disk';
import { newHash, oldHash } from '../../core/disk/name-hash';
import { platterOf } from '../../core/disk/platter';
import { fromHex, patch, sectorOf, toHex } from './fixtures';

function catalogWith(kind, indexSectors, names) {
  const catalog = Catalog.create(platterOf(MemoryDisk.blank(200), 0), { kind, indexSectors, limit: 101 });
  for (const name of names) {
    const slot = catalog.lookUp(name).freeSlot;
    catalog.writeEntry({ slot, name, state: EntryState.active, type: FileType.data, ...catalog.allocate(2) });
  }
  return catalog;
}

const namesOf = (catalog) => catalog.files().map(({ name }) => name);
const GREEK = ['ALPHA', 'BETA', 'GAMMA', 'DELTA', 'EPSILON', 'ZETA', 'ETA', 'THETA'];
/** A doubled letter cancels out of the old hash, so these all have one home. */
const colliding = (count) => Array.from({ length: count }, (_, i) => `${String.fromCharCode(65 + i).repeat(2)}Z`);

describe('the catalog', () => {
  test('hashes a name with its padding', () => {
    expect([oldHash('START'), newHash('START')]).toEqual([33, 118]);
  });

  test('lists files in the order that Wang does, under each hash', () => {
    expect(namesOf(catalogWith(0, 5, GREEK)).join(' ')).toBe('DELTA ZETA ETA ALPHA BETA GAMMA EPSILON THETA');
    expect(namesOf(catalogWith(1, 5, GREEK)).join(' ')).toBe('ZETA BETA DELTA EPSILON ETA ALPHA GAMMA THETA');
  });

  test('overflows downwards under the old hash', () => {
    const catalog = catalogWith(0, 4, colliding(18));
    expect(namesOf(catalog).slice(0, 3)).toEqual(['QQZ', 'RRZ', 'AAZ']);
    expect(catalog.find('RRZ   ')).toMatchObject({ first: 38, last: 39 });
  });

  test('writes the header and an entry', () => {
    const sector = catalogWith(1, 1, ['DATA']).platter.read(0);
    expect(toHex(sector.subarray(0, 32))).toBe('01010003006500000000000000000000' + '10000001000200004441544120202020');
  });

  test('searches past a vacated slot, and offers it to a new name', () => {
    const catalog = catalogWith(0, 1, ['A', 'B']);
    catalog.writeEntry({ ...catalog.find('A'), state: EntryState.vacated });
    expect(catalog.find('B').slot).toBe(2);
    expect(catalog.lookUp('A')).toEqual({ entry: undefined, freeSlot: 1 });
  });

  test('has no slot when it is full or absent, and no sectors past its limit', () => {
    const full = catalogWith(0, 1, colliding(15));
    expect(full.lookUp('NEW').freeSlot).toBeUndefined();
    expect(Catalog.open(MemoryDisk.blank(9)).lookUp('A').freeSlot).toBeUndefined();
    expect(full.allocate(71)).toBeUndefined();
    expect(full.allocate(70)).toEqual({ first: 31, last: 100 });
  });

  test('reads 3-byte addresses', () => {
    const disk = MemoryDisk.blank(100);
    disk.write(0, 0, sectorOf('02 0001 000009 000064 00000000000000 1080 000001 000008 4120202020202020'));
    expect(Catalog.open(disk).header).toEqual({ kind: 2, indexSectors: 1, nextFree: 9, limit: 100 });
    expect(Catalog.open(disk).find('A')).toMatchObject({ first: 1, last: 8 });
  });
});

describe('bit 15', () => {
  function marked(sectors, platters) {
    const disk = MemoryDisk.blank(sectors, platters);
    disk.write(0, 0, sectorOf('8001 8009 8064 00000000000000000000 1080 8001 8008 0000 4120202020202020'));
    return disk;
  }

  test.each([
    [32_768, 1, 1],
    [32_769, 1, 0x8001],
    [100, 2, 0x8001],
  ])('on %i sectors and %i platters gives a first sector of %i', (sectors, platters, first) => {
    expect(Catalog.open(marked(sectors, platters)).find('A').first).toBe(first);
  });

  test("counts for Wang's system, which masks only the kind", () => {
    expect(Catalog.asWang(platterOf(marked(100, 1), 0)).header).toMatchObject({ kind: 0, limit: 0x8064 });
  });

  test('is left in the fields that an update does not change', () => {
    const disk = marked(100, 1);
    Catalog.open(disk).allocate(1);
    expect(toHex(disk.read(0, 0).subarray(0, 6))).toBe('8001000A8064');
  });

  test('is part of the limit of a 32,768-sector catalog', () => {
    const disk = marked(32_768, 1);
    patch(disk, 0, 4, fromHex('8000'));
    expect(Catalog.open(disk).header.limit).toBe(32_768);
  });
});

describe('a name', () => {
  test.each(['a b', '../..', '\x1b[2J\\', '\\41', '\xff\0', ''])('%j is shown in ASCII and read back', (name) => {
    expect(showName(name)).toMatch(/^[ -~]*$/);
    expect(parseName(showName(name))).toBe(name);
  });

  test('that is typed loses its padding, and must fit', () => {
    expect(parseName('A\\B        ')).toBe('A\\B');
    expect(() => parseName('NINECHARS')).toThrow(/too long/);
    expect(() => parseName('λ')).toThrow(/U\+03BB/);
  });
});
