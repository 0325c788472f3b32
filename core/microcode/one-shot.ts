import { NEVER, type Ticks, TICKS_PER_MS } from '../clock';
import { TIMER } from './processor/registers';
import type { ProcessorState } from './processor/state';

/** Nominally 30 ms. Wang allowed 20 to 35, and gave this as the average. */
const INTERVAL: Ticks = 27 * TICKS_PER_MS;

/** The timer that measures out time slices. Microcode starts it, and polls a bit of SH. */
export class OneShot {
  endsAt: Ticks = NEVER;

  constructor(private readonly state: ProcessorState) {}

  start(): void {
    this.endsAt = this.state.now + INTERVAL;
    this.state.setStatus(TIMER, true);
    this.state.stopBy(this.endsAt);
  }

  advance(): void {
    if (this.state.now < this.endsAt) return;
    this.endsAt = NEVER;
    this.state.setStatus(TIMER, false);
  }
}
