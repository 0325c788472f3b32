import type { LineReference, Node, RelationOperator, Span, Variable } from './common';
import type { SelectItem } from './devices';
import type {
  AlphaValue,
  AlphaVariable,
  Literal,
  NumberConstant,
  NumericExpression,
  NumericScalar,
  NumericVariable,
  Receiver,
  Value,
} from './expressions';
import type { Statement } from './line';

export interface Let extends Node<'let'> {
  readonly targets: readonly NumericVariable[];
  readonly value: NumericExpression;
}

export type DeclaredSize = NumberConstant | NumericScalar;

export interface Declaration extends Span {
  readonly variable: Variable;
  /** None for a scalar. */
  readonly dimensions: readonly DeclaredSize[];
  readonly length?: DeclaredSize;
}

export interface Declare<Kind extends string> extends Node<Kind> {
  readonly declarations: readonly Declaration[];
}

export interface ComClear extends Node<'comClear'> {
  readonly variable?: Variable;
}

export interface Jump<Kind extends string> extends Node<Kind> {
  readonly target: LineReference;
}

interface Relation<Kind extends string, Operand> extends Node<Kind> {
  readonly operator: RelationOperator;
  readonly left: Operand;
  readonly right: Operand;
}

/** Always leans left: there is no precedence and there are no brackets. */
export interface Logical extends Node<'logical'> {
  readonly operator: 'AND' | 'OR' | 'XOR';
  readonly left: Condition;
  readonly right: Comparison;
}

export type Comparison = Relation<'compareNumbers', NumericExpression> | Relation<'compareAlphas', AlphaValue>;

/** `endOfFile` is `IF END THEN`. */
export type Condition = Comparison | Logical | Node<'endOfFile'>;

export interface If extends Node<'if'> {
  readonly condition: Condition;
  /** `THEN 10` is given as a `goto`. */
  readonly then: Statement;
}

/** `ELSE` and `ERROR`. */
export interface Guard<Kind extends string> extends Node<Kind> {
  readonly statement: Statement;
}

export interface OnJump<Kind extends string> extends Node<Kind> {
  readonly index: NumericExpression | AlphaVariable;
  readonly targets: readonly (LineReference | undefined)[];
}

export interface OnSelect extends Node<'onSelect'> {
  readonly index: NumericExpression | AlphaVariable;
  readonly lists: readonly (readonly SelectItem[])[];
}

export interface OnError extends Node<'onError'> {
  readonly code: AlphaVariable;
  readonly line: AlphaVariable;
  readonly target: LineReference;
}

export interface For extends Node<'for'> {
  readonly counter: NumericScalar;
  readonly from: NumericExpression;
  readonly to: NumericExpression;
  readonly step?: NumericExpression;
}

export interface Next extends Node<'next'> {
  readonly counters: readonly NumericScalar[];
}

export interface ReturnClear extends Node<'returnClear'> {
  readonly all: boolean;
}

export interface Stop extends Node<'stop'> {
  readonly text?: Literal;
  readonly showLine: boolean;
}

/** An immediate `STOP`, which sets or clears the line before which the program will stop. */
export interface StopAt extends Node<'stopAt'> {
  readonly line?: LineReference;
}

export interface DefFn extends Node<'defFn'> {
  readonly name: string;
  readonly parameter: NumericScalar;
  readonly value: NumericExpression;
}

/** `DEFFN' k(parameters)`, which Wang calls a marked subroutine. */
export interface DefMarked extends Node<'defMarked'> {
  readonly mark: number;
  readonly parameters: readonly Receiver[];
}

/** `DEFFN' k "text"`. */
export interface DefText extends Node<'defText'> {
  readonly mark: number;
  /** The literals, joined. */
  readonly text: Uint8Array;
}

/** `GOSUB' k(values)`. */
export interface GosubMarked extends Node<'gosubMarked'> {
  readonly mark: number;
  /** Just past the number. */
  readonly markEnd: number;
  readonly values: readonly Value[];
}

export interface Data extends Node<'data'> {
  /** A number's sign is in its value. */
  readonly values: readonly (NumberConstant | Literal)[];
}

export interface Read extends Node<'read'> {
  readonly targets: readonly Receiver[];
}

export interface Restore extends Node<'restore'> {
  readonly line?: LineReference;
  readonly index?: NumericExpression;
}

export interface Remark extends Node<'rem'> {
  readonly text: Uint8Array;
}

export interface Trace extends Node<'trace'> {
  readonly mode: 'on' | 'off' | 'disk' | 'diskOff';
}

export type ControlStatement =
  | Let
  | Declare<'dim'>
  | Declare<'com'>
  | ComClear
  | Jump<'goto'>
  | Jump<'gosub'>
  | If
  | Guard<'else'>
  | Guard<'error'>
  | Node<'do'>
  | Node<'endDo'>
  | OnJump<'onGoto'>
  | OnJump<'onGosub'>
  | OnSelect
  | OnError
  | For
  | Next
  | Node<'return'>
  | ReturnClear
  | Stop
  | StopAt
  | Node<'end'>
  | DefFn
  | DefMarked
  | DefText
  | GosubMarked
  | Data
  | Read
  | Restore
  | Remark
  | Trace;
