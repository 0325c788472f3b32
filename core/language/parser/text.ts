import { BLANK } from '../../bytes';
import { atomText } from '../atoms';
import { foldCase } from './fold-case';

/** Added to a typed byte that is to be stored as it is: never folded, dropped or made part of an atom. */
export const VERBATIM = 0x100;

/** What `peek` gives past the last byte. */
export const END_OF_LINE = -1;

/**
 * A line and a place in it. Typed text is turned into its stored form in place as it is read, as Wang's system does
 * it, so every offset behind the cursor is already an offset in the stored body.
 */
export class Text {
  protected readonly cells: Uint16Array;
  protected length: number;
  /** For each change made to typed text: where it ended, and how much the text had shrunk by then. */
  private readonly changes: { readonly end: number; readonly shrinkage: number }[] = [];
  /** The cursor. */
  at = 0;
  /** Just past the last byte taken. */
  end = 0;

  constructor(
    source: ArrayLike<number>,
    readonly isTyped: boolean,
  ) {
    // A one-digit line number grows by two bytes, and needs a comma before the next.
    this.cells = new Uint16Array(isTyped ? source.length * 2 + 2 : source.length);
    this.cells.set(source);
    this.length = source.length;
    if (isTyped) foldCase(this.cells.subarray(0, this.length));
  }

  bytes(from: number = 0, to: number = this.length): Uint8Array {
    return new Uint8Array(this.cells.subarray(from, to));
  }

  byteAt(offset: number): number {
    return offset < this.length ? this.cells[offset] & 0xff : END_OF_LINE;
  }

  /** The offset of the first byte from here on that is not a blank. */
  skipFrom(offset: number): number {
    let at = offset;
    while (this.byteAt(at) === BLANK) at++;
    return at;
  }

  /** Moves past blanks, and gives the offset reached. */
  here(): number {
    return (this.at = this.skipFrom(this.at));
  }

  isBlank(): boolean {
    return this.cells.subarray(0, this.length).every((cell) => cell === BLANK);
  }

  peek(): number {
    return this.byteAt(this.here());
  }

  takeTo(offset: number): void {
    this.at = this.end = offset;
  }

  take(): number {
    const byte = this.peek();
    this.takeTo(this.at + 1);
    return byte;
  }

  /** Takes the bytes before the next `stop`, or all that are left, just as they are. */
  takeUntil(stop: number): Uint8Array {
    const start = this.at;
    while (this.at < this.length && (this.cells[this.at] & 0xff) !== stop) this.at++;
    this.end = this.at;
    return this.bytes(start, this.at);
  }

  /** Puts `stored` in place of the typed bytes from the cursor to an offset, and takes it. */
  replaceTo(offset: number, stored: ArrayLike<number>): void {
    const end = this.at + stored.length;
    this.cells.copyWithin(end, offset, this.length);
    this.cells.set(stored, this.at);
    this.length += end - offset;
    this.changes.push({ end, shrinkage: this.typedOffset(this.at) - this.at + offset - end });
    this.at = this.end = end;
  }

  /** Where a stored byte was in the typed text. */
  typedOffset(offset: number): number {
    return offset + (this.changes.findLast((change) => change.end <= offset)?.shrinkage ?? 0);
  }

  /** Drops one typed blank, where `LIST` will print one of its own. */
  dropBlank(): void {
    if (this.isTyped && this.at < this.length && this.cells[this.at] === BLANK) this.replaceTo(this.at + 1, []);
  }

  /** Drops some of the typed keys between an offset and the cursor. */
  dropFrom(offset: number, isDropped: (key: number) => boolean): void {
    let end = this.at;
    for (this.at = offset; this.at < end;) {
      if (!isDropped(this.cells[this.at])) this.at++;
      else {
        this.replaceTo(this.at + 1, []);
        end--;
      }
    }
    this.end = end;
  }

  isVerbatim(offset: number): boolean {
    return this.cells[offset] >= VERBATIM;
  }

  /** Where the word ends, if it is spelt at the cursor; else 0. Looking for a word leaves the cursor before blanks. */
  private endOfWord(word: string): number {
    let at = word.length === 1 ? this.here() : this.at;
    for (let i = 0; i < word.length && word[i] !== ' '; i++) {
      at = this.skipFrom(at);
      if (this.byteAt(at++) !== word.charCodeAt(i)) return 0;
    }
    return at;
  }

  seesWord(word: string): boolean {
    return this.endOfWord(word) > 0;
  }

  /** Takes punctuation, or a word that has no atom. */
  word(word: string): boolean {
    const end = this.endOfWord(word);
    if (end > 0) this.takeTo(end);
    return end > 0;
  }

  /** Where the atom ends, if it is stored or spelt at the cursor; else 0. */
  private endOfAtom(atom: number): number {
    if (this.peek() === atom) return this.at + 1;
    return this.isTyped && !this.isVerbatim(this.at) ? this.endOfWord(atomText(atom)) : 0;
  }

  seesAtom(atom: number): boolean {
    return this.endOfAtom(atom) > 0;
  }

  atom(atom: number): boolean {
    const end = this.endOfAtom(atom);
    if (end === 0) return false;
    if (this.peek() === atom) this.takeTo(end);
    else {
      this.replaceTo(end, [atom]);
      if (atomText(atom).endsWith(' ')) this.dropBlank();
    }
    return true;
  }
}
