import { sameBytes } from '../bytes';
import { type Disk, MediumError, SECTOR_BYTES } from './disk';
import { type DriveAddress, driveAt } from './drives';
import { numberAt } from './index-format';

/** An OBS is a wake-up while the address latch has both these bits. */
const WAKE_UP = 0xa0;
/** In a CBS. The other bits hog and release the disk, which means nothing with one processor. */
const ABANDON = 0x01;

/** The controller tells the boot PROM and the menu that it is dumb, and every other host that it is intelligent. */
const OLD_HOST = 0x00;
const DUMB = 0xc0;
const INTELLIGENT = 0xd0;

const Command = { read: 0x00, special: 0x20, write: 0x40, compare: 0x80 } as const;
const COMMAND_BITS = 0xe0;
const REMOVABLE = 0x10;
const PLATTER_BITS = 0x0f;
const Special = { copy: 0x01, format: 0x02, startWrites: 0x10, endWrites: 0x11, verify: 0x12 } as const;
const SPECIAL_ADDRESS_BYTES = 3;

const GOOD = 0x00;
/** The answer to a sector's address in a read, write or compare. */
const Seek = { pastEnd: 0x01, noDisk: 0x02 } as const;
/** The answer to a sector's address in a copy or verify. */
const Range = { noSector: 0x01, noPlatter: 0x02 } as const;
/** The answer once the work is done. */
const Result = { writeProtected: 0x01, different: 0x01, failed: 0x02, badSum: 0x04 } as const;

/** Where a command byte points. The disk is looked up at each use, since it may be ejected at any moment. */
interface Surface {
  readonly drive: DriveAddress | undefined;
  readonly platter: number;
}

/** What the controller needs of the drives. */
export interface DiskSource {
  diskIn(drive: DriveAddress): Disk | undefined;
}

function sumOf(data: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < data.length; i++) sum += data[i];
  return sum & 0xff;
}

/**
 * What the controller has to send. Each strobe empties it, and the longest answer is a status, a sector and its sum.
 */
class Replies {
  private readonly bytes = new Uint8Array(1 + SECTOR_BYTES + 1);
  private length = 0;
  private sent = 0;

  push(byte: number): void {
    this.bytes[this.length++] = byte;
  }

  pushSector(data: Uint8Array): void {
    this.bytes.set(data, this.length);
    this.length += data.length;
    this.push(sumOf(data));
  }

  take(): number | undefined {
    return this.sent < this.length ? this.bytes[this.sent++] : undefined;
  }

  clear(): void {
    this.length = this.sent = 0;
  }
}

/** An intelligent disk controller with four drives. It works at once, so it is never busy. */
export class DiskController {
  private busAddress = 0;
  private addressBytes = 2;
  private readonly replies = new Replies();
  /** Takes the processor's next byte. Until a wake-up there is nothing to. */
  private next: ((byte: number) => void) | undefined;

  constructor(private readonly drives: DiskSource) {}

  /** A controller answers whatever the top two bits are: they pick the second pair of drives, and ask to hog. */
  static addresses(base: number): number[] {
    return [0x00, 0x40, 0x80, 0xc0].map((top) => top | base);
  }

  select(address: number): void {
    this.busAddress = address;
  }

  isReady(): boolean {
    return true;
  }

  output(byte: number, latch: number): void {
    this.replies.clear();
    if ((latch & WAKE_UP) === WAKE_UP) this.wakeUp(byte);
    else this.next?.(byte);
  }

  control(byte: number): void {
    if (byte & ABANDON) this.reset();
  }

  input(): number | undefined {
    return this.replies.take();
  }

  reset(): void {
    this.replies.clear();
    this.next = undefined;
  }

  private wakeUp(host: number): void {
    this.addressBytes = host === OLD_HOST ? 2 : 3;
    this.replies.push(host === OLD_HOST ? DUMB : INTELLIGENT);
    this.awaitCommand();
  }

  private awaitCommand(): void {
    this.next = (command) => this.start(command);
  }

  /** Collects bytes. Unless `then` asks for more, the command ends with them. */
  private receive(count: number, echoed: boolean, then: (bytes: Uint8Array) => void): void {
    const bytes = new Uint8Array(count);
    let received = 0;
    this.next = (byte) => {
      bytes[received++] = byte;
      if (echoed) this.replies.push(byte);
      if (received < count) return;
      this.awaitCommand();
      then(bytes);
    };
  }

  /** Takes a sector's address and answers it. A bad status ends the command. */
  private receiveSector(width: number, status: (sector: number) => number, then: (sector: number) => void): void {
    this.receive(width, true, (bytes) => {
      const sector = numberAt(bytes, 0, width);
      const answer = status(sector);
      this.replies.push(answer);
      if (answer === GOOD) then(sector);
    });
  }

  /** Waits for the byte that means "go", whatever its value. */
  private onGo(work: () => void): void {
    this.receive(1, false, work);
  }

  private receiveData(result: (data: Uint8Array, sum: number) => number): void {
    this.receive(SECTOR_BYTES + 1, false, (bytes) => {
      this.replies.push(result(bytes.subarray(0, SECTOR_BYTES), bytes[SECTOR_BYTES]));
    });
  }

  private surfaceOf(command: number): Surface {
    return { drive: driveAt(this.busAddress, (command & REMOVABLE) !== 0), platter: command & PLATTER_BITS };
  }

  private diskOf({ drive }: Surface): Disk | undefined {
    return drive && this.drives.diskIn(drive);
  }

