import type { Extent } from '../platter';
import type { ListedFile, Listing } from './listing';

/** `spare` is the unused part of a file. A `gap` is below the current end, and `outside` is past the catalog area. */
export type SpaceUse = 'index' | 'program' | 'data' | 'spare' | 'scratched' | 'gap' | 'free' | 'outside';

export interface SpaceRun extends Extent {
  readonly use: SpaceUse;
  readonly file?: ListedFile;
}

/** Runs that cover the platter from end to end. Where files overlap, the earlier has the sectors. */
export function spaceMap({ header, files, sectors }: Listing): SpaceRun[] {
  const runs: SpaceRun[] = [];
  let next = 0;
  const extendTo = (end: number, use: SpaceUse, file?: ListedFile): void => {
    const stop = Math.min(end, sectors);
    if (stop > next) runs.push({ first: next, last: stop - 1, use, file });
    next = Math.max(next, stop);
  };
  extendTo(header?.indexSectors ?? 0, 'index');
  for (const file of files.filter(({ start, end }) => start <= end).sort((a, b) => a.start - b.start)) {
    extendTo(file.start, 'gap');
    if (file.scratched) extendTo(file.end + 1, 'scratched', file);
    extendTo(Math.min(file.start + (file.used ?? Infinity), file.end + 1), file.type, file);
    extendTo(file.end + 1, 'spare', file);
  }
  extendTo(header?.nextFree ?? 0, 'gap');
  extendTo(header?.limit ?? 0, 'free');
  extendTo(sectors, 'outside');
  return runs;
}
