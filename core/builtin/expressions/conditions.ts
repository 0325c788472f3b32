import type { Comparison, Condition, RelationOperator } from '../../language/syntax';
import { COST } from '../code/costs';
import { STRING_COST } from '../code/data-costs';
import type { Scope } from '../code/scope';
import { outcomeAfter, OUTCOMES, sameLength } from '../strings/relations';
import { compileAlpha } from './alphas';
import { compileTerm } from './numbers';
import type { Term } from './term';

type Test = () => boolean;

function relate(operator: RelationOperator, left: Term, right: Term): Test {
  switch (operator) {
    case '=':
      return () => left.value() === right.value();
    case '<>':
      return () => left.value() !== right.value();
    case '<>=':
      return () => Number.isFinite(left.value() - right.value());
    case '<':
      return () => left.value() < right.value();
    case '<=':
      return () => left.value() <= right.value();
    case '>':
      return () => left.value() > right.value();
    case '>=':
      return () => left.value() >= right.value();
  }
}

function compileComparison(node: Comparison, scope: Scope): Test {
  scope.charge(node.kind === 'compareNumbers' ? COST.comparison : COST.alphaComparison);
  if (node.kind === 'compareNumbers') {
    return relate(node.operator, compileTerm(node.left, scope), compileTerm(node.right, scope));
  }
  const left = compileAlpha(node.left, scope);
  const right = compileAlpha(node.right, scope);
  const { partition } = scope;
  const accepted = OUTCOMES[node.operator];
  return () => {
    const a = left();
    const b = right();
    const same = sameLength(a, b);
    partition.spend(same * STRING_COST.comparedByte);
    return (outcomeAfter(same, a, b) & accepted) !== 0;
  };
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
