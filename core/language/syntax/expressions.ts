import type { Node, RelationOperator, Span, Variable } from './common';

interface Named<Kind extends string> extends Node<Kind> {
  readonly variable: Variable;
}

interface Subscripted<Kind extends string> extends Named<Kind> {
  /** Just past the `(`: the caret for an undefined array. A bad subscript has its caret at `end`. */
  readonly nameEnd: number;
  /** One or two. */
  readonly subscripts: readonly NumericExpression[];
}

export type NumericScalar = Named<'scalar'>;
export type NumericElement = Subscripted<'element'>;
/** `A()`, or the bare name in a `MAT` statement. */
export type NumericArray = Named<'array'>;
export type NumericVariable = NumericScalar | NumericElement;

export type AlphaScalar = Named<'alphaScalar'>;
export type AlphaElement = Subscripted<'alphaElement'>;
/** `A$()`, or the bare name in a `MAT` statement. */
export type AlphaArray = Named<'alphaArray'>;
export type AnyArray = NumericArray | AlphaArray;

/** `STR(of,from,length)`. */
export interface Substring extends Node<'str'> {
  readonly of: AlphaScalar | AlphaElement | AlphaArray;
  readonly from?: NumericExpression;
  readonly length?: NumericExpression;
}

export type AlphaVariable = AlphaScalar | AlphaElement | AlphaArray | Substring;

/** `"text"` or `HEX(...)`. */
export interface Literal extends Node<'literal'> {
  readonly bytes: Uint8Array;
  readonly hex: boolean;
}

export type AlphaValue = AlphaVariable | Literal;

/** Two bare hex digits, as in `INIT(FF)`. */
export interface HexByte extends Node<'hexByte'> {
  readonly value: number;
}

/** Stands for one byte: the first, if it is a string. */
export type ByteValue = HexByte | AlphaValue;

/** `a$<from,length>`. */
export interface AlphaField<Of = AlphaVariable> extends Span {
  readonly of: Of;
  readonly from?: NumericExpression;
  readonly length?: NumericExpression;
}

export interface NumberConstant extends Node<'number'> {
  /** The double nearest to a decimal of at most 13 digits, which `toExponential(12)` gives back exactly. */
  readonly value: number;
}

export interface Negation extends Node<'negate'> {
  readonly operand: NumericExpression;
}

/** Brackets leave no node of their own, but the `start` and `end` of the node inside take them in. */
export interface Arithmetic extends Node<'binary'> {
  readonly operator: '+' | '-' | '*' | '/' | '^';
  readonly left: NumericExpression;
  readonly right: NumericExpression;
  /** For a math error: past the right operand, and past the next operator if there is one. */
  readonly caret: number;
}

// prettier-ignore
export type MathFunctionName =
  | 'ABS' | 'INT' | 'FIX' | 'SGN' | 'SQR' | 'EXP' | 'LOG' | 'LGT' | 'RND'
  | 'SIN' | 'COS' | 'TAN' | 'ATN' | 'ARCSIN' | 'ARCCOS';

/** `ARCTAN` is given as `ATN`. */
export interface MathFunction extends Node<'function'> {
  readonly name: MathFunctionName;
  readonly argument: NumericExpression;
}

export interface PairFunction extends Node<'pairFunction'> {
  readonly name: 'MOD' | 'ROUND';
  readonly first: NumericExpression;
  readonly second: NumericExpression;
}

export interface Extreme extends Node<'extreme'> {
  readonly name: 'MAX' | 'MIN';
  readonly values: readonly (NumericExpression | NumericArray)[];
}

export interface FnCall extends Node<'fn'> {
  /** A letter or a digit. */
  readonly name: string;
  readonly argument: NumericExpression;
}

export interface SystemValue extends Node<'system'> {
  readonly name: '#PI' | '#PART' | '#TERM' | '#ID' | 'ERR' | 'SPACE' | 'SPACEK';
}

export interface Len extends Node<'len'> {
  readonly of: AlphaVariable;
}

export interface Num extends Node<'num'> {
  readonly of: AlphaVariable;
}

export interface Val extends Node<'val'> {
  readonly of: AlphaValue;
  readonly count?: NumericExpression;
}

export interface Pos extends Node<'pos'> {
  readonly fromEnd: boolean;
  readonly of: AlphaValue;
  readonly relation: RelationOperator;
  readonly byte: ByteValue;
}

export interface Ver extends Node<'ver'> {
  readonly of: AlphaValue;
  readonly mask: AlphaValue;
}

export interface Brackets extends Node<'brackets'> {
  readonly inner: NumericExpression;
}

export type NumericExpression =
  | Brackets
  | NumberConstant
  | NumericVariable
  | Negation
  | Arithmetic
  | MathFunction
  | PairFunction
  | Extreme
  | FnCall
  | SystemValue
  | Len
  | Num
  | Val
  | Pos
  | Ver;

/** What `READ`, `INPUT` and a `DEFFN'` assign to. */
export type Receiver = NumericVariable | AlphaVariable;
export type Value = NumericExpression | AlphaValue;

/** In lists that go to or come from a disk or a buffer, a whole array, numeric or alpha, stands for its elements. */
export type ListReceiver = Receiver | NumericArray;
export type ListValue = Value | NumericArray;

const ALPHA_KINDS = new Set(['alphaScalar', 'alphaElement', 'alphaArray', 'str', 'literal']);

export function isAlpha<T extends Node<string>>(node: T): node is Extract<T, AlphaValue> {
  return ALPHA_KINDS.has(node.kind);
}
