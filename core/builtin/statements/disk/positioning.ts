// DSKIP and DBACKSPACE.
import { usedSectorsIn } from '../../../disk/catalog';
import { ERROR } from '../../../language/errors';
import type { Reposition } from '../../../language/syntax';
import type { Compilers, Scope } from '../../code/scope';
import type { Run } from '../../code/step';
import type { Slot } from '../../io/selections';
import { type Access, LAST_SECTOR, withDisks } from './access';
import { compileOpenFile, NOTHING_WRITTEN, platterOfFile, USED_BESIDES_RECORDS } from './open-file';
import { compileSectors } from './operands';
import { RecordReader } from './record-reader';

/** Each gives the sector to move to. */
interface Direction {
  toLimit(access: Access, file: Slot): number;
  bySectors(file: Slot, count: number): number;
  byRecords(access: Access, file: Slot, count: number): number;
}

const FORWARD: Direction = {
  toLimit(access, file) {
    const platter = platterOfFile(access, file);
    const used = usedSectorsIn(platter.read(file.last));
    if (used === NOTHING_WRITTEN) access.fail(ERROR.noEndOfFile);
    // The file stays there even if USED turns out to be wrong.
    file.current = (file.first + used - USED_BESIDES_RECORDS) & LAST_SECTOR;
    const record = new RecordReader(access, platter, file.current, file.last).readSector();
    return record ? access.fail(ERROR.noEndOfFile) : file.current;
  },
  bySectors: ({ current, last }, count) => Math.min(current + count, last),
  byRecords(access, file, count) {
    const reader = new RecordReader(access, platterOfFile(access, file), file.current, file.last);
    for (let left = count; left > 0 && reader.readSector(); left--) reader.finishRecord();
    return reader.sector;
  },
};

const BACKWARD: Direction = {
  toLimit: (_, { first }) => first,
  // Wang's subtraction wraps round, and then leaves the file beyond its end.
  bySectors: ({ current, first }, count) => Math.max((current - count) & LAST_SECTOR, first),
  byRecords(access, file, count) {
    let sector = file.current;
    for (let left = count; left > 0 && sector > file.first; left--) {
      const before = new RecordReader(access, platterOfFile(access, file), sector - 1, file.last).readSector();
      sector -= before?.place || access.fail(ERROR.wrongRecordType);
    }
    return Math.max(sector, file.first);
  },
};

function compileMove({ slot, count, bySectors, end }: Reposition<string>, scope: Scope, direction: Direction): Run {
  const fileOf = compileOpenFile(slot, count?.start ?? end - 1, scope);
  const countOf = count && compileSectors(count, scope);
  return withDisks(scope, (access) => {
    const file = fileOf(access);
    const distance = countOf?.(access);
    access.readToEnd();
    if (distance === undefined) file.current = direction.toLimit(access, file);
    else file.current = bySectors ? direction.bySectors(file, distance) : direction.byRecords(access, file, distance);
  });
}

export const positioningStatements: Compilers<'dskip' | 'dbackspace'> = {
  dskip: (statement, scope) => compileMove(statement, scope, FORWARD),
  dbackspace: (statement, scope) => compileMove(statement, scope, BACKWARD),
};
