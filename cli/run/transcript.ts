import { COLUMNS } from '../../core/terminal/cell';
import { Control } from '../../core/terminal/codes';
import { plainCharacterOf } from '../../core/terminal/glyphs';
import type { ScreenListener } from '../../core/terminal/screen';

/** What the system says of itself just before a prompt. */
const BANNER = /^(READY \(BASIC-2\).*|END PROGRAM|FREE SPACE= *\d+)$/;
const MOST_BANNER_LINES = 3;

/** Turns what is sent to a screen into lines of plain text, none of which scrolls away or is cleared. */
export class Transcript implements ScreenListener {
  private text = '';
  private readonly line = new Array<string>(COLUMNS).fill(' ');
  /** The start of the current line that has been given out already, as a question must be before its reply. */
  private given = '';
  /** Lines that are the system's if a prompt follows them, and otherwise the program's. */
  private doubtful: string[] = [];
  /** Whether the cursor is on its way to some place, so that moving it down prints nothing. */
  private isTravelling = false;
  private deafness: 'none' | 'total' | 'to the end of the line' = 'none';

  show(cell: number, column: number): void {
    if (this.deafness !== 'none') return;
    this.isTravelling = false;
    this.line[column] = plainCharacterOf(cell);
  }

  control(code: number): void {
    if (this.deafness !== 'none') {
      if (code === Control.DOWN && this.deafness !== 'total') this.deafness = 'none';
    } else if (code === Control.DOWN) {
      if (!this.isTravelling) this.endLine();
    } else if (code === Control.HOME || code === Control.UP || code === Control.CLEAR) {
      this.endAnyLine();
      this.isTravelling = code !== Control.CLEAR;
    }
  }

  /** The text since the last call. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  /** Gives out the unfinished line too, as far as the cursor's column. */
  askAt(column: number): void {
    this.release();
    const question = this.currentLine().padEnd(column);
    if (question.trim() === '' || !question.startsWith(this.given)) return;
    this.text += question.slice(this.given.length);
    this.given = question;
  }

  /** Leaves out the prompt that has just been shown, and the banner before it. */
  dropPrompt(): void {
    this.doubtful = [];
    this.forgetLine();
  }

  /** Leaves out all that follows, until `listenFromNextLine`. */
  ignoreEcho(): void {
    this.deafness = 'total';
  }

  listenFromNextLine(): void {
    this.forgetLine();
    this.deafness = 'to the end of the line';
  }

  finish(): void {
    this.endAnyLine();
    this.release();
  }

  private currentLine(): string {
    return this.line.join('').trimEnd();
  }

  private forgetLine(): void {
    this.line.fill(' ');
    this.given = '';
    this.isTravelling = false;
  }

  private endAnyLine(): void {
    if (this.currentLine() !== '' || this.given !== '') this.endLine();
  }

  private endLine(): void {
    const { given } = this;
    const line = this.currentLine();
    this.forgetLine();
    if (given !== '') {
      this.text += line.padEnd(given.length).startsWith(given) ? `${line.slice(given.length)}\n` : `\n${line}\n`;
      return;
    }
    const isBanner = BANNER.test(line);
    if (!isBanner || this.doubtful.length === MOST_BANNER_LINES) this.release();
    if (isBanner || line === '') this.doubtful.push(line);
    else this.text += `${line}\n`;
  }

  private release(): void {
    for (const line of this.doubtful.splice(0)) this.text += `${line}\n`;
  }
}
