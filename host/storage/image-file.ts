import { basename } from 'node:path';
import { MEGABYTE } from '../../core/bytes';
import { MediumError, SECTOR_BYTES } from '../../core/disk/disk';
import { MAX_PLATTERS, MAX_SECTORS } from '../../core/disk/drive-types';
import {
  describeTruncation,
  HEADER_BYTES,
  type ImageLayout,
  imageSize,
  isStored,
  readLayout,
  sectorOffset,
} from '../../core/disk/image';
import { UserError } from '../../core/user-error';
import { bestEffort, causeOf, explained } from './file-errors';
import { HostFile, type Stamp, stampAt } from './host-file';
import { commit, findRecovery, type Patch, readRecovered, recover, type Recovery } from './journal';
import { holderOf, tryLock, type Unlock } from './lock';

/** The largest disk, with room for the stray bytes that some tools leave after the last sector. */
export const MAX_IMAGE_BYTES = imageSize({ platters: MAX_PLATTERS, sectors: MAX_SECTORS, driveType: 0 }) + MEGABYTE;

/** Why an image cannot be written. The message is a sentence. */
export interface ReadOnly {
  readonly cause: 'switch' | 'tab' | 'file' | 'truncated' | 'held' | 'disturbed';
  readonly message: string;
}

export type OutsideChange = 'removed' | 'replaced' | 'changed';

export const READ_ONLY_FILE: ReadOnly = { cause: 'file', message: 'The file is read-only.' };
export const PROTECT_TAB: ReadOnly = { cause: 'tab', message: 'The image is write-protected.' };
export const heldBy = (holder: string): ReadOnly => ({ cause: 'held', message: `It is in use by ${holder}.` });

const OVERTAKEN =
  'A change to this image was cut off, and another program has written to it since. Check the disk, or restore a backup.';

/** One opening of an image file, with the writer's lock if that was wanted and could be had. */
export class ImageFile {
  layout!: ImageLayout;
  /** The file as this opening last saw or left it. */
  stamp: Stamp;
  /** Something that the user should hear about the image. */
  warning: string | undefined;
  private unlock: Unlock | undefined;
  private refusal: ReadOnly | undefined;
  /** Set while the file ends in a journal that cannot be removed from here. */
  private pending: Recovery | undefined;
  private unsynced = false;

  private constructor(
    readonly path: string,
    private readonly file: HostFile,
  ) {
    this.stamp = file.stamp();
  }

  /** `holder` is what others are told while this has the lock. A reader takes it only to finish a recovery. */
  static open(path: string, holder: string, access: 'read' | 'write'): ImageFile {
    return explained(`Cannot open ${path}`, () => {
      const image = new ImageFile(path, HostFile.open(path));
      try {
        if (access === 'write' || findRecovery(image.file)) image.lock(holder);
        image.load();
        if (access === 'read') image.release();
        return image;
      } catch (error) {
        image.close();
        throw error;
      }
    });
  }

  get name(): string {
    return basename(this.path);
  }

  get holdsLock(): boolean {
    return this.unlock !== undefined;
  }

  /** What stops any change, the header's included. The write-protect tab is not among them. */
  get readOnly(): ReadOnly | undefined {
    const truncation = describeTruncation(this.layout);
    if (truncation) return { cause: 'truncated', message: truncation };
    return this.file.writable ? this.refusal : READ_ONLY_FILE;
  }

  /** Takes the file as it is now. */
  load(): void {
    this.stamp = this.file.stamp();
    this.pending = findRecovery(this.file);
    if (this.pending?.overtaken) this.warning = OVERTAKEN;
    if (this.pending && this.holdsLock) this.finishRecovery(this.pending);
    const size = this.pending?.size ?? this.file.size();
    if (size > MAX_IMAGE_BYTES) {
      throw new UserError(
        `it is larger than the ${Math.floor(MAX_IMAGE_BYTES / MEGABYTE)} MB of the largest disk image`,
      );
    }
    this.layout = readLayout(this.header(), size);
  }

  outsideChange(): OutsideChange | undefined {
    const now = stampAt(this.path);
    if (!now) return 'removed';
    if (now.identity !== this.stamp.identity) return 'replaced';
    return now.version === this.stamp.version ? undefined : 'changed';
  }

  header(): Uint8Array {
    return this.readBytes(0, HEADER_BYTES);
  }

  offsetOf(platter: number, sector: number): number {
    if (!isStored(this.layout, platter, sector)) throw new MediumError(`Sector ${sector} is not in the image.`);
    return sectorOffset(this.layout, platter, sector);
  }

  /** A sector, or the header, which is as long as one. */
  readAt(offset: number): Uint8Array {
    try {
      const bytes = this.readBytes(offset, SECTOR_BYTES);
      if (bytes.length < SECTOR_BYTES) throw new UserError('the file has been cut short');
      return bytes;
    } catch (error) {
      throw new MediumError(`Cannot read ${this.name}: ${causeOf(error)}`);
    }
  }

  /** The bytes are in the file, for any process to read, when this returns. */
  writeAt(offset: number, bytes: Uint8Array): void {
    try {
      this.unsynced = true;
      this.file.write(offset, bytes);
    } finally {
      this.stamp = this.file.stamp();
    }
  }

  commit(patches: readonly Patch[]): void {
    try {
      commit(this.file, patches);
    } finally {
      this.load();
    }
  }

  /** Makes single writes safe from a power cut too. */
  sync(): void {
    if (!this.unsynced) return;
    this.unsynced = false;
    this.file.sync();
  }

  close(): void {
    bestEffort(() => this.sync());
    this.release();
    this.file.close();
  }

  private lock(holder: string): void {
    if (!this.file.writable) return;
    this.unlock = tryLock(this.path, this.stamp.identity, holder);
    if (!this.unlock) this.refusal = heldBy(holderOf(this.stamp.identity));
  }

  private release(): void {
    this.unlock?.();
    this.unlock = undefined;
  }

  private finishRecovery(recovery: Recovery): void {
    try {
      recover(this.file, recovery);
      this.pending = undefined;
    } catch (error) {
      this.refusal = { cause: 'disturbed', message: `An unfinished change cannot be undone yet: ${causeOf(error)}.` };
    }
    this.stamp = this.file.stamp();
  }

  private readBytes(offset: number, length: number): Uint8Array {
    return this.pending ? readRecovered(this.file, this.pending, offset, length) : this.file.read(offset, length);
  }
}
