import { type Ticks, TICKS_PER_SECOND } from '../../core/clock';

/** A program that only takes a key, and then empties the keyboard, looks no more often than this. */
const IDLE_LOOKS = 3;
/** Looks that are further apart than this are not one loop's. */
const LONGEST_GAP: Ticks = 10 * TICKS_PER_SECOND;

/** Tells how long a program has kept looking for a key with `KEYIN`. */
export class Polling {
  private total = 0;
  private looks = 0;
  private firstAt: Ticks = 0;
  private lastAt: Ticks = 0;

  /** `total` is the terminal's count of looks. The result is 0 unless the program has just looked again. */
  durationAt(now: Ticks, total: number): Ticks {
    if (total === this.total) return 0;
    if (now - this.lastAt > LONGEST_GAP) this.restart();
    if (this.looks === 0) this.firstAt = now;
    this.looks += total - this.total;
    this.total = total;
    this.lastAt = now;
    return this.looks > IDLE_LOOKS ? now - this.firstAt : 0;
  }

  restart(): void {
    this.looks = 0;
  }
}
