import { BLANK } from '../bytes';
import { NEVER, type Ticks, TICKS_PER_SECOND } from '../clock';
import { Control } from './codes';

/** Eleven bits a byte, at 19,200 baud. */
export const TICKS_PER_BYTE: Ticks = Math.round((TICKS_PER_SECOND * 11) / 19_200);
export const FULL_MARK = 250;

const TICKS_PER_PAUSE: Ticks = Math.round(TICKS_PER_SECOND / 6);
const LONGEST_RUN = 80;
const BYTES_PER_RUN = 3;
const BYTES_PER_RUN_OF_BLANKS = 2;

/** The far end of a serial line. */
interface Receiver {
  receive(code: number): void;
}

/**
 * What a multiplexer port has yet to send. Each code is stamped with the time at which it will have arrived, so
 * nothing has to happen until someone calls `advance`.
 */
export class OutputBuffer {
  /** When the last code written arrives, or arrived. */
  emptyAt: Ticks = 0;
  /** Once full, a buffer stays so until it is empty. It still takes all that is written. */
  isFull = false;

  private now: Ticks = 0;
  private codes: number[] = [];
  private arrivals: Ticks[] = [];
  private head = 0;
  private tail = 0;
  private runLength = 0;

  constructor(private readonly receiver: Receiver) {}

  get isEmpty(): boolean {
    return this.head === this.tail;
  }

  /** When it will be empty, or `NEVER` if it is. */
  get nextEvent(): Ticks {
    return this.isEmpty ? NEVER : this.emptyAt;
  }

  /** Writes at the time of the last `advance`. */
  write(code: number): void {
    const repeats = !this.isEmpty && this.codes[this.tail - 1] === code && this.runLength < LONGEST_RUN;
    this.runLength = repeats ? this.runLength + 1 : 1;
    // The multiplexer packs a run of one code, so its later members take no time on the line.
    const isFree = this.runLength > (code === BLANK ? BYTES_PER_RUN_OF_BLANKS : BYTES_PER_RUN);
    this.append(code, isFree ? 0 : TICKS_PER_BYTE);
  }

  repeat(code: number, count: number): void {
    for (let i = 0; i < count; i++) this.write(code);
  }

  /** Holds back all that follows, as `SELECT P` does. */
  pause(sixthsOfSecond: number): void {
    if (sixthsOfSecond > 0) this.append(Control.NOTHING, sixthsOfSecond * TICKS_PER_PAUSE);
  }

  /** Delivers all that has arrived by this time. */
  advance(now: Ticks): void {
    this.now = now;
    if (this.isEmpty) return;
    while (this.head < this.tail && this.arrivals[this.head] <= now) this.receiver.receive(this.codes[this.head++]);
    if (this.isEmpty) this.discard();
    else if (this.head > FULL_MARK && this.head > this.tail - this.head) this.compact();
  }

  discard(): void {
    this.head = this.tail = 0;
    this.isFull = false;
    this.emptyAt = Math.min(this.emptyAt, this.now);
  }

  private append(code: number, duration: Ticks): void {
    this.emptyAt = Math.max(this.emptyAt, this.now) + duration;
    this.codes[this.tail] = code;
    this.arrivals[this.tail++] = this.emptyAt;
    if (this.tail - this.head >= FULL_MARK) this.isFull = true;
  }

  private compact(): void {
    this.codes = this.codes.slice(this.head, this.tail);
    this.arrivals = this.arrivals.slice(this.head, this.tail);
    this.tail -= this.head;
    this.head = 0;
  }
}
