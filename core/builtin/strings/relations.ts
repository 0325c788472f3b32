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
};

export function outcomeOf(difference: number): number {
  return difference < 0 ? LESS : difference === 0 ? EQUAL : GREATER;
}
