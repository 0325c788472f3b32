// Files that appear complete or not at all: each is written under another name, made durable, and then given its own.
import { closeSync, constants, copyFileSync, fsyncSync, linkSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bestEffort, errorCode } from './file-errors';
import { HostFile } from './host-file';

export const PARTIAL_SUFFIX = '.partial';
const CHUNK_BYTES = 0x10000;
/** How each system refuses a link on a volume that has none, such as a FAT memory stick. */
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EINVAL'];

function syncPath(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function viaPartial(path: string, work: (partial: string) => void): void {
  const partial = join(dirname(path), `.${basename(path).slice(0, 64)}.${process.pid}${PARTIAL_SUFFIX}`);
  const removePartial = (): void => bestEffort(() => rmSync(partial, { force: true }));
  removePartial();
  try {
    work(partial);
  } finally {
    removePartial();
  }
  // Windows cannot sync a folder.
  bestEffort(() => syncPath(dirname(path), 'r'));
}

/** Leaves out stretches of 00, so that a blank hard disk is made at once. */
function writeSparsely(path: string, bytes: Uint8Array): void {
  const blank = Buffer.alloc(CHUNK_BYTES);
  const file = HostFile.create(path);
  try {
    file.truncate(bytes.length);
    for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
      const chunk = bytes.subarray(offset, offset + CHUNK_BYTES);
      if (!blank.equals(chunk)) file.write(offset, chunk);
    }
    file.sync();
  } finally {
    file.close();
  }
}

/** Fails with EEXIST rather than replace anything. */
export function createWhole(path: string, bytes: Uint8Array): void {
  viaPartial(path, (partial) => {
    writeSparsely(partial, bytes);
    try {
      linkSync(partial, path);
    } catch (error) {
      if (!NO_HARD_LINKS.includes(errorCode(error) ?? '')) throw error;
      // Reserve the name first, since a rename would replace whatever had it.
      HostFile.create(path).close();
      renameSync(partial, path);
    }
  });
}

/** Replaces `target` with a copy. `beforeReplacing` runs when the copy is safe, and may throw to call it off. */
export function copyWhole(source: string, target: string, beforeReplacing?: () => void): void {
  viaPartial(target, (partial) => {
    copyFileSync(source, partial, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
    syncPath(partial, 'r+');
    beforeReplacing?.();
    renameSync(partial, target);
  });
}
