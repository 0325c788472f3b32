/** A program line as Wang stores it on disk. */
export interface ProgramLine {
  /** 0 to 9999. */
  readonly number: number;
  /** The atomised text after the number, without the closing 0D 00 00. */
  readonly body: Uint8Array;
}
