import { bytesOf } from '../../bytes';
import { programToText } from '../../language/program-text';
import { type Disk, SECTOR_BYTES } from '../disk';
import { quoteName } from '../file-name';
import { type Entry, isProgram, isScratched } from '../index-format';
import { type Platter, sizeOf, tryRead } from '../platter';
import { hostNamer } from './host-names';
import { loadEntry } from './programs';
import { surveyPlatter } from './survey';

/** A damaged index can give every file the whole platter. Sound ones never come to this many times its size. */
const MOST_OVERLAP = 16;

export interface HostCopy {
  /** Safe on any host, and unlike any other of the platter's. */
  readonly fileName: string;
  readonly content: Uint8Array;
}

export interface Extraction {
  readonly files: HostCopy[];
  readonly warnings: string[];
  readonly losses: string[];
}

function rawSectors(platter: Platter, entry: Entry): { content: Uint8Array; losses: string[] } {
  const sectors = Math.max(0, Math.min(sizeOf(entry), platter.sectors));
  const content = new Uint8Array(sectors * SECTOR_BYTES);
  for (let i = 0; i < sectors; i++) {
    const sector = tryRead(platter, entry.first + i);
    if (!sector)
      return { content: content.slice(0, i * SECTOR_BYTES), losses: [`it is lost from sector ${entry.first + i}`] };
    content.set(sector, i * SECTOR_BYTES);
  }
  return { content, losses: [] };
}

/** Each active program as text in NAME.bas, and every sector of each other active file in NAME.dat. */
export function extractPlatter(disk: Disk, platterIndex: number): Extraction {
  const { platter, files, damage } = surveyPlatter(disk, platterIndex);
  const extraction: Extraction = { files: [], warnings: [], losses: [...damage] };
  const nameFor = hostNamer();
  let room = MOST_OVERLAP * platter.sectors * SECTOR_BYTES;
  for (const entry of files.filter((file) => !isScratched(file))) {
    const about = (clause: string): string => `${quoteName(entry.name)}: ${clause}.`;
    if (room < 0) {
      extraction.losses.push(about('it is left out, as the files overlap many times over'));
      continue;
    }
    const program = isProgram(entry) ? loadEntry(platter, entry) : undefined;
    const { content, losses } = program
      ? { ...program, content: bytesOf(programToText(program.lines)) }
      : rawSectors(platter, entry);
    extraction.files.push({ fileName: `${nameFor(entry.name)}.${program ? 'bas' : 'dat'}`, content });
    extraction.warnings.push(...(program?.warnings ?? []).map(about));
    extraction.losses.push(...losses.map(about));
    room -= content.length;
  }
  return extraction;
}
