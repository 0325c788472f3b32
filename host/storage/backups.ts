// Backups: a folder for each image, holding plain copies of it that are named by the time when they were made.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { bestEffort, explained } from './file-errors';
import type { Stamp } from './host-file';
import { copyWhole, PARTIAL_SUFFIX } from './whole-files';

export interface Backup {
  /** Names it among its image's backups. */
  readonly id: string;
  readonly path: string;
  /** When it was made, in milliseconds since 1970. */
  readonly time: number;
  readonly bytes: number;
}

interface BackupLimits {
  readonly perImage: number;
  readonly totalBytes: number;
}

const BACKUP_LIMITS: BackupLimits = { perImage: 10, totalBytes: 2 * 1024 ** 3 };
/** A run of `disk` commands shares one backup, and does not push the older ones out. */
const SHARED_FOR_MS = 30 * 60_000;

/** Says which image a folder is for, and how mvp2200 last left it. */
const RECORD = 'image.txt';
const IMAGE_FOLDER = /-[0-9a-f]{12}$/;
const BACKUP_NAME = /^(\d{4}-\d\d-\d\d) (\d\d)(\d\d)(\d\d\.\d{3}Z)/;

const nameAt = (time: number): string => new Date(time).toISOString().replace('T', ' ').replaceAll(':', '');
const recordOf = (image: string, stamp: Stamp): string => `${realPath(image)}\n${stamp.identity} ${stamp.version}\n`;
const entriesOf = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** The file itself may be gone: that is when its backups matter most. */
function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** Newest first. Nothing else in the folder is ever counted or removed. */
function backupsIn(folder: string): Backup[] {
  const backups = entriesOf(folder).flatMap((id) => {
    const parts = BACKUP_NAME.exec(id);
    const path = join(folder, id);
    const stats = parts && statSync(path, { throwIfNoEntry: false });
    return stats ? [{ id, path, time: Date.parse(`${parts[1]}T${parts.slice(2).join(':')}`), bytes: stats.size }] : [];
  });
  return backups.sort((a, b) => b.time - a.time);
}

export class Backups {
  constructor(
    readonly folder: string,
    private readonly limits: BackupLimits = BACKUP_LIMITS,
    private readonly now: () => number = Date.now,
  ) {}

  /** Newest first. */
  list(image: string): Backup[] {
    return explained(`Cannot read the backups in ${this.folder}`, () => backupsIn(this.folderOf(image)));
  }

  /** Backs an image up, unless that was done a moment ago and only mvp2200 has changed it since. */
  ensure(image: string, stamp: Stamp): void {
    const [newest] = this.list(image);
    const isRecent = newest && Math.abs(this.now() - newest.time) < SHARED_FOR_MS;
    if (!isRecent || this.readRecord(image) !== recordOf(image, stamp)) this.make(image);
  }

  /** The caller holds the image's lock. */
  make(image: string): void {
    explained(`no backup could be kept in ${this.folder}`, () => {
      const folder = this.folderOf(image);
      mkdirSync(folder, { recursive: true });
      for (const name of entriesOf(folder)) if (name.endsWith(PARTIAL_SUFFIX)) rmSync(join(folder, name));
      const time = Math.max(this.now(), (backupsIn(folder)[0]?.time ?? 0) + 1);
      copyWhole(image, join(folder, nameAt(time) + extname(image)));
      bestEffort(() => this.prune(folder));
    });
  }

  /** Notes the state in which a change has left an image. */
  record(image: string, stamp: Stamp): void {
    bestEffort(() => writeFileSync(join(this.folderOf(image), RECORD), recordOf(image, stamp)));
  }

  private readRecord(image: string): string {
    let record = '';
    bestEffort(() => (record = readFileSync(join(this.folderOf(image), RECORD), 'utf8')));
    return record;
  }

  private folderOf(image: string): string {
    const path = realPath(image);
    const name = basename(path).replace(/[^\p{L}\p{N}._ -]/gu, '_');
    return join(this.folder, `${name.slice(0, 40)}-${createHash('sha256').update(path).digest('hex').slice(0, 12)}`);
  }

  /** An image's first backup is the disk as its owner brought it, so that is the last to go. */
  private prune(folder: string): void {
    const own = backupsIn(folder);
    for (const backup of own.slice(this.limits.perImage - 1, -1)) rmSync(backup.path);

    const all = entriesOf(this.folder)
      .filter((name) => IMAGE_FOLDER.test(name))
      .map((name) => backupsIn(join(this.folder, name)));
    const oldestFirst = (backups: Backup[]): Backup[] => backups.sort((a, b) => a.time - b.time);
    const later = oldestFirst(all.flatMap((backups) => backups.slice(0, -1)));
    const firsts = oldestFirst(all.flatMap((backups) => backups.slice(-1)));
    let total = all.flat().reduce((sum, backup) => sum + backup.bytes, 0);
    for (const backup of [...later, ...firsts]) {
      if (total <= this.limits.totalBytes) return;
      if (backup.path === own[0].path) continue;
      rmSync(backup.path, { force: true });
      total -= backup.bytes;
    }
  }
}
