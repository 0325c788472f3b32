// Opening and closing data files, and LIMITS.
import { Catalog } from '../../../disk/catalog';
import { type Entry, FileType, isScratched } from '../../../disk/index-format';
import type { Extent } from '../../../disk/platter';
import { ERROR } from '../../../language/errors';
import type { AlphaValue, DiskReference, Limits } from '../../../language/syntax';
import type { Compilers, Scope } from '../../code/scope';
import type { Run } from '../../code/step';
import { compileNumberSetter } from '../../expressions/numbers';
import { closeFile } from '../../io/selections';
import { type Access, type DrivePlatter, withDisks } from './access';
import { findActive, holdsProgram, lookUp } from './lookup';
import { compileRoom, freshExtent, NewFile } from './new-file';
import { compileFileSlot, compileName, compilePlatter, compileRange, pastComma, wholeSectors } from './operands';

/** What a file that has just been made has in use: its control sector. */
const NOTHING_WRITTEN = 1;
const LIMITS_WITH_STATUS = 4;

type Opening = (access: Access, platter: DrivePlatter, open: (file: Extent) => void) => void;

/** The slot's old file is closed even if the new one cannot be opened. */
function compileOpening(reference: DiskReference, scope: Scope, work: Opening): Run {
  const slotOf = compileFileSlot(reference.device, scope);
  const disk = compilePlatter(reference, scope);
  return withDisks(scope, (access) => {
    const platter = disk(access);
    const slot = slotOf();
    closeFile(slot);
    work(access, platter, ({ first, last }) => {
      Object.assign(slot, { first, last, current: first, removable: platter.surface.removable });
    });
  });
}

function statusOf(entry: Entry): number {
  return (holdsProgram(entry) ? 1 : 2) * (isScratched(entry) ? -1 : 1);
}

function compileFileLimits({ disk, targets }: Limits, node: AlphaValue, scope: Scope): Run {
  const platterOf = compilePlatter(disk, scope);
  const nameOf = compileName(node, scope);
  const setters = targets.map((target) => compileNumberSetter(target, scope));
  const caret = pastComma(scope, node.end);
  return withDisks(scope, (access) => {
    const platter = platterOf(access);
    const name = nameOf(access);
    access.caret = caret;
    const catalog = Catalog.asWang(platter);
    const { entry } = lookUp(access, catalog, name);
    const values = entry ? [entry.first, entry.last, catalog.usedSectors(entry), statusOf(entry)] : [0, 0, 0, 0];
    setters.forEach((set, i) => set(values[i]));
    access.readToEnd();
    if (!entry && targets.length < LIMITS_WITH_STATUS) access.fail(ERROR.fileNotFound);
  });
}

export const fileStatements: Compilers<'openFile' | 'createFile' | 'openTemporary' | 'closeFile' | 'limits'> = {
  openFile(statement, scope) {
    const nameOf = compileName(statement.name, scope);
    return compileOpening(statement.disk, scope, (access, platter, open) => {
      const name = nameOf(access);
      const entry = findActive(access, Catalog.asWang(platter), name);
      if (holdsProgram(entry)) access.fail(ERROR.fileNotFound);
      open(entry);
    });
  },
  createFile(statement, scope) {
    const roomOn = compileRoom(statement.allocation, scope);
    const nameOf = compileName(statement.name, scope);
    return compileOpening(statement.disk, scope, (access, platter, open) => {
      const catalog = Catalog.asWang(platter);
      const room = roomOn(access, catalog);
      access.caret = statement.allocation.end;
      const extent =
        typeof room.scratched === 'object'
          ? room.scratched
          : freshExtent(access, catalog, wholeSectors(access, room.spareSectors, 1));
      // Wang's system opens the sectors before it looks at the name.
      open(extent);
      const file = new NewFile(access, catalog, nameOf(access), room);
      catalog.writeControlSector(extent, 'data', NOTHING_WRITTEN);
      file.enter(extent, FileType.data);
    });
  },
  openTemporary({ disk, range, create, end }, scope) {
    const extentOf = compileRange(range, scope, end);
    return compileOpening(disk, scope, (access, platter, open) => {
      const extent = extentOf(access);
      const catalog = Catalog.asWang(platter);
      if (extent.first < catalog.header.limit) access.fail(ERROR.catalogEnd);
      open(extent);
      if (create) catalog.writeControlSector(extent, 'data', NOTHING_WRITTEN);
    });
  },
  closeFile({ all, slot }, scope) {
    const { slots } = scope.partition.selected;
    const slotOf = compileFileSlot(slot, scope);
    return () => (all ? slots.forEach(closeFile) : closeFile(slotOf()));
  },
  limits(statement, scope) {
    if (statement.name) return compileFileLimits(statement, statement.name, scope);
    const slotOf = compileFileSlot(statement.disk.device, scope);
    const setters = statement.targets.map((target) => compileNumberSetter(target, scope));
    return () => {
      const { first, last, current } = slotOf();
      [first, last, current].forEach((sector, i) => setters[i](sector));
    };
  },
};
