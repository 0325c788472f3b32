import type { Node } from './common';
import type { AlphaValue, NumericExpression } from './expressions';

export interface Break extends Node<'break'> {
  /** `$BREAK !` is 'forGood'. */
  readonly turns?: NumericExpression | 'forGood';
}

export interface ReleaseTerminal extends Node<'releaseTerminal'> {
  /** A partition's number or its name. */
  readonly to?: NumericExpression | AlphaValue;
  readonly stop: boolean;
}

export interface Alert extends Node<'alert'> {
  readonly partition: NumericExpression;
}

export interface Disconnect extends Node<'disconnect'> {
  readonly on: boolean;
  readonly seconds?: NumericExpression;
}

/** `DEFFN @PART`. */
export interface DefPart extends Node<'defPart'> {
  readonly name: AlphaValue;
  readonly terminals: readonly NumericExpression[];
}

/** `$INIT(...)`. */
export interface Generate extends Node<'generate'> {
  /** Sizes, terminals, modes, programs and devices. */
  readonly values: readonly AlphaValue[];
  /** Password, printer drivers and timing probe, any of which may be left out. */
  readonly further: readonly (AlphaValue | undefined)[];
}

/** `$INIT "password"`. */
export interface Reconfigure extends Node<'reconfigure'> {
  readonly password: AlphaValue;
}

/** `DATE=` and `TIME=`. */
export interface SetClock<Kind extends string> extends Node<Kind> {
  readonly value: AlphaValue;
  readonly password: AlphaValue;
}

export type MultiuserStatement =
  | Break
  | ReleaseTerminal
  | Node<'releasePart'>
  | Alert
  | Disconnect
  | DefPart
  | Generate
  | Reconfigure
  | SetClock<'setDate'>
  | SetClock<'setTime'>;
