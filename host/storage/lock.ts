// One writer for each image across processes. The lock is something that the kernel holds for the process, so it
// needs no folder and goes the moment that the process, or its worker thread, dies.
import { closeSync, constants, openSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bestEffort, errorCode } from './file-errors';
import { HostFile } from './host-file';

export type Unlock = () => void;

/** Some releases of Node pad an abstract socket's name and some do not; one that fills the field is the same in all. */
const SOCKET_NAME_BYTES = 108;
/** BSD's `open` flag that takes an advisory lock. Node does not name it. */
const O_EXLOCK = 0x20;
const NOTE_BYTES = 200;

const lockName = (identity: string): string => `mvp2200-image-${identity}`;
const notePath = (identity: string): string => join(tmpdir(), `${lockName(identity)}.holder`);

/** Only one listener can have a name. Nothing is ever said on it. */
function claimName(name: string): Unlock | undefined {
  const server = createServer((visitor) => visitor.destroy());
  // A local name is bound before `listen` returns; only the event that tells of a failure comes later.
  server.on('error', () => undefined).listen({ path: name, exclusive: true });
  server.unref();
  return server.listening ? () => server.close() : undefined;
}

function claimFile(path: string): Unlock | undefined {
  try {
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
    return () => closeSync(descriptor);
  } catch (error) {
    if (errorCode(error) === 'EAGAIN') return undefined;
    throw error;
  }
}

function claim(path: string, identity: string): Unlock | undefined {
  if (process.platform === 'linux') return claimName(`\0${lockName(identity)}`.padEnd(SOCKET_NAME_BYTES, '.'));
  if (process.platform === 'win32') return claimName(`\\\\.\\pipe\\${lockName(identity)}`);
  return claimFile(path);
}

/** Takes an image's lock unless it is held, and leaves a note of the holder's name for whoever is refused. */
export function tryLock(path: string, identity: string, holder: string): Unlock | undefined {
  const release = claim(path, identity);
  if (!release) return undefined;
  const note = notePath(identity);
  const removeNote = (): void => bestEffort(() => rmSync(note, { force: true }));
  removeNote();
  bestEffort(() => writeFileSync(note, `${holder} (process ${process.pid})`, { flag: 'wx' }));
  return () => {
    removeNote();
    release();
  };
}

/** Who holds a lock that `tryLock` refused. */
export function holderOf(identity: string): string {
  const note = readNote(identity).replace(/[^ -~]/g, '?');
  return note || 'another mvp2200 process';
}

function readNote(identity: string): string {
  let file: HostFile | undefined;
  try {
    file = HostFile.open(notePath(identity));
    return new TextDecoder().decode(file.read(0, NOTE_BYTES));
  } catch {
    return '';
  } finally {
    file?.close();
  }
}
