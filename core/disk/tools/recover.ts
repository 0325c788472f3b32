// Finds programs by their header sectors, with no help from the index.
import { clamp } from '../../counting';
import { controlSector } from '../catalog';
import type { Disk } from '../disk';
import { DEFAULT_DRIVE, MAX_SECTORS } from '../drive-types';
import { NAME_BYTES } from '../file-name';
import { FileType, isScratched, MAX_INDEX_SECTORS } from '../index-format';
import type { MemoryDisk } from '../memory-disk';
import { type Extent, tryRead } from '../platter';
import { looksLikeHeader } from '../program-format';
import { readProgram } from '../program-reader';
import { encodeProgram } from '../program-writer';
import { writeFiles } from './copy';
import { newImage } from './new-image';
import { asLoaded, type LoadedProgram } from './programs';
import { surveyPlatter } from './survey';

export interface FoundProgram extends LoadedProgram, Extent {
  /** The name in its header sector. */
  readonly name: string;
  /** Whether an active entry of the index leads to it. If not, it may be a scratched or an older version. */
  readonly catalogued: boolean;
}

export function findPrograms(disk: Disk, platterIndex: number): FoundProgram[] {
  const { platter, files } = surveyPlatter(disk, platterIndex);
  const starts = new Set(files.filter((entry) => !isScratched(entry)).map(({ first }) => first));
  const found: FoundProgram[] = [];
  for (let first = 0; first < platter.sectors; first++) {
    const sector = tryRead(platter, first);
    if (!sector || !looksLikeHeader(sector)) continue;
    const stored = readProgram(platter, { first, last: platter.sectors - 1 });
    if (stored.lines.length === 0) continue;
    found.push({ ...asLoaded(stored), name: stored.name, first, last: stored.next - 1, catalogued: starts.has(first) });
  }
  return found;
}

/**
 * A different name for each. Of namesakes, the catalogued one keeps the name, or else the last on the platter, which is
 * usually the newest; the others get a number.
 */
export function distinctNames(found: readonly FoundProgram[]): Map<FoundProgram, string> {
  const byClaim = found.toSorted((a, b) => Number(b.catalogued) - Number(a.catalogued) || b.first - a.first);
  const keepers = new Map(byClaim.toReversed().map((program) => [program.name, program]));
  keepers.delete('');
  let serial = 0;
  const numbered = (name: string): string => {
    const suffix = `.${++serial}`;
    const candidate = (name || 'FOUND').slice(0, NAME_BYTES - suffix.length) + suffix;
    return keepers.has(candidate) ? numbered(name) : candidate;
  };
  return new Map(
    found.map((program) => [program, keepers.get(program.name) === program ? program.name : numbered(program.name)]),
  );
}

/** A new image that holds the programs under their `distinctNames`, with room to mend them. */
export function imageOfRecovered(found: readonly FoundProgram[]): MemoryDisk {
  const copies = Array.from(distinctNames(found), ([program, name]) => {
    const sectors = encodeProgram(name, program.lines, program);
    return { name, type: FileType.program, sectors: [...sectors, controlSector('program', sectors.length + 1)] };
  });
  const needed = copies.reduce((sum, { sectors }) => sum + sectors.length, MAX_INDEX_SECTORS);
  const sectors = clamp(2 * needed, DEFAULT_DRIVE.sectors, MAX_SECTORS);
  const image = newImage({ sectors, label: 'Recovered programs' });
  writeFiles(image, 0, copies, { replace: false });
  return image;
}
