import type { LineReference, Node } from './common';
import type { Device } from './devices';
import type { AlphaValue, AlphaVariable, Literal, NumericExpression, Receiver, Value } from './expressions';

export interface Tab extends Node<'tab'> {
  readonly column: NumericExpression;
}

export interface At extends Node<'at'> {
  readonly row: NumericExpression;
  readonly column: NumericExpression;
  /** How many cells to blank. `AT(r,c,)` blanks the rest of the screen. */
  readonly erase?: NumericExpression | 'rest';
}

export interface Box extends Node<'box'> {
  readonly height: NumericExpression;
  readonly width: NumericExpression;
}

export interface HexOf extends Node<'hexOf'> {
  readonly of: AlphaValue;
}

export type Separator = Node<'comma'> | Node<'semicolon'>;
export type PrintItem = Value | Tab | At | Box | HexOf;

export interface Print extends Node<'print'> {
  /** Items and separators as written. Separators may follow each other; items may not. */
  readonly items: readonly (PrintItem | Separator)[];
}

export interface HexPrint extends Node<'hexPrint'> {
  readonly items: readonly (AlphaValue | Separator)[];
}

export interface ImageReference extends LineReference {
  readonly kind: 'imageLine';
}

export interface PrintUsing extends Node<'printUsing'> {
  readonly buffer?: AlphaVariable;
  readonly image: ImageReference | AlphaValue;
  /** Each with the separator before it. */
  readonly values: readonly { readonly separator: ',' | ';'; readonly value: Value }[];
  /** Whether it ends with `;`. */
  readonly leavesRowOpen: boolean;
}

/** A `%` line. */
export interface Image extends Node<'image'> {
  readonly text: Uint8Array;
}

export interface Input extends Node<'input'> {
  readonly prompt?: Literal;
  readonly targets: readonly Receiver[];
}

/** It needs an MXE multiplexer; with any other it is A08. */
export interface InputScreen extends Node<'inputScreen'> {
  readonly target: AlphaVariable;
}

export interface Linput extends Node<'linput'> {
  readonly prompt?: Literal;
  /** `?`: it starts outside edit mode. */
  readonly textMode: boolean;
  readonly underline: boolean;
  readonly target: AlphaVariable;
}

/** With `onKey` it polls; without, it waits. */
export interface Keyin extends Node<'keyin'> {
  readonly device?: Device;
  readonly target: AlphaVariable;
  readonly onKey?: LineReference;
  readonly onFunctionKey?: LineReference;
}

export type ConsoleStatement = Print | HexPrint | PrintUsing | Image | Input | InputScreen | Linput | Keyin;
