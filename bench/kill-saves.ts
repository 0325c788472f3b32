// Kills real saves at random moments, and checks the image each time: `npm run kill-saves -- [ROUNDS]`.
// A child saves programs as the editor does and writes sectors as BASIC does, and reports each step that it finishes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bytesOf } from '../core/bytes';
import { type Disk, SECTOR_BYTES } from '../core/disk/disk';
import { MemoryDisk } from '../core/disk/memory-disk';
import { createCatalog } from '../core/disk/tools/new-catalog';
import { putProgram } from '../core/disk/tools/programs';
import { ATOM } from '../core/language/atoms';
import { Backups } from '../host/storage/backups';
import { ImageStore } from '../host/storage/image-store';

const SECTORS = 2000;
const PROGRAMS = 5;
const LONGEST_WAIT_MS = 60;
const CHILD = '--child';

const isSectorWrite = (step: number): boolean => step % 3 === 2;

function writeSector(disk: Disk, step: number): void {
  disk.write(1, step % SECTORS, new Uint8Array(SECTOR_BYTES).fill(step));
}

/** The programs grow and shrink, so some saves replace a file and some move it. */
function saveProgram(disk: Disk, step: number): void {
  const body = Uint8Array.of(ATOM.REM, ...bytesOf(`STEP ${step} `.padEnd(100, '*')));
  const lines = Array.from({ length: 1 + ((step * 37) % 120) }, (_, number) => ({ number, body }));
  putProgram(disk, 0, `PROG${step % PROGRAMS}`, lines);
}

function imageAfter(steps: number): Uint8Array {
  const disk = MemoryDisk.blank(SECTORS, 2);
  createCatalog(disk, 0);
  for (let step = 0; step < steps; step++) (isSectorWrite(step) ? writeSector : saveProgram)(disk, step);
  return disk.bytes;
}

function openStore(folder: string): { store: ImageStore; path: string } {
  const store = new ImageStore({ holder: 'kill-saves', backups: new Backups(join(folder, 'backups')) });
  return { store, path: join(folder, 'disk.wvd') };
}

function saveForEver(folder: string): never {
  const { store, path } = openStore(folder);
  const drive = store.mount(path, '310');
  for (let step = 0; ; step++) {
    writeSync(process.stdout.fd, '.');
    if (isSectorWrite(step)) writeSector(drive, step);
    else store.change(path, (draft) => saveProgram(draft, step));
  }
}

/** Gives the number of steps that the child said it had finished. */
async function killSaver(folder: string): Promise<number> {
  const child = spawn(process.execPath, [process.argv[1], CHILD, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let begun = 0;
  child.stdout.on('data', (dots: Buffer) => (begun += dots.length));
  await Promise.race([once(child.stdout, 'data'), closed]);
  await sleep(Math.random() * LONGEST_WAIT_MS);
  child.kill('SIGKILL');
  const [, signal] = await closed;
  if (signal !== 'SIGKILL') throw new Error('The child ended by itself.');
  return begun - 1;
}

async function round(folder: string): Promise<string> {
  const { store, path } = openStore(folder);
  const original = imageAfter(0);
  writeFileSync(path, original);
  const finished = await killSaver(folder);
  const hadJournal = statSync(path).size > original.length;

  const drive = store.mount(path, '310');
  const stillLocked = drive.writeProtected;
  drive.close();
  const image = readFileSync(path);
  const backups = store.backupsOf(path);
  if (stillLocked) return 'FAILED: the lock was not cleared';
  if (!backups.every((backup) => readFileSync(backup.path).equals(original))) return 'FAILED: a backup is damaged';
  if (backups.length === 0 && !image.equals(original)) return 'FAILED: changed with no backup';
  const where = hadJournal ? 'with a journal in the file' : 'with no journal';
  if (image.equals(imageAfter(finished))) return `${where}: the interrupted step is absent`;
  if (image.equals(imageAfter(finished + 1))) return `${where}: the interrupted step is whole`;
  return 'FAILED: the image is damaged';
}

async function main(rounds: number): Promise<void> {
  const outcomes = new Map<string, number>();
  for (let i = 0; i < rounds; i++) {
    const folder = mkdtempSync(join(tmpdir(), 'mvp2200-kill-'));
    const outcome = await round(folder);
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    if (outcome.startsWith('FAILED')) {
      console.error(`${outcome}; see ${folder}`);
      process.exitCode = 1;
    } else rmSync(folder, { recursive: true });
  }
  for (const [outcome, count] of [...outcomes].sort()) console.log(`${String(count).padStart(6)}  ${outcome}`);
}

if (process.argv[2] === CHILD) saveForEver(process.argv[3]);
else await main(Number(process.argv[2] ?? 1000));
