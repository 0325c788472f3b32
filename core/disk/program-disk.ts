import type { ProgramLine } from '../language/program';
import { Catalog } from './catalog';
import { EntryState, FileType, IndexKind } from './index-format';
import { MemoryDisk } from './memory-disk';
import { platterOf, writeSectors } from './platter';
import type { ProgramForm } from './program-format';
import { encodeProgram } from './program-writer';

/** A disk with one index sector and one program, whose last text sector is its last but one. */
export function diskWith(name: string, lines: readonly ProgramLine[], form?: ProgramForm): MemoryDisk {
  const sectors = encodeProgram(name, lines, form);
  const file = { first: 1, last: sectors.length + 1 };
  const disk = MemoryDisk.blank(file.last + 1);
  const platter = platterOf(disk, 0);
  const catalog = Catalog.create(platter, { kind: IndexKind.oldHash, indexSectors: 1, limit: disk.sectors });
  catalog.allocate(file.last);
  catalog.writeEntry({ ...file, slot: 1, state: EntryState.active, type: FileType.program, name });
  catalog.writeControlSector(file, 'program', file.last);
  writeSectors(platter, file.first, sectors);
  return disk;
}
