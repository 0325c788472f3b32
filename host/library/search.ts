import { setImmediate } from 'node:timers/promises';
import { plattersOf } from '../../core/disk/platter';
import { type Match, searchPlatter } from '../../core/disk/tools/search';
import type { ImageStore } from '../storage/image-store';

const MOST_MATCHES = 1000;
/** The machine runs in this thread too, and gets a turn this often. */
const TURN_MS = 40;

interface SearchResult {
  readonly matches: (Match & { readonly platter: number })[];
  /** False if it stopped at the limit. */
  readonly complete: boolean;
}

/** The matches of the programs that one turn reaches: none at the platter's end. */
function searchTurn(images: ImageStore, path: string, platter: number, text: string, skip: number): Match[][] {
  return images.read(path, (image) => {
    const programs: Match[][] = [];
    let deadline: number | undefined;
    for (const matches of searchPlatter(image, platter, text, skip)) {
      programs.push(matches);
      if (performance.now() > (deadline ??= performance.now() + TURN_MS)) break;
    }
    return programs;
  });
}

export async function searchImage(images: ImageStore, path: string, text: string): Promise<SearchResult> {
  let matches: SearchResult['matches'] = [];
  for (const platter of images.read(path, plattersOf)) {
    for (let searched = 0; ; await setImmediate()) {
      const programs = searchTurn(images, path, platter, text, searched);
      if (programs.length === 0) break;
      searched += programs.length;
      matches = matches.concat(programs.flat().map((match) => ({ ...match, platter })));
      if (matches.length > MOST_MATCHES) return { matches: matches.slice(0, MOST_MATCHES), complete: false };
    }
  }
  return { matches, complete: true };
}
