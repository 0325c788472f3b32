import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../../core/user-error';

/** Which of the host's files a connection may name. */
export interface FilePolicy {
  /** Where a relative path starts. */
  readonly folder: string;
  /** Whether that folder is all there is. */
  readonly confined: boolean;
  /** Gives the absolute path, or throws `UserError`. The file need not exist. */
  resolve(path: string): string;
}

/** The desktop app's: its user may open any file of theirs. */
export function anyFile(folder: string): FilePolicy {
  return { folder, confined: false, resolve: (path) => resolve(folder, path) };
}

/** `serve`'s: neither `..` nor a symbolic link leads out. */
export function filesWithin(folder: string): FilePolicy {
  const root = realpathSync(folder);
  return {
    folder: root,
    confined: true,
    resolve(path) {
      const real = followLinks(resolve(root, path));
      const way = real === undefined ? '..' : relative(root, real);
      if (real !== undefined && way.split(sep)[0] !== '..' && !isAbsolute(way)) return real;
      throw new UserError(`${path} is outside the disk folder.`);
    },
  };
}

/** A guest's. */
export const NO_FILES: FilePolicy = {
  folder: '',
  confined: true,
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
