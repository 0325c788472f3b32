const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `a * b`: the true product is exactly `a * b + productError(a, b)` (Dekker's method). */
export function productError(a: number, b: number): number {
  const aSplit = a * SPLITTER;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = b * SPLITTER;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `a * b - c * d` for whole numbers with products below 1E30. Exact while the answer is below 2^52. */
export function productDifference(a: number, b: number, c: number, d: number): number {
  return a * b - c * d + (productError(a, b) - productError(c, d));
}
