import { add, divide, multiply, negate, sqr, subtract } from '../../decimal/arithmetic';
import type { Decimal, MathMode } from '../../decimal/decimal';

function swap(values: Float64Array, first: number, second: number, stride: number, count: number): void {
  for (let i = 0; i < count * stride; i += stride) {
    const value = values[first + i];
    values[first + i] = values[second + i];
    values[second + i] = value;
  }
}

/** The product of the rows' Euclidean lengths. */
export function rowLengthProduct(values: Float64Array, size: number, mode: MathMode): Decimal {
  let product = 1;
  for (let row = 0; row < size * size; row += size) {
    let sum = 0;
    for (let i = row; i < row + size; i++) sum = add(sum, multiply(values[i], values[i], mode), mode);
    product = multiply(product, sqr(sum, mode), mode);
  }
  return product;
}

/** Gauss-Jordan elimination in place. Gives the determinant, and stops half way if that is 0. */
export function invert(values: Float64Array, size: number, mode: MathMode): Decimal {
  const pivotRows: number[] = [];
  let determinant = 1;
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(values[i * size + k]) > Math.abs(values[best * size + k])) best = i;
    const pivot = values[best * size + k];
    if (pivot === 0) return 0;
    pivotRows.push(best);
    const pivotRow = k * size;
    swap(values, pivotRow, best * size, 1, size);
    determinant = multiply(determinant, best === k ? pivot : negate(pivot), mode);
    values[pivotRow + k] = 1;
    for (let j = 0; j < size; j++) values[pivotRow + j] = divide(values[pivotRow + j], pivot, mode);
    for (let row = 0; row < size * size; row += size) {
      if (row === pivotRow) continue;
      const factor = values[row + k];
      values[row + k] = 0;
      for (let j = 0; j < size; j++) {
        values[row + j] = subtract(values[row + j], multiply(factor, values[pivotRow + j], mode), mode);
      }
    }
  }
  for (let k = size - 1; k >= 0; k--) swap(values, k, pivotRows[k], size, size);
  return determinant;
}
