import type { LineRange, LineReference, Node, Variable } from './common';
import type { DiskReference } from './disk';
import type { AlphaValue } from './expressions';

interface Listing<Kind extends string> extends Node<Kind> {
  readonly title?: AlphaValue;
  /** `LIST S`. */
  readonly paged: boolean;
}

export interface ListLines extends Listing<'list'> {
  /** `LIST D`: a statement on each row. */
  readonly decompressed: boolean;
  readonly lines: LineRange;
}

/** `LIST V`. */
export interface ListVariables extends Listing<'listVariables'> {
  readonly from?: Variable;
  readonly to?: Variable;
  readonly hasSeparator: boolean;
}

/** `LIST #`. */
export interface ListReferences extends Listing<'listReferences'> {
  readonly lines: LineRange;
}

/** `LIST '`. */
export interface ListMarked extends Listing<'listMarked'> {
  readonly mark?: number;
}

/** `LIST T`. */
export interface ListText extends Listing<'listText'> {
  readonly texts: readonly AlphaValue[];
}

/** `LIST DC`. */
export interface ListCatalog extends Listing<'listCatalog'> {
  readonly disk: DiskReference;
  readonly mask?: AlphaValue;
  /** `W`: names only, several on a row. */
  readonly wide: boolean;
}

export type ListStatement =
  | ListLines
  | ListVariables
  | ListReferences
  | ListMarked
  | ListText
  | ListCatalog
  | Listing<'listDim'>
  | Listing<'listCom'>
  | Listing<'listComAndDim'>
  | Listing<'listErrors'>
  | Listing<'listDevices'>
  | Listing<'listInterrupts'>;

export interface Run extends Node<'run'> {
  readonly line?: LineReference;
  /** From 1. */
  readonly statement?: number;
}

export interface ClearProgram extends Node<'clearProgram'> {
  readonly lines: LineRange;
}

export interface Renumber extends Node<'renumber'> {
  readonly from?: number;
  readonly through?: number;
  readonly to?: number;
  readonly step?: number;
}

/** Only ever alone on an immediate line. */
export type Command =
  Run | Node<'clear'> | Node<'clearVariables'> | Node<'clearNoncommon'> | ClearProgram | Renumber | Node<'continue'>;
