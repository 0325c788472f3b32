import type { Node, Span } from './common';
import type {
  AlphaArray,
  AlphaElement,
  AlphaVariable,
  AnyArray,
  NumericArray,
  NumericElement,
  NumericExpression,
  NumericVariable,
} from './expressions';

export interface MatSame extends Node<'same'> {
  readonly of: NumericArray;
}

export interface MatArithmetic extends Node<'arithmetic'> {
  readonly operator: '+' | '-' | '*';
  readonly left: NumericArray;
  readonly right: NumericArray;
}

export interface MatScale extends Node<'scale'> {
  readonly factor: NumericExpression;
  readonly of: NumericArray;
}

export interface MatTranspose extends Node<'transpose'> {
  readonly of: NumericArray;
}

export interface MatInverse extends Node<'inverse'> {
  readonly of: NumericArray;
  readonly determinant?: NumericVariable;
  readonly normalizedDeterminant?: NumericVariable;
}

export interface MatFill extends Node<'fill'> {
  readonly pattern: 'CON' | 'ZER' | 'IDN';
  /** None, one or two. */
  readonly dimensions: readonly NumericExpression[];
}

export type MatExpression = MatSame | MatArithmetic | MatScale | MatTranspose | MatInverse | MatFill;

export interface MatLet extends Node<'matLet'> {
  readonly target: NumericArray;
  readonly value: MatExpression;
}

/** `A`, `A(r,c)` or `A$(r,c)length`. */
export interface ShapedArray extends Span {
  readonly array: AnyArray;
  /** None, one or two. */
  readonly dimensions: readonly NumericExpression[];
  readonly length?: NumericExpression;
}

export interface MatArrays<Kind extends string> extends Node<Kind> {
  readonly arrays: readonly ShapedArray[];
}

export interface MatPrint extends Node<'matPrint'> {
  /** `packed` if a `;` follows it. */
  readonly arrays: readonly { readonly array: AnyArray; readonly packed: boolean }[];
}

/** `A$()(from,length)`: the same bytes of every element. */
export interface KeyedArray<Of = AlphaArray> extends Span {
  readonly array: Of;
  readonly from?: NumericExpression;
  readonly length?: NumericExpression;
}

export interface MatSort extends Node<'matSort'> {
  readonly source: KeyedArray;
  readonly work: AlphaVariable;
  readonly locators: AlphaArray;
}

export interface MatMerge extends Node<'matMerge'> {
  readonly source: KeyedArray;
  readonly control: AlphaVariable;
  readonly work: AlphaVariable;
  readonly locators: AlphaArray;
}

/** `MAT CONVERT` too, which has no locators and no count. */
export interface MatMove extends Node<'matMove'> {
  readonly source: KeyedArray<AnyArray>;
  readonly locators?: AlphaElement | AlphaArray;
  readonly count?: NumericVariable;
  readonly target: KeyedArray<AnyArray | NumericElement | AlphaElement>;
}

export type MatrixStatement =
  | MatLet
  | MatArrays<'matRedim'>
  | MatArrays<'matRead'>
  | MatArrays<'matInput'>
  | MatPrint
  | MatSort
  | MatMerge
  | MatMove;
