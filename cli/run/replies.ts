import type { Readable } from 'node:stream';
import { type Key, Keys } from '../../core/terminal/keys';
import { keyOfCharacter } from '../../core/terminal/typing';
import { located } from '../../core/user-error';

/** A byte-order mark, and the Ctrl-Z that ends a DOS file. */
const IGNORED = '\ufeff\x1a';

/** The keys that a stream of text stands for, with RETURN after each line. It reads only when a key is wanted. */
async function* keysIn(input: Readable): AsyncGenerator<Key, undefined> {
  let line = 1;
  let previous = '\n';
  for await (const chunk of input.setEncoding('utf8')) {
    for (const character of chunk as string) {
      if (IGNORED.includes(character)) continue;
      const followsReturn = previous === '\r';
      previous = character;
      if (character === '\n' && followsReturn) continue;
      if ('\r\n'.includes(character)) {
        line++;
        yield Keys.RETURN;
      } else yield located(`Line ${line} of the input`, () => keyOfCharacter(character));
    }
  }
  if (!'\r\n'.includes(previous)) yield Keys.RETURN;
}

/** A program's replies, from standard input. */
export class Replies {
  private readonly keys: AsyncGenerator<Key, undefined>;
  /** A read that was given up on is still under way. */
  private reading: Promise<IteratorResult<Key, undefined>> | undefined;

  constructor(private readonly input: Readable) {
    this.keys = keysIn(input);
  }

  async next(): Promise<Key | 'ended'> {
    const { value } = await (this.reading ?? this.keys.next());
    this.reading = undefined;
    return value ?? 'ended';
  }

  /** Undefined if nothing has come in time. */
  async nextWithin(ms: number): Promise<Key | 'ended' | undefined> {
    const reading = (this.reading ??= this.keys.next());
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
    const came = await Promise.race([reading, late]).finally(() => clearTimeout(timer));
    return came && this.next();
  }

  /** A pipe that stays open would keep the process alive. */
  close(): void {
    this.reading?.catch(() => undefined);
    this.input.destroy();
  }
}
