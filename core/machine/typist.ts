import type { Key } from '../terminal/keys';
import type { Terminal } from '../terminal/terminal';
import { MAX_TYPED_KEYS } from '../terminal/typing';

/**
 * Types a long run of keys at a terminal without losing any. It never types ahead, because `CLEAR` and a refused key
 * empty the queue: a key is given only when something is waiting to take it.
 */
export class Typist {
  /** How many of the keys have been typed. */
  typed = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly keys: Key[],
    /** A single-user system does its own editing, so only the engine can tell that it waits. */
    private readonly engineWaits: () => boolean,
  ) {}

  get total(): number {
    return this.keys.length;
  }

  get remaining(): number {
    return this.total - this.typed;
  }

  get canType(): boolean {
    const { terminal } = this;
    if (this.remaining === 0 || terminal.queuedKeys > 0 || terminal.request === 'finished') return false;
    if (terminal.haltPressed || terminal.resetPressed || terminal.screenOutput.isFull) return false;
    return terminal.isListening || this.engineWaits();
  }

  append(key: Key): void {
    if (this.total < MAX_TYPED_KEYS) this.keys.push(key);
  }

  /** Types what can be taken now. Tells whether that was anything. */
  type(): boolean {
    const before = this.typed;
    while (this.canType) this.terminal.press(this.keys[this.typed++]);
    return this.typed > before;
  }
}
