import { ERROR } from '../../../language/errors';
import type { AnyArray, ShapedArray } from '../../../language/syntax';
import { MATRIX_COST } from '../../code/data-costs';
import type { Scope } from '../../code/scope';
import { compileInteger } from '../../expressions/numbers';
import { fail } from '../../faults';
import { AlphaArray, DEFAULT_LENGTH, LONGEST_STRING, type NumberArray } from '../../program/variables';

export type Matrix = NumberArray | AlphaArray;

const LONGEST_VECTOR = 65535;
const LONGEST_SIDE = 255;

export function findMatrix(node: AnyArray, scope: Scope): Matrix {
  return node.kind === 'array' ? scope.numbers(node) : scope.alphas(node);
}

/** Gives an array a shape that fits in the space first declared. No bytes move. */
export function reshape(array: Matrix, rows: number, columns: number, length: number = DEFAULT_LENGTH): void {
  const isAlpha = array instanceof AlphaArray;
  const fits = isAlpha ? rows * columns * length <= array.bytes.length : rows * columns <= array.values.length;
  if (!fits || (array.twoDimensional ? rows > LONGEST_SIDE : columns > 1)) fail(ERROR.illegalRedimension);
  array.rows = rows;
  array.columns = columns;
  if (isAlpha) array.length = length;
}

/** `A(r,c)` or `A$(r,c)length` in a `MAT` statement. With no dimensions it does nothing. */
export function compileReshape(shaped: Omit<ShapedArray, 'start'>, scope: Scope): () => void {
  const array = findMatrix(shaped.array, scope);
  if (shaped.dimensions.length === 0) return () => undefined;
  const [rows, columns] = shaped.dimensions.map((size) => compileInteger(size, scope, 1, LONGEST_VECTOR));
  const length = shaped.length && compileInteger(shaped.length, scope, 1, LONGEST_STRING);
  scope.charge(MATRIX_COST.reshape);
  return () => {
    if (array.twoDimensional !== (shaped.dimensions.length === 2)) fail(ERROR.illegalRedimension, shaped.end);
    reshape(array, rows(), columns?.() ?? 1, length?.());
  };
}
