import { BLANK } from '../../bytes';
import type { Span } from '../../language/syntax';
import type { Scope } from './scope';

/** The caret after a variable, where Wang's system has looked past the blanks for more of it. */
export function pastBlanks({ end }: Span, { step: { line } }: Scope): number {
  let at = end;
  while (line.body[at] === BLANK) at++;
  return at;
}

/** The caret just after the keyword that comes before something. */
export function beforeBlanks({ start }: Span, { step: { line } }: Scope): number {
  let at = start;
  while (line.body[at - 1] === BLANK) at--;
  return at;
}
