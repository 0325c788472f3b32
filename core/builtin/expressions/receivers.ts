import { isAlpha, type Receiver } from '../../language/syntax';
import { pastOperand } from '../code/carets';
import type { Scope } from '../code/scope';
import type { Decimal } from '../decimal/decimal';
import { compileAlpha } from './alphas';
import { compileNumberTarget } from './numbers';

/** Somewhere for `READ` or `INPUT` to put a value. */
export type Sink =
  | { readonly isAlpha: false; readonly put: (value: Decimal) => void }
  | { readonly isAlpha: true; readonly put: (value: Uint8Array) => void };

/** The sinks of a statement's list, in order. A `MAT` statement has as many as its arrays then have elements. */
export interface Sinks {
  readonly count: number;
  /** Works out its subscripts, so call it only when its turn comes. `caret` is just after the variable. */
  at(index: number): Sink & { readonly caret: number };
}

function compileSink(node: Receiver, scope: Scope): () => ReturnType<Sinks['at']> {
  const caret = pastOperand(scope, node);
  if (isAlpha(node)) {
    const target = compileAlpha(node, scope);
    return () => {
      const alpha = target();
      return { isAlpha: true, put: (value) => alpha.assign(value), caret };
    };
  }
  const { locate, store } = compileNumberTarget(node, scope);
  return () => {
    const place = locate();
    return { isAlpha: false, put: (value) => store(place, value), caret };
  };
}

export function compileSinks(receivers: readonly Receiver[], scope: Scope): Sinks {
  const sinks = receivers.map((node) => compileSink(node, scope));
  return { count: sinks.length, at: (index) => sinks[index]() };
}
