import type { Partition } from './partition';

export interface Interrupt {
  /** The low two digits of a device's address, or 'alert'. */
  readonly source: number | 'alert';
  enabled: boolean;
  /** A line of the text that defined the interrupt, which may be a global partition's. */
  handler: { readonly line: number; readonly owner: Partition };
}

/** What `SELECT ON`, `SELECT OFF` and `$ALERT` have set. Whatever unresolves the program empties it. */
export class InterruptTable {
  /** In order of priority. */
  readonly entries: Interrupt[] = [];
  hasBeenEnabled = false;
  suspended = false;
  /** Only `RETURN` and `RETURN CLEAR` end a handler: an error, `END` and `RETURN CLEAR ALL` leave this set. */
  inHandler = false;
  alerted = false;

  /** Whether the table is looked at between statements. */
  get isArmed(): boolean {
    return this.hasBeenEnabled && !this.suspended && !this.inHandler;
  }
}
