import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { MediumError } from '../../core/disk/disk';
import type { DriveAddress } from '../../core/disk/drives';
import { UserError } from '../../core/user-error';
import type { Backup, Backups } from './backups';
import { cannotChange, Draft, type ImageDraft, type ImageView } from './draft';
import { explained } from './file-errors';
import { HostFile, sameStamp, type Stamp, stampAt } from './host-file';
import { heldBy, ImageFile, READ_ONLY_FILE, type ReadOnly } from './image-file';
import { holderOf, tryLock, type Unlock } from './lock';
import { MountedImage, type MountOwner } from './mounted-image';
import { copyWhole, createWhole } from './whole-files';

interface StoreOptions {
  /** What a second writer is told, such as 'mvp2200 script'. */
  readonly holder: string;
  /** Without this, none are made. */
  readonly backups?: Backups;
  /** Has the machine finish any statement that is using a drive, before its image is changed. False if it cannot. */
  readonly finishDiskWork?: (drive: DriveAddress) => boolean;
  /** Told when a mounted image cannot be written, or another program has removed, replaced or changed it. */
  readonly onProblem?: (message: string, mount: MountedImage) => void;
  /** Told when such a message no longer holds, because the image was ejected or mounted again. */
  readonly onProblemOver?: (message: string) => void;
}

interface Watch {
  readonly path: string;
  readonly listener: () => void;
  stamp: Stamp | undefined;
}

/** How often a look is begun again because another process wrote during it. */
const READ_ATTEMPTS = 5;

/**
 * The one owner of disk images in a process. Drives mount them; the editor, the library and `disk` read and change them
 * by path, and reach the mounted file whatever path names it. Every failure is a `UserError`.
 */
export class ImageStore {
  private readonly mounts = new Set<MountedImage>();
  private readonly watches = new Set<Watch>();
  /** By identity, the version in which this store left each file that it has written. These need no new backup. */
  private readonly versions = new Map<string, string>();
  /** Identities written since the last poll: a file's time is too coarse to show every write. */
  private readonly written = new Set<string>();

  private readonly owner: MountOwner = {
    open: ({ path, drive, protectSwitch }) =>
      ImageFile.open(path, `drive /${drive} of ${this.options.holder}`, protectSwitch ? 'read' : 'write'),
    write: (image, write) => this.write(image, write),
    close: (image) => this.closeFile(image),
    ejected: (mount) => this.mounts.delete(mount),
    report: (mount, message) => this.options.onProblem?.(message, mount),
    withdraw: (message) => this.options.onProblemOver?.(message),
  };

  constructor(private readonly options: StoreOptions) {}

  /** Opens an image for a drive, which is its one writer until it closes it. See the result's `readOnly`. */
  mount(path: string, drive: DriveAddress, options: { readonly writeProtected?: boolean } = {}): MountedImage {
    const mount = new MountedImage(this.owner, resolve(path), drive, options.writeProtected ?? false);
    this.mounts.add(mount);
    const { warning } = new Draft(mount.file, undefined);
    if (warning) this.owner.report(mount, warning);
    return mount;
  }

  /** Looks at an image. `look` must not keep the view, and is run again if another process writes meanwhile. */
  read<T>(path: string, look: (image: ImageView) => T): T {
    for (let attempt = 1; ; attempt++) {
      const outcome = this.using(path, 'read', (image, refusal) => {
        const stands = (): boolean => attempt === READ_ATTEMPTS || !image.outsideChange();
        try {
          const result = look(new Draft(image, refusal));
          return stands() ? { result } : undefined;
        } catch (error) {
          if (stands()) throw error;
          return undefined;
        }
      });
      if (outcome) return outcome.result;
    }
  }

  /** Stores all that `edit` writes, or none of it: none if `edit` throws, or this does. */
  change<T>(path: string, edit: (image: ImageDraft) => T): T {
    this.awaitDrives(path);
    const result = this.using(path, 'write', (image, refusal) => {
      if (refusal) throw new UserError(cannotChange(path, refusal));
      const draft = new Draft(image, undefined);
      const edited = edit(draft);
      const patches = draft.patches();
      if (patches.length > 0) explained(`Cannot change ${path}`, () => this.write(image, () => image.commit(patches)));
      return edited;
    });
    this.tellWatchers();
    return result;
  }

  /** Makes an image from its bytes, such as a `MemoryDisk`'s. It appears whole or not at all, and replaces nothing. */
  create(path: string, bytes: Uint8Array): void {
    explained(`Cannot create ${path}`, () => {
      if (stampAt(path)) throw new UserError('a file of that name already exists');
      createWhole(path, bytes);
    });
    const stamp = stampAt(path);
    if (stamp) this.versions.set(stamp.identity, stamp.version);
    this.tellWatchers();
  }

  /** Newest first. The image itself need not exist any more. */
  backupsOf(path: string): Backup[] {
    return this.options.backups?.list(path) ?? [];
  }

