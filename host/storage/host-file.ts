import {
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from 'node:fs';
import { UserError } from '../../core/user-error';
import { errorCode } from './file-errors';

/** Bytes that can be read and written in place. */
export interface ByteFile {
  size(): number;
  /** Shorter than asked only where the file ends. */
  read(offset: number, length: number): Uint8Array;
  write(offset: number, bytes: Uint8Array): void;
  truncate(size: number): void;
  /** Returns when everything written would survive a power cut. */
  sync(): void;
}

/** What a file was at one moment. */
export interface Stamp {
  /** The same for every path that names the file. */
  readonly identity: string;
  /** Differs after a write. */
  readonly version: string;
}

function stampOf(stats: BigIntStats): Stamp {
  return { identity: `${stats.dev}-${stats.ino}`, version: `${stats.size}-${stats.mtimeNs}` };
}

export function sameStamp(a: Stamp | undefined, b: Stamp | undefined): boolean {
  return a?.identity === b?.identity && a?.version === b?.version;
}

/** The stamp of whatever a path names now, if anything. */
export function stampAt(path: string): Stamp | undefined {
  try {
    return stampOf(statSync(path, { bigint: true }));
  } catch {
    return undefined;
  }
}

const READ_ONLY_CODES = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];
const ANYONE_MAY_WRITE = 0o222;

/** An open file of the host. */
export class HostFile implements ByteFile {
  private constructor(
    private readonly descriptor: number,
    readonly writable: boolean,
  ) {}

  /** Opens a file for writing too, if its permissions allow that. */
  static open(path: string): HostFile {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UserError(`it is ${stats.isDirectory() ? 'a folder' : 'not an ordinary file'}`);
    // The system would let an administrator write to a file that was marked read-only.
    if (stats.mode & ANYONE_MAY_WRITE) {
      try {
        return new HostFile(openSync(path, constants.O_RDWR), true);
      } catch (error) {
        if (!READ_ONLY_CODES.includes(errorCode(error) ?? '')) throw error;
      }
    }
    return new HostFile(openSync(path, constants.O_RDONLY), false);
  }

  /** Fails if the path names anything, even a dangling link. */
  static create(path: string): HostFile {
    return new HostFile(openSync(path, 'wx+'), true);
  }

  stamp(): Stamp {
    return stampOf(fstatSync(this.descriptor, { bigint: true }));
  }

  size(): number {
    return fstatSync(this.descriptor).size;
  }

  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const count = readSync(this.descriptor, bytes, done, length - done, offset + done);
      if (count === 0) return bytes.slice(0, done);
      done += count;
    }
    return bytes;
  }

  write(offset: number, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, offset + done);
    }
  }

  truncate(size: number): void {
    ftruncateSync(this.descriptor, size);
  }

  sync(): void {
    fsyncSync(this.descriptor);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
