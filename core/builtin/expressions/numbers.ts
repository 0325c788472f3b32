import { ERROR } from '../../language/errors';
import type { Arithmetic, NumericExpression, NumericVariable } from '../../language/syntax';
import { COST, OPERATOR_COST, powerCost } from '../code/costs';
import type { Scope } from '../code/scope';
import { add, divide, multiply, negate, subtract } from '../decimal/arithmetic';
import type { Decimal } from '../decimal/decimal';
import { power } from '../decimal/functions';
import { fail } from '../faults';
import { compileIndex } from './elements';
import { compileFormulaCall } from './formulas';
import { compileExtreme, compileMathFunction, compilePairFunction } from './math-functions';
import { compileStringFunction } from './string-functions';
import { compileSystemValue } from './system-values';

export type NumberSource = () => Decimal;

/** A numeric variable or element as something to store into. */
export interface NumberTarget {
  /** Works out the subscripts, which Wang does before it works out the value. */
  readonly locate: () => number;
  readonly store: (place: number, value: Decimal) => void;
}

function compileVariable(node: NumericVariable, scope: Scope): NumberSource {
  scope.charge(COST.variable);
  // What comes before a missing variable in its statement is still done.
  if (!scope.find(node.variable))
    return () => fail(ERROR.undefinedVariable, 'nameEnd' in node ? node.nameEnd : node.end);
  if (node.kind === 'scalar') {
    const cell = scope.cell(node);
    return () => cell.value;
  }
  const array = scope.numbers(node);
  const { values } = array;
  const index = compileIndex(node, array, scope);
  return () => values[index()];
}

function compileArithmetic(node: Arithmetic, scope: Scope): NumberSource {
  const left = compileTerm(node.left, scope);
  const right = compileNumber(node.right, scope);
  const mode = scope.math(node.caret);
  scope.charge(OPERATOR_COST[node.operator]);
  // A closure for each operator lets V8 inline the arithmetic.
  switch (node.operator) {
    case '+':
      return () => add(left(), right(), mode);
    case '-':
      return () => subtract(left(), right(), mode);
    case '*':
      return () => multiply(left(), right(), mode);
    case '/':
      return () => divide(left(), right(), mode);
    case '^':
      return () => {
        const base = left();
        const exponent = right();
        scope.partition.spend(powerCost(exponent));
        return power(base, exponent, mode);
      };
  }
}

function compileTerm(node: NumericExpression, scope: Scope): NumberSource {
  switch (node.kind) {
    case 'number': {
      const { value } = node;
      scope.charge(COST.constant + COST.constantByte * (node.end - node.start));
      return () => value;
    }
    case 'scalar':
    case 'element':
      return compileVariable(node, scope);
    case 'brackets':
      scope.charge(COST.brackets);
      return compileNumber(node.inner, scope);
    case 'negate': {
      const operand = compileTerm(node.operand, scope);
      scope.charge(COST.negation);
      return () => negate(operand());
    }
    case 'binary':
      return compileArithmetic(node, scope);
    case 'function':
      return compileMathFunction(node, scope);
    case 'pairFunction':
      return compilePairFunction(node, scope);
    case 'extreme':
      return compileExtreme(node, scope);
    case 'fn':
      return compileFormulaCall(node, scope);
    case 'system':
      return compileSystemValue(node, scope);
    default:
      return compileStringFunction(node, scope);
  }
}

/** An expression, an argument or a right operand. Each takes an entry of the stack while it is worked out. */
export function compileNumber(node: NumericExpression, scope: Scope): NumberSource {
  const { stack } = scope.partition;
  const entries = ++scope.pending;
  const source = compileTerm(node, scope);
  scope.pending--;
  if (!stack.hasBeenDeep) return source;
  return () => {
    stack.needEntries(entries, node.start);
    return source();
  };
}

/** Truncates, and gives the error, with its caret after the expression, unless the result is in the range. */
export function compileInteger(
  node: NumericExpression,
  scope: Scope,
  least: number,
  most: number,
  error: number = ERROR.illegalValue,
): () => number {
  const source = compileNumber(node, scope);
  return () => {
    const value = source();
    return value >= least && value < most + 1 ? value | 0 : fail(error, node.end);
  };
}

export function compileNumberTarget(node: NumericVariable, scope: Scope): NumberTarget {
  scope.charge(COST.variable);
  if (node.kind === 'scalar') {
    const cell = scope.cell(node);
    return { locate: () => 0, store: (_, value) => void (cell.value = value) };
  }
  const array = scope.numbers(node);
  const { values } = array;
  return { locate: compileIndex(node, array, scope), store: (place, value) => void (values[place] = value) };
}

/** For a statement that has its value before it comes to the variable. */
export function compileNumberSetter(node: NumericVariable, scope: Scope): (value: Decimal) => void {
  const { locate, store } = compileNumberTarget(node, scope);
  return (value) => store(locate(), value);
}
