import type { RelationOperator } from '../../language/syntax';

const LESS = 1;
const EQUAL = 2;
const GREATER = 4;

/** The outcomes of a comparison that each relation accepts, as bits. */
export const OUTCOMES: Record<RelationOperator, number> = {
  '<': LESS,
  '=': EQUAL,
  '>': GREATER,
  '<=': LESS | EQUAL,
  '<>': LESS | GREATER,
  '>=': EQUAL | GREATER,
'<>=': LESS | EQUAL | GREATER,
};

export function outcomeOf(difference: number): number {
  return difference < 0 ? LESS : difference === 0 ? EQUAL : GREATER;
}

/** Negative, zero or positive, by the first pair of bytes that differ. */
export function compareBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, count: number): number {
  for (let i = 0; i < count; i++) {
    const difference = a[aStart + i] - b[bStart + i];
    if (difference !== 0) return difference;
  }
  return 0;
}
