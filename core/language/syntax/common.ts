/** Offsets in the line's stored body. `start` is the first byte, after any blanks; `end` is just past the last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

/** A line number in a statement. The three bytes at `start` are FF and the number in BCD. */
export interface LineReference extends Span {
  readonly line: number;
}

/** `L1`, `L1,`, `,L2`, `L1,L2` or nothing. What `L1` alone means depends on the statement. */
export interface LineRange {
  readonly from?: LineReference;
  readonly to?: LineReference;
  readonly hasSeparator: boolean;
}

/** `A`, `A$`, `A()` and `A$()` are four variables, and `@` makes four more. Equal variables are the same object. */
export interface Variable {
  /** A letter, or a letter and a digit. */
  readonly name: string;
  readonly alpha: boolean;
  readonly array: boolean;
  readonly global: boolean;
  /** All of the above, as `LIST V` spells it: `A`, `B1$`, `@C$(`. */
  readonly key: string;
}

/** `<>=` always holds. */
export type RelationOperator = '=' | '<>' | '<>=' | '<' | '<=' | '>' | '>=';
