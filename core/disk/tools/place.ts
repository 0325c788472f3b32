// Finds room for a file. Gaps below the current end are never reused: a program may keep sectors there by address.
import { UserError } from '../../user-error';
import { SECTOR_BYTES } from '../disk';
import { quoteName, trimName } from '../file-name';
import { type Entry, EntryState, isScratched, SLOTS_PER_SECTOR } from '../index-format';
import { type Extent, type Platter, sizeOf } from '../platter';
import { looksLikeHeader } from '../program-format';
import { findFile, type SoundSurvey } from './files';
import { count } from './wording';

export function requireFreeSlot({ catalog, files }: SoundSurvey, name: string): number {
  const { freeSlot } = catalog.lookUp(name);
  if (freeSlot !== undefined) return freeSlot;
  const slots = catalog.header.indexSectors * SLOTS_PER_SECTOR - 1;
  const scratched = files.filter(isScratched).length;
  const remedy = scratched > 0 ? ` Compacting would free ${scratched}.` : '';
  throw new UserError(`The index is full: ${quoteName(name)} needs 1 entry, and 0 of ${slots} are left.${remedy}`);
}

/** The sectors below the current end that no active file owns. */
function reclaimable({ catalog: { header }, files }: SoundSurvey): number {
  const owned = files.reduce((sum, entry) => sum + (isScratched(entry) ? 0 : sizeOf(entry)), 0);
  return header.nextFree - header.indexSectors - owned;
}

/** The last file on the platter grows where it is. Any other moves to the current end. */
function takeFromEnd(survey: SoundSurvey, name: string, sectors: number, old: Entry | undefined): Extent {
  const { catalog, platter } = survey;
  const { nextFree, limit } = catalog.header;
  const first = old?.last === nextFree - 1 ? old.first : nextFree;
  const left = Math.min(limit, platter.sectors) - first;
  if (sectors > left) {
    const gain = reclaimable(survey);
    const remedy = gain > 0 ? ` Compacting would free ${gain} more.` : '';
    const room = `${quoteName(name)} needs ${count(sectors, 'sector')}, and ${left} ${left === 1 ? 'is' : 'are'} left`;
    throw new UserError(`The disk is full: ${room}.${remedy}`);
  }
  catalog.updateHeader({ nextFree: first + sectors });
  return { first, last: first + sectors - 1 };
}

/** A header that is left at the start of a gap would pass for a program whose entry is lost. */
function openGap(platter: Platter, first: number): void {
  if (looksLikeHeader(platter.read(first))) platter.write(first, new Uint8Array(SECTOR_BYTES));
}

export interface Placement {
  readonly name: string;
  readonly type: number;
  readonly sectors: number;
  /** Whether an extent of the old file that is larger than needed is cut to size. */
  readonly exact: boolean;
}

/** Makes the entry, in place of any of that name. Refuses before it writes anything. */
export function placeFile(survey: SoundSurvey, { name, type, sectors, exact }: Placement): Entry {
  const old = findFile(survey, name);
  const slot = old?.slot ?? requireFreeSlot(survey, name);
  const { first, last } =
    old && sectors <= sizeOf(old)
      ? { first: old.first, last: exact ? old.first + sectors - 1 : old.last }
      : takeFromEnd(survey, name, sectors, old);
  const entry = { slot, state: EntryState.active, type, first, last, name: trimName(name) };
  survey.catalog.writeEntry(entry);
  if (old && old.first !== first) openGap(survey.platter, old.first);
  else if (old && old.last > last) openGap(survey.platter, last + 1);
  return entry;
}
