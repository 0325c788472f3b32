import type { Ticks } from '../clock';
import type { SliceListener } from '../machine/engine';
import type { PartitionIndex } from '../partitions/configuration';
import type { ControlArea } from '../partitions/control-area';
import type { BusWatcher } from './bus';
import { type CardClock, Channel, CHANNEL_BITS } from './cards/multiplexer';

/** This many polls of the multiplexers in a row, with nothing else on the bus, mean that nothing can run. */
const IDLE_POLLS = 16;

/**
 * Follows Wang's scheduler by what it does on the bus, which needs no address in any release's microcode. It starts the
 * one-shot for each time slice, and polls the multiplexers for events between slices.
 */
export class SchedulerWatch implements BusWatcher {
  onSlice: SliceListener | undefined;
  /** How many time slices have ended. */
  slices = 0;
  /** Makes the processor stop as each slice ends. */
  stopsAtSlices = false;
  private polls = 0;
  private sliceStart: Ticks | undefined;
  private lastStarted: PartitionIndex = 0;
  private readonly deferred: (() => void)[] = [];

  constructor(
    private readonly clock: CardClock,
    private readonly area: ControlArea,
  ) {}

  get isIdle(): boolean {
    return this.polls >= IDLE_POLLS;
  }

  /** The partition that the system calls current. On Wang's system, 09A4 holds that and not a terminal. */
  private get current(): PartitionIndex {
    return this.area.currentTerminal.get();
  }

  /** Whether the processor holds a partition's registers. A new current partition's are still being fetched. */
  isLoaded(partition: PartitionIndex): boolean {
    return partition === this.current && partition === this.lastStarted;
  }

  /** Something has changed that the scheduler must be given time to notice. */
  rouse(): void {
    this.polls = 0;
  }

  /** Acts when the scheduler next looks for keys, as no partition is running then. */
  betweenSlices(action: () => void): void {
    this.deferred.push(action);
    this.rouse();
  }

  selected(address: number): void {
    if ((address & CHANNEL_BITS) !== Channel.Events) return this.rouse();
    this.endSlice();
    while (this.deferred.length > 0) this.deferred.shift()?.();
    if (++this.polls >= IDLE_POLLS) this.clock.stopBy(this.clock.now);
  }

  timerStarted(): void {
    this.endSlice();
    this.sliceStart = this.clock.now;
    this.lastStarted = this.current;
  }

  private endSlice(): void {
    if (this.sliceStart === undefined) return;
    const { now } = this.clock;
    this.onSlice?.(this.lastStarted, this.sliceStart, now);
    this.sliceStart = undefined;
    this.slices++;
    if (this.stopsAtSlices) this.clock.stopBy(now);
  }
}
