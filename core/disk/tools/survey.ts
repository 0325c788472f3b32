// Reads an index without trusting it: what files it names, and whether it is sound enough to write by.
import { hex } from '../../bytes';
import { Catalog } from '../catalog';
import { type Disk, MediumError } from '../disk';
import { quoteName } from '../file-name';
import {
  type CatalogHeader,
  type Entry,
  EntryState,
  FileType,
  IndexKind,
  isFile,
  MAX_INDEX_SECTORS,
  sectorOfSlot,
} from '../index-format';
import { type Platter, platterOf, tryRead } from '../platter';

export interface Survey {
  readonly platter: Platter;
  /** Undefined if there is none, or its first sector is lost. */
  readonly catalog: Catalog | undefined;
  /** The active and scratched files, in index order. */
  readonly files: Entry[];
  /** A sentence for each thing wrong with the index. While there is any, the tools write nothing. */
  readonly damage: string[];
}

const KNOWN_STATES: readonly number[] = Object.values(EntryState);
const KNOWN_TYPES: readonly number[] = Object.values(FileType);

/** Whether a slot found among rubbish can be believed. */
function isPlausible(entry: Entry, platter: Platter): boolean {
  const inOrder = sectorOfSlot(entry.slot) < entry.first && entry.first < entry.last && entry.last < platter.sectors;
  return isFile(entry) && KNOWN_TYPES.includes(entry.type) && inOrder;
}

function readSlots(catalog: Catalog, sector: number): Entry[] | undefined {
  try {
    return catalog.slotsIn(sector);
  } catch (error) {
    if (error instanceof MediumError) return undefined;
    throw error;
  }
}

function headerFault({ kind, indexSectors }: CatalogHeader, platter: Platter): string | undefined {
  if (kind > IndexKind.wide) return `its kind is ${hex(kind)}`;
  return indexSectors === 0 || indexSectors > platter.sectors
    ? `it gives the index ${indexSectors} sectors`
    : undefined;
}

/** With no header to go by, the index is taken to end where the first file starts. */
function salvageEntries(catalog: Catalog): Entry[] {
  const files: Entry[] = [];
  for (let sector = 0, end = MAX_INDEX_SECTORS; sector < end; sector++) {
    const found = (readSlots(catalog, sector) ?? []).filter((entry) => isPlausible(entry, catalog.platter));
    files.push(...found);
    end = Math.min(end, ...found.map(({ first }) => first));
  }
  return files;
}

/** `stops` has, for each index sector, the first never-used slot, at which a search ends. */
function readIndex(catalog: Catalog): { files: Entry[]; stops: (number | undefined)[]; damage: string[] } {
  const files: Entry[] = [];
  const stops: (number | undefined)[] = [];
  const damage: string[] = [];
  const { indexSectors } = catalog.header;
  for (let sector = 0; sector < indexSectors; sector++) {
    const slots = readSlots(catalog, sector);
    if (!slots) {
      damage.push(`Index sectors ${sector} to ${indexSectors - 1} are lost, with the names in them.`);
      break;
    }
    const garbled = slots.filter(({ state }) => !KNOWN_STATES.includes(state)).length;
    if (garbled > 0)
      damage.push(`Index sector ${sector} has ${garbled} unreadable ${garbled === 1 ? 'entry' : 'entries'}.`);
    files.push(...slots.filter((entry) => (garbled > 0 ? isPlausible(entry, catalog.platter) : isFile(entry))));
    stops.push(slots.find(({ state }) => state === EntryState.unused)?.slot);
  }
  return { files, stops, damage };
}

function boundsDamage({ header: { indexSectors, nextFree, limit }, platter }: Catalog): string[] {
  const currentEnd = `The catalog's current end, ${nextFree - 1},`;
  if (nextFree < indexSectors) return [`${currentEnd} lies inside its index.`];
  if (nextFree > platter.sectors) return [`${currentEnd} is past the last sector, ${platter.sectors - 1}.`];
  return nextFree > limit ? [`${currentEnd} is past the end of the catalog area, ${limit - 1}.`] : [];
}

function extentFault({ first, last }: Entry, { header, platter }: Catalog): string | undefined {
  if (last < first) return `ends at sector ${last}, before its start at ${first}`;
  if (first < header.indexSectors) return `starts at sector ${first}, inside the index`;
  if (last >= platter.sectors) return `ends at sector ${last}, past the last sector, ${platter.sectors - 1}`;
  return last >= header.nextFree ? `ends at sector ${last}, past the current end, ${header.nextFree - 1}` : undefined;
}

function isReachable(entry: Entry, catalog: Catalog, stops: readonly (number | undefined)[]): boolean {
  const own = sectorOfSlot(entry.slot);
  for (const sector of catalog.searchOrder(entry.name)) {
    const stop = stops[sector];
    if (sector === own) return stop === undefined || stop > entry.slot;
    if (stop !== undefined) break;
  }
  return false;
}

function entryDamage(files: readonly Entry[], catalog: Catalog, stops: readonly (number | undefined)[]): string[] {
  const seen = new Set<string>();
  return files.flatMap((entry) => {
    const faults = [
      extentFault(entry, catalog),
      !KNOWN_TYPES.includes(entry.type) && `has the unknown type ${hex(entry.type)}`,
      seen.has(entry.name) && 'is in the index twice',
      !isReachable(entry, catalog, stops) && 'is not where its name belongs in the index, so BASIC cannot find it',
    ];
    seen.add(entry.name);
    return faults.filter(Boolean).map((fault) => `${quoteName(entry.name)} ${fault}.`);
  });
}

function overlaps(files: readonly Entry[], platter: Platter): string[] {
  const damage: string[] = [];
  let furthest: Entry | undefined;
  const onPlatter = files.filter(({ first, last }) => first <= last && last < platter.sectors);
  for (const entry of onPlatter.sort((a, b) => a.first - b.first)) {
    if (furthest && entry.first <= furthest.last) {
      const shared = `${entry.first} to ${Math.min(entry.last, furthest.last)}`;
      damage.push(`${quoteName(furthest.name)} and ${quoteName(entry.name)} overlap in sectors ${shared}.`);
    }
    if (!furthest || entry.last > furthest.last) furthest = entry;
  }
  return damage;
}

/** Reads the index and no file. It never fails on what it finds. */
export function surveyPlatter(disk: Disk, platterIndex: number): Survey {
  const platter = platterOf(disk, platterIndex);
  if (!tryRead(platter, 0)) return { platter, catalog: undefined, files: [], damage: ['The whole platter is lost.'] };
  const catalog = Catalog.open(disk, platterIndex);
  const fault = headerFault(catalog.header, platter);
  if (fault) {
    const files = salvageEntries(catalog);
    const neverHadOne = files.length === 0 && catalog.header.indexSectors === 0;
    return {
      platter,
      catalog: undefined,
      files,
      damage: neverHadOne ? [] : [`The catalog's header is damaged: ${fault}.`],
    };
  }
  const { files, stops, damage } = readIndex(catalog);
  return {
    platter,
    catalog,
    files,
    damage: [...boundsDamage(catalog), ...damage, ...entryDamage(files, catalog, stops), ...overlaps(files, platter)],
  };
}
