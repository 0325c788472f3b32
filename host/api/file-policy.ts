import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../../core/user-error';

/** Which of the host's files a connection may name. */
export interface FilePolicy {
  /** Gives the absolute path, or throws `UserError`. The file need not exist. */
  resolve(path: string): string;
}

/** The desktop app's: its user may open any file of theirs. */
export function anyFile(folder: string): FilePolicy {
  return { resolve: (path) => resolve(folder, path) };
}

/** Goes by the names alone, so links must have been followed. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** `serve`'s: neither `..` nor a symbolic link leads out. */
export function filesWithin(folder: string): FilePolicy {
  const root = realpathSync(folder);
  return {
    resolve(path) {
      const real = followLinks(resolve(root, path));
      if (real !== undefined && isWithin(root, real)) return real;
      throw new UserError(`${path} is outside the disk folder.`);
    },
  };
}

/** A guest's. */
export const NO_FILES: FilePolicy = {
  resolve() {
    throw new UserError('A guest cannot use files on the host.');
  },
};

/** Undefined for a link to nowhere, since writing to one would create its target. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    if (isPresent(path) || dirname(path) === path) return undefined;
    const folder = followLinks(dirname(path));
    return folder && join(folder, basename(path));
  }
}

function isPresent(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