  /** Puts a backup in the image's place, in its drives too, after backing up what was there. */
  restore(path: string, backupId: string): void {
    const backup = this.backupsOf(path).find(({ id }) => id === backupId);
    if (!backup) throw new UserError(`${path} has no backup "${backupId}".`);
    this.awaitDrives(path);
    const mounts = this.mountsAt(path);
    for (const mount of mounts) mount.closeFile();
    try {
      explained(`Cannot restore ${path}`, () => this.replace(path, backup));
    } finally {
      for (const mount of mounts) this.remount(mount);
      this.tellWatchers();
    }
  }

  /** Calls `listener` after the file has changed or gone: at once for `change`, else at the next `poll`. */
  watch(path: string, listener: () => void): () => void {
    const watch = { path, listener, stamp: stampAt(path) };
    this.watches.add(watch);
    return () => this.watches.delete(watch);
  }

  /** Call about once a second. It notices outside changes, flushes the drives and tells watchers. */
  poll(): void {
    for (const mount of this.mounts) {
      mount.check();
      try {
        mount.flush();
      } catch (error) {
        // The mount has reported it.
        if (!(error instanceof MediumError)) throw error;
      }
    }
    this.tellWatchers();
  }

  /** Closes every mounted image. */
  close(): void {
    for (const mount of this.mounts) mount.close();
  }

  /**
   * Wang's `SAVE` takes its sectors long before it says so in the index, and a change in between would take them too.
   */
  private awaitDrives(path: string): void {
    for (const { drive } of this.mountsOf(stampAt(path)?.identity)) {
      if (this.options.finishDiskWork?.(drive) !== false) continue;
      throw new UserError(
        `Cannot change ${path}: a program is busy with drive /${drive}. Try again when it has finished.`,
      );
    }
  }

  /** Lends the file of the drive that holds the image, or else opens it for the occasion. */
  private using<T>(path: string, access: 'read' | 'write', work: (image: ImageFile, refusal?: ReadOnly) => T): T {
    const mounts = this.mountsAt(path);
    for (const mount of mounts) mount.check();
    const objection = mounts.find((mount) => mount.objection)?.objection;
    const held = mounts.find(({ file }) => file.holdsLock && !file.outsideChange())?.file;
    const image = held ?? ImageFile.open(path, this.options.holder, access);
    try {
      return work(image, objection ?? image.readOnly);
    } finally {
      if (!held) this.closeFile(image);
    }
  }

  private write(image: ImageFile, write: () => void): void {
    const { identity, version } = image.stamp;
    if (this.versions.get(identity) !== version) {
      this.options.backups?.ensure(image.path, image.stamp);
      this.options.backups?.record(image.path, image.stamp);
    }
    // An edit or a backup can take a while.
    if (image.outsideChange()) throw new UserError('another program has just changed the file');
    try {
      write();
    } finally {
      this.versions.set(identity, image.stamp.version);
      this.written.add(identity);
      for (const mount of this.mountsOf(identity)) if (!mount.file.holdsLock) mount.follow();
    }
  }

  private closeFile(image: ImageFile): void {
    const { identity, version } = image.stamp;
    if (image.holdsLock && this.versions.get(identity) === version)
      this.options.backups?.record(image.path, image.stamp);
    image.close();
  }

  private mountsOf(identity: string | undefined): MountedImage[] {
    return [...this.mounts].filter((mount) => mount.file.stamp.identity === identity);
  }

  /**
   * A drive whose file has been replaced still counts: it must not be left reading one disk while the other changes.
   */
  private mountsAt(path: string): MountedImage[] {
    const identity = stampAt(path)?.identity;
    return [...this.mounts].filter((mount) => mount.path === resolve(path) || mount.file.stamp.identity === identity);
  }

  private replace(path: string, backup: Backup): void {
    if (!stampAt(path)) return copyWhole(backup.path, path);
    const unlock = this.lockForReplacing(path);
    try {
      copyWhole(backup.path, realpathSync.native(path), () => this.options.backups?.make(path));
    } finally {
      unlock();
    }
  }

  /** The file may be too damaged to open as an image. */
  private lockForReplacing(path: string): Unlock {
    const file = HostFile.open(path);
    const { identity } = file.stamp();
    file.close();
    if (!file.writable) throw new UserError(READ_ONLY_FILE.message);
    const unlock = tryLock(path, identity, this.options.holder);
    if (!unlock) throw new UserError(heldBy(holderOf(identity)).message);
    return unlock;
  }

  private remount(mount: MountedImage): void {
    try {
      mount.remount();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.owner.report(mount, error.message);
    }
  }

  private tellWatchers(): void {
    const due = [...this.watches].filter((watch) => {
      const before = watch.stamp;
      watch.stamp = stampAt(watch.path);
      return !sameStamp(before, watch.stamp) || this.written.has(watch.stamp?.identity ?? '');
    });
    this.written.clear();
    for (const watch of due) watch.listener();
  }
}
