import type { Comparison, Condition, RelationOperator } from '../../language/syntax';
import { COST } from '../code/costs';
import type { Scope } from '../code/scope';
import { compareAlphas, compileAlpha } from './alphas';
import { compileNumber, type NumberSource } from './numbers';

export type Test = () => boolean;

function relate(operator: RelationOperator, left: NumberSource, right: NumberSource): Test {
  switch (operator) {
    case '=':
      return () => left() === right();
    case '<>':
      return () => left() !== right();
    case '<>=':
      return () => Number.isFinite(left() - right());
    case '<':
      return () => left() < right();
    case '<=':
      return () => left() <= right();
    case '>':
      return () => left() > right();
    case '>=':
      return () => left() >= right();
  }
}

function compileComparison(node: Comparison, scope: Scope): Test {
  scope.charge(node.kind === 'compareNumbers' ? COST.comparison : COST.alphaComparison);
  if (node.kind === 'compareNumbers') {
    return relate(node.operator, compileNumber(node.left, scope), compileNumber(node.right, scope));
  }
  const left = compileAlpha(node.left, scope);
  const right = compileAlpha(node.right, scope);
  const order = (): number => compareAlphas(left(), right());
  return relate(node.operator, order, () => 0);
}

export function compileCondition(node: Condition, scope: Scope): Test {
  if (node.kind === 'endOfFile') {
    const { partition } = scope;
    return () => {
      const { endOfFile } = partition;
      partition.endOfFile = false;
      return endOfFile;
    };
  }
  if (node.kind !== 'logical') return compileComparison(node, scope);
  const left = compileCondition(node.left, scope);
  const right = compileComparison(node.right, scope);
  if (node.operator === 'XOR') return () => left() !== right();
  return node.operator === 'AND' ? () => left() && right() : () => left() || right();
}