  private start(command: number): void {
    const surface = this.surfaceOf(command);
    const kind = command & COMMAND_BITS;
    const known = Object.values<number>(Command).includes(kind);
    this.replies.push(known ? command : command ^ 0xff);
    if (kind === Command.special) {
      this.receive(1, false, ([code]) => this.startSpecial(code, surface));
    } else if (known) {
      const status = (sector: number): number => this.seekStatus(surface, sector);
      this.receiveSector(this.addressBytes, status, (sector) => this.transfer(kind, surface, sector));
    }
  }

  private seekStatus(surface: Surface, sector: number): number {
    const disk = this.diskOf(surface);
    if (!disk || surface.platter >= disk.platters) return Seek.noDisk;
    return sector < disk.sectors ? GOOD : Seek.pastEnd;
  }

  private transfer(kind: number, surface: Surface, sector: number): void {
    if (kind === Command.write) {
      return this.receiveData((data, sum) => (sum === sumOf(data) ? this.write(surface, sector, data) : Result.badSum));
    }
    this.onGo(() => {
      const found = this.read(surface, sector);
      const stored = found ?? new Uint8Array(SECTOR_BYTES);
      this.replies.push(found ? GOOD : Result.failed);
      if (kind === Command.read) return this.replies.pushSector(stored);
      this.receiveData((data, sum) => {
        if (sum !== sumOf(stored)) return Result.badSum;
        return sameBytes(data, stored) ? GOOD : Result.different;
      });
    });
  }

  private startSpecial(code: number, surface: Surface): void {
    this.replies.push(Object.values<number>(Special).includes(code) ? code : code ^ 0xff);
    if (code === Special.copy) this.receiveRange(surface, Range.noSector, (...range) => this.copy(surface, ...range));
    if (code === Special.verify)
      this.receiveRange(surface, Range.noPlatter, (...range) => this.verify(surface, ...range));
    if (code === Special.format) this.onGo(() => this.replies.push(this.format(surface)));
    // A run of writes is only a hint that the controller may buffer them.
    if (code === Special.startWrites) this.onGo(() => undefined);
    if (code === Special.endWrites) {
      this.onGo(() => this.replies.push(this.diskOf(surface)?.writeProtected ? Result.writeProtected : GOOD));
    }
  }

  private rangeStatus(surface: Surface, sector: number): number {
    const disk = this.diskOf(surface);
    if (!disk || sector >= disk.sectors) return Range.noSector;
    return surface.platter < disk.platters ? GOOD : Range.noPlatter;
  }

  private receiveRange(surface: Surface, badEnd: number, then: (first: number, last: number) => void): void {
    const firstStatus = (sector: number): number => this.rangeStatus(surface, sector);
    const lastStatus = (sector: number): number => (firstStatus(sector) === GOOD ? GOOD : badEnd);
    this.receiveSector(SPECIAL_ADDRESS_BYTES, firstStatus, (first) => {
      this.receiveSector(SPECIAL_ADDRESS_BYTES, lastStatus, (last) => then(first, last));
    });
  }

  /** The target comes as a read command, perhaps after the processor has selected the other pair of drives. */
  private copy(source: Surface, first: number, last: number): void {
    this.receive(1, true, ([command]) => {
      const target = this.surfaceOf(command);
      const status = (start: number): number => this.rangeStatus(target, start + Math.max(0, last - first));
      this.receiveSector(SPECIAL_ADDRESS_BYTES, status, (start) => {
        this.onGo(() =>
          this.replies.push(this.fill(target, start, last - first + 1, (i) => this.read(source, first + i))),
        );
      });
    });
  }

  /** Answers with the first sector that cannot be read and the reason, or with four zeros. */
  private verify(surface: Surface, first: number, last: number): void {
    this.onGo(() => {
      let sector = first;
      while (sector <= last && this.read(surface, sector)) sector++;
      const reply = sector > last ? [0, 0, 0, GOOD] : [0, sector >> 8, sector & 0xff, Result.badSum];
      for (const byte of reply) this.replies.push(byte);
    });
  }

  private format(surface: Surface): number {
    const disk = this.diskOf(surface);
    const blank = new Uint8Array(SECTOR_BYTES);
    return disk ? this.fill(surface, 0, disk.sectors, () => blank) : Result.writeProtected;
  }

  /** Writes consecutive sectors in ascending order, and stops at the first failure. */
  private fill(surface: Surface, start: number, count: number, data: (i: number) => Uint8Array | undefined): number {
    let result = GOOD;
    for (let i = 0; i < count && result === GOOD; i++) {
      const sector = data(i);
      result = sector ? this.write(surface, start + i, sector) : Result.failed;
    }
    return result;
  }

  private read(surface: Surface, sector: number): Uint8Array | undefined {
    return this.attempt(surface, sector, (disk) => disk.read(surface.platter, sector));
  }

  private write(surface: Surface, sector: number, data: Uint8Array): number {
    const result = this.attempt(surface, sector, (disk) => {
      if (disk.writeProtected) return Result.writeProtected;
      disk.write(surface.platter, sector, data);
      return GOOD;
    });
    return result ?? Result.failed;
  }

  /** Undefined if the disk has gone since the command began, or its storage fails. */
  private attempt<T>(surface: Surface, sector: number, work: (disk: Disk) => T): T | undefined {
    const disk = this.diskOf(surface);
    if (!disk || this.seekStatus(surface, sector) !== GOOD) return undefined;
    try {
      return work(disk);
    } catch (error) {
      if (error instanceof MediumError) return undefined;
      throw error;
    }
  }
}
