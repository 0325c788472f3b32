// Finding a name in an index, with Wang's errors.
import type { Catalog, Lookup } from '../../../disk/catalog';
import { type Entry, FileType, isScratched } from '../../../disk/index-format';
import { ERROR } from '../../../language/errors';
import type { Access } from './access';

/** With no catalog any name is D85. */
export function lookUp(access: Access, catalog: Catalog, name: string): Lookup {
  return catalog.header.indexSectors === 0 ? access.fail(ERROR.indexFull) : catalog.lookUp(name);
}

/** Active or scratched. */
export function findFile(access: Access, catalog: Catalog, name: string): Entry {
  return lookUp(access, catalog, name).entry ?? access.fail(ERROR.fileNotFound);
}

export function findActive(access: Access, catalog: Catalog, name: string): Entry {
  const entry = findFile(access, catalog, name);
  return isScratched(entry) ? access.fail(ERROR.fileNotFound) : entry;
}

export function findScratched(access: Access, catalog: Catalog, name: string): Entry {
  const entry = findFile(access, catalog, name);
  return isScratched(entry) ? entry : access.fail(ERROR.fileNotScratched);
}

/** The slot that a name not yet in the index would take. */
export function findFreeSlot(access: Access, catalog: Catalog, name: string): number {
  const { entry, freeSlot } = lookUp(access, catalog, name);
  return freeSlot ?? access.fail(entry ? ERROR.fileExists : ERROR.indexFull);
}

export function holdsProgram({ type }: Entry): boolean {
  return (type & (FileType.program | FileType.compiled)) !== 0;
}
