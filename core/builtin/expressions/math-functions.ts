import type { Extreme, MathFunction, MathFunctionName, PairFunction } from '../../language/syntax';
import { MODE } from '../../partitions/bits';
import { COST, FUNCTION_COST } from '../code/costs';
import type { Scope } from '../code/scope';
import type { Decimal, MathMode } from '../decimal/decimal';
import { arccos, arcsin, atn, cos, exp, fix, int, lgt, log, mod, round, sin, sqr, tan } from '../decimal/functions';
import { FIRST_SEED, random } from '../decimal/random';
import type { Partition } from '../partition';
import { compileNumber, type NumberSource } from './numbers';

const FUNCTIONS: Record<Exclude<MathFunctionName, 'RND'>, (x: Decimal, mode: MathMode) => Decimal> = {
  ABS: Math.abs,
  INT: int,
  FIX: fix,
  SGN: Math.sign,
  SQR: sqr,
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

export function compileMathFunction({ name, argument, end }: MathFunction, scope: Scope): NumberSource {
  const { partition } = scope;
  const value = compileNumber(argument, scope);
  scope.charge(FUNCTION_COST[name]);
  if (name === 'RND') return () => rnd(partition, value());
  if (name === 'INT') return () => int(value());
  const apply = FUNCTIONS[name];
  const mode = scope.math(end);
  return () => apply(value(), mode);
}

export function compilePairFunction(node: PairFunction, scope: Scope): NumberSource {
  const first = compileNumber(node.first, scope);
  const second = compileNumber(node.second, scope);
  const mode = scope.math(node.end);
  scope.charge(FUNCTION_COST[node.name]);
  return node.name === 'MOD' ? () => mod(first(), second(), mode) : () => round(first(), second(), mode);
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
