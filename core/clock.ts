/** Emulated time, the only clock in `core`, in whole units of 100 ns. */
export type Ticks = number;

export const TICKS_PER_MICROSECOND: Ticks = 10;
export const TICKS_PER_MS: Ticks = 10_000;
export const TICKS_PER_SECOND: Ticks = 10_000_000;

/** The time of something that is not going to happen. */
export const NEVER: Ticks = Infinity;
