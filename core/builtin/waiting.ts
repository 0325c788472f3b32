import { STATUS } from '../partitions/bits';
import type { Partition } from './partition';

/**
 * Thrown to end a partition's turn. Whatever it was doing starts again from the beginning at its next turn, so a
 * statement must claim all that it needs before it changes anything.
 */
export const SUSPENDED = Symbol('suspended');

/** Ends the turn. `status` is what 0940 shows until something wakes the partition. */
export function suspend(partition: Partition, status: number): never {
  partition.area.status.set(partition.index, status);
  partition.system.pollSoon();
  throw SUSPENDED;
}

/** Puts it on the woken queue. It looks again at what it waited for, so waking it needlessly does no harm. */
export function wake(partition: Partition): void {
  partition.area.status.set(partition.index, STATUS.woken);
  partition.system.pollSoon();
}

/** Ends the turn after this statement. The partition stays able to run. */
export function giveUpTurn(partition: Partition): void {
  partition.givesUpTurn = true;
  partition.leaveStatements();
}
