import { isAlpha, type Receiver } from '../../language/syntax';
import type { Scope } from '../code/scope';
import type { Decimal } from '../decimal/decimal';
import { compileAlpha } from './alphas';
import { compileNumberSetter } from './numbers';

/** Somewhere for `READ` or `INPUT` to put a value. Its subscripts are worked out only when the value comes. */
export type Sink =
  | { readonly isAlpha: false; readonly put: (value: Decimal) => void }
  | { readonly isAlpha: true; readonly put: (value: Uint8Array) => void };

/** The sinks of a statement's list, in order. A `MAT` statement has as many as its arrays then have elements. */
export interface Sinks {
  readonly count: number;
  /** `caret` is just after the variable. */
  at(index: number): Sink & { readonly caret: number };
}

export function compileSinks(receivers: readonly Receiver[], scope: Scope): Sinks {
  const sinks = receivers.map((node) => {
    if (!isAlpha(node)) return { isAlpha: false, put: compileNumberSetter(node, scope), caret: node.end } as const;
    const target = compileAlpha(node, scope);
    return { isAlpha: true, put: (value: Uint8Array) => target().assign(value), caret: node.end } as const;
  });
  return { count: sinks.length, at: (index) => sinks[index] };
}
