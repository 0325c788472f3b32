export interface Topic {
  /** As it is typed. */
  readonly name: string;
  /** Other keywords that this topic explains. */
  readonly also?: readonly string[];
  readonly forms: readonly string[];
  /** Markdown. */
  readonly text: string;
  /** One line, without its number. */
  readonly example: string;
}

/** A command is typed at the prompt, and cannot be part of a program. */
export type Role = 'statement' | 'function' | 'command';

export interface Chapter {
  readonly title: string;
  readonly role: Role;
  readonly topics: readonly Topic[];
}

/** What stands for what in a topic's `forms`. */
export const NOTATION: readonly (readonly [string, string])[] = [
  ['n, x, y', 'a numeric expression, as is any other word in lower case that is not listed here'],
  ['v', 'a numeric variable or array element'],
  ['a$, b$', 'an alpha variable, an element, a whole array such as `A$()`, or a `STR(`'],
  ['s$, name$', 'an alpha variable, or a literal: `"TEXT"` or `HEX(0D0A)`'],
  ['hh', 'two hex digits'],
  ['line', 'a line number'],
  ['device', 'an address such as `/215`, or a slot of the device table such as `#1`'],
  ['disk', '`F` (first drive), `R` (second drive) or `T` (as the address says), then perhaps a device and a comma'],
  ['[ ]', 'may be left out'],
  ['...', 'may be repeated'],
];
