// What a browser's file dialog needs.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { area, hostPath, request } from '../api/endpoint';
import type { FilePolicy } from '../api/file-policy';
import { explained } from '../storage/file-errors';

const MOST_ENTRIES = 5000;

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Nothing for a link that leads nowhere, or out of reach. */
function describe(folder: string, name: string, files: FilePolicy): FolderEntry[] {
  try {
    return [{ name, isFolder: statSync(files.resolve(join(folder, name))).isDirectory() }];
  } catch {
    return [];
  }
}

export const filesArea = area(() => ({
  /** Folders first, and no hidden files. */
  list: request(z.object({ folder: hostPath }), ({ folder }, { files }) =>
    explained(`Cannot list ${folder}`, () => readdirSync(folder))
      .filter((name) => !name.startsWith('.'))
      .slice(0, MOST_ENTRIES)
      .flatMap((name) => describe(folder, name, files))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name)),
  ),

  resolve: request(z.object({ path: hostPath }), ({ path }) => path),
}));
