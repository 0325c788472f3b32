import type { Decimal } from '../decimal/decimal';
import { Cell } from '../program/variables';

/**
 * A compiled expression that leaves its value in a cell. V8 allocates for each fraction that a closure returns, but not
 * for one that it stores. A variable or a constant is only a cell, so reading it takes no call either.
 */
export class Term {
  constructor(
    readonly cell: Cell,
    readonly work?: () => void,
  ) {}

  value(): Decimal {
    if (this.work !== undefined) this.work();
    return this.cell.value;
  }
}

export function constantTerm(value: Decimal): Term {
  const cell = new Cell();
  cell.value = value;
  return new Term(cell);
}

/** For what is rare enough, or slow enough, to be a plain function. */
export function termOf(source: () => Decimal, result: Cell): Term {
  return new Term(result, () => void (result.value = source()));
}
