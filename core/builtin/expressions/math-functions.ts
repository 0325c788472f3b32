import type { Extreme, MathFunction, MathFunctionName, PairFunction } from '../../language/syntax';
import { MODE } from '../../partitions/bits';
import { COST, FUNCTION_COST } from '../code/costs';
import type { Scope } from '../code/scope';
import type { Decimal, MathMode } from '../decimal/decimal';
import { arccos, arcsin, atn, cos, exp, fix, int, lgt, log, mod, round, sin, sqr, tan } from '../decimal/functions';
import { FIRST_SEED, random } from '../decimal/random';
import type { Partition } from '../partition';
import type { Cell } from '../program/variables';
import { compileNumber, compileTerm, type NumberSource } from './numbers';

const FUNCTIONS: Record<
  Exclude<MathFunctionName, 'RND' | 'INT' | 'ABS' | 'SQR'>,
  (x: Decimal, mode: MathMode) => Decimal
> = {
  FIX: fix,
  SGN: Math.sign,

  EXP: exp,
  LOG: log,
  LGT: lgt,
  SIN: sin,
  COS: cos,
  TAN: tan,
  ATN: atn,
  ARCSIN: arcsin,
  ARCCOS: arccos,
};

/** `RND(0)` restarts the sequence, and makes it the partition's own. */
function rnd(partition: Partition, argument: Decimal): Decimal {
  const { area, index } = partition;
  if (argument === 0) {
    area.mode.clear(index, MODE.sharedSeed);
    partition.random.seed = FIRST_SEED;
  }
  return random(area.mode.has(index, MODE.sharedSeed) ? partition.system.random : partition.random);
}

export function compileMathFunction({ name, argument, end }: MathFunction, scope: Scope, result: Cell): () => void {
  const { partition } = scope;
  const term = compileTerm(argument, scope);
  const mode = scope.math(end);
  scope.charge(FUNCTION_COST[name]);
  // The quick functions have a closure each, so that V8 can inline them.
  switch (name) {
    case 'RND':
      return () => void (result.value = rnd(partition, term.value()));
    case 'INT':
      return () => void (result.value = int(term.value()));
    case 'ABS':
      return () => void (result.value = Math.abs(term.value()));
    case 'SQR':
      return () => void (result.value = sqr(term.value(), mode));
    default: {
      const apply = FUNCTIONS[name];
      return () => void (result.value = apply(term.value(), mode));
    }
  }
}

export function compilePairFunction(node: PairFunction, scope: Scope, result: Cell): () => void {
  const first = compileTerm(node.first, scope);
  const second = compileTerm(node.second, scope);
  const mode = scope.math(node.end);
  scope.charge(FUNCTION_COST[node.name]);
  if (node.name === 'MOD') return () => void (result.value = mod(first.value(), second.value(), mode));
  return () => void (result.value = round(first.value(), second.value(), mode));
}

export function compileExtreme({ name, values }: Extreme, scope: Scope): NumberSource {
  const { partition } = scope;
  const pick = name === 'MAX' ? Math.max : Math.min;
  const sources = values.map((node): NumberSource => {
    scope.charge(COST.candidate);
    if (node.kind !== 'array') return compileNumber(node, scope);
    const array = scope.numbers(node);
    return () => {
      const count = array.rows * array.columns;
      let extreme = array.values[0];
      for (let i = 1; i < count; i++) extreme = pick(extreme, array.values[i]);
      partition.spend(count * COST.candidate);
      return extreme;
    };
  });
  return () => {
    let extreme = sources[0]();
    for (let i = 1; i < sources.length; i++) extreme = pick(extreme, sources[i]());
    return extreme;
  };
}
