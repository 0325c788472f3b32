// Opening and closing data files, and LIMITS.
import { Catalog } from '../../../disk/catalog';
import { type Entry, FileType, isScratched } from '../../../disk/index-format';
import type { Extent } from '../../../disk/platter';
import { ERROR } from '../../../language/errors';
import type { AlphaValue, DiskReference, Limits } from '../../../language/syntax';
import type { Compilers, Scope } from '../../code/scope';
import type { Run } from '../../code/step';
import { compileNumberSetter } from '../../expressions/numbers';
import { closeFile, type Slot } from '../../io/selections';
import { type Access, type DrivePlatter, withDisks } from './access';
import { findActive, holdsProgram, lookUp } from './lookup';
import { compileRoom, freshExtent, NewFile } from './new-file';
import { NOTHING_WRITTEN } from './open-file';
import { compileFileSlot, compileName, compilePlatter, compileRange, pastComma, wholeSectors } from './operands';
import { letterOf } from './surface';

const LIMITS_WITH_STATUS = 4;

type Opening = (access: Access, platter: DrivePlatter, slot: Slot) => void;

function place(slot: Slot, { first, last }: Extent): void {
  Object.assign(slot, { first, last, current: first });
}

function open(slot: Slot, file: Extent, { surface }: DrivePlatter): void {
  place(slot, file);
  slot.openOn = letterOf(surface);
}

/** The slot's old file is closed even if the new one cannot be opened. */
function compileOpening(reference: DiskReference, scope: Scope, work: Opening): Run {
  const slotOf = compileFileSlot(reference.device, scope);
  const disk = compilePlatter(reference, scope);
  return withDisks(scope, (access) => {
    const platter = disk(access);
    const slot = slotOf();
    closeFile(slot);
    work(access, platter, slot);
  });
}

function statusOf(entry: Entry): number {
  return (holdsProgram(entry) ? 1 : 2) * (isScratched(entry) ? -1 : 1);
}

function compileFileLimits({ disk, targets }: Limits, node: AlphaValue, scope: Scope): Run {
  const platterOf = compilePlatter(disk, scope, pastComma(scope, node.end));
  const nameOf = compileName(node, scope);
  const setters = targets.map((target) => compileNumberSetter(target, scope));
  return withDisks(scope, (access) => {
    const name = nameOf(access);
    const catalog = Catalog.asWang(platterOf(access));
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
    return compileOpening(statement.disk, scope, (access, platter, slot) => {
      const name = nameOf(access);
      const entry = findActive(access, Catalog.asWang(platter), name);
      if (holdsProgram(entry)) access.fail(ERROR.fileNotFound);
      open(slot, entry, platter);
    });
  },
  createFile(statement, scope) {
    const roomOn = compileRoom(statement.allocation, scope);
    const nameOf = compileName(statement.name, scope);
    return compileOpening(statement.disk, scope, (access, platter, slot) => {
      const room = roomOn(access, platter);
      access.caret = statement.allocation.end;
      const catalog = Catalog.asWang(platter);
      const extent =
        typeof room.scratched === 'object'
          ? room.scratched
          : freshExtent(access, catalog, wholeSectors(access, room.spareSectors, 1));
      // Wang's system notes the sectors before it looks at the name, and `LIMITS` shows them even after an error.
      place(slot, extent);
      const file = new NewFile(access, catalog, nameOf(access), room);
      catalog.writeControlSector(extent, 'data', NOTHING_WRITTEN);
      file.enter(extent, FileType.data);
      open(slot, extent, platter);
    });
  },
  openTemporary({ disk, range, create, end }, scope) {
    const extentOf = compileRange(range, scope, end);
    return compileOpening(disk, scope, (access, platter, slot) => {
      const extent = extentOf(access);
      const catalog = Catalog.asWang(platter);
      if (extent.first < catalog.header.limit) access.fail(ERROR.catalogEnd);
      open(slot, extent, platter);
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
