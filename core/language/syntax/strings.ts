import type { Node, RelationOperator, Span } from './common';
import type { DeviceClass, Slot } from './devices';
import type { AlphaField, AlphaValue, AlphaVariable, ByteValue, HexByte, NumericExpression } from './expressions';

export interface All extends Node<'all'> {
  readonly byte: ByteValue;
}

export interface Bin extends Node<'bin'> {
  readonly value: NumericExpression;
  readonly count?: NumericExpression;
}

/** `ERR$(n)`. */
export interface ErrorText extends Node<'errorText'> {
  readonly code: NumericExpression;
}

/** `$PSTAT(n)`. */
export interface PartitionStatus extends Node<'pstat'> {
  readonly partition: NumericExpression;
}

/** `SELECT PRINT`, `SELECT #1` and the like. */
export interface SelectedAddress extends Node<'selected'> {
  readonly of: DeviceClass | Slot;
}

/** What may stand on the right of an alpha assignment. `message` is `$MSG`. */
export type AlphaOperand =
  | AlphaValue
  | All
  | Bin
  | ErrorText
  | PartitionStatus
  | SelectedAddress
  | Node<'message'>
  | Node<'date'>
  | Node<'time'>;

/** `BOOL` has its hex digit in `table`. */
export type AlphaOperator =
  | { readonly name: 'AND' | 'OR' | 'XOR' | 'ADD' | 'ADDC' | 'SUB' | 'SUBC' | 'DAC' | 'DSC' }
  | { readonly name: 'BOOL'; readonly table: number };

export interface AlphaStep extends Span {
  readonly operator: AlphaOperator;
  readonly operand: AlphaOperand;
}

/** One operand, or several joined by `&`. */
export interface Concatenation extends Node<'concatenation'> {
  readonly parts: readonly AlphaOperand[];
}

/** `[first] operator operand ...`, with at least one step. */
export interface AlphaOperations extends Node<'operations'> {
  readonly first?: AlphaOperand;
  readonly steps: readonly AlphaStep[];
}

export type AlphaExpression = Concatenation | AlphaOperations;

/** `$MSG` and `$PSTAT` are assigned to like variables of 80 and 8 bytes, even at the head of a list: `$MSG,M$=" "`. */
export type AlphaTarget = AlphaVariable | Node<'message'> | Node<'ownStatus'>;

export interface AlphaLet extends Node<'alphaLet'> {
  readonly targets: readonly AlphaTarget[];
  readonly value: AlphaExpression;
}

export interface Init extends Node<'init'> {
  readonly byte: ByteValue;
  readonly targets: readonly AlphaVariable[];
}

/** Wang BASIC's `AND(a$,x)`, `ADDC(a$,x)` and the like. */
export interface Operate extends Node<'operate'> {
  readonly operator: AlphaOperator;
  readonly target: AlphaVariable;
  readonly operand: AlphaValue | HexByte;
}

/** `BIN(a$)=n`. */
export interface SetBin extends Node<'setBin'> {
  readonly target: AlphaVariable;
  readonly value: NumericExpression;
}

export interface Rotate extends Node<'rotate'> {
  readonly carry: boolean;
  readonly target: AlphaVariable;
  readonly bits: NumericExpression;
}

export interface HexPack extends Node<'hexPack'> {
  readonly target: AlphaVariable;
  readonly source: AlphaVariable;
}

export interface HexUnpack extends Node<'hexUnpack'> {
  readonly source: AlphaVariable;
  readonly target: AlphaVariable;
}

export interface Translate extends Node<'tran'> {
  readonly target: AlphaField;
  readonly table: AlphaField<AlphaValue>;
  readonly mask?: number;
  /** `R`: the table is a list of pairs. */
  readonly pairs: boolean;
}

export interface MatCopy extends Node<'matCopy'> {
  readonly source: AlphaField;
  readonly sourceReversed: boolean;
  readonly target: AlphaField;
  readonly targetReversed: boolean;
}

export interface MatSearch extends Node<'matSearch'> {
  readonly source: AlphaField<AlphaValue>;
  readonly relation: RelationOperator;
  readonly key: AlphaValue;
  readonly target: AlphaVariable;
  readonly step?: NumericExpression;
}

export type StringStatement =
  AlphaLet | Init | Operate | SetBin | Rotate | HexPack | HexUnpack | Translate | MatCopy | MatSearch;
