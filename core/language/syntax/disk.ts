import type { LineRange, LineReference, Node, Span } from './common';
import type { Device, Slot } from './devices';
import type {
  AlphaValue,
  AlphaVariable,
  ListReceiver,
  ListValue,
  NumericExpression,
  NumericVariable,
} from './expressions';

/** `T$#1,` or `F/320,`. With no device it is slot #0. */
export interface DiskReference extends Span {
  readonly platter: 'F' | 'R' | 'T';
  /** `$`: read back what is written. */
  readonly verify: boolean;
  readonly device?: Device;
}

interface OnDisk<Kind extends string> extends Node<Kind> {
  readonly disk: DiskReference;
}

interface OnOpenFile<Kind extends string> extends Node<Kind> {
  readonly slot?: Slot;
}

/** `(sector,next)`. An alpha variable holds a sector number as two binary bytes. */
export interface SectorAddress extends Span {
  readonly sector: SectorNumber;
  readonly next?: NumericVariable | AlphaVariable;
}

export type SectorNumber = NumericExpression | AlphaVariable;

export interface SectorRange extends Span {
  readonly first: NumericExpression;
  readonly last: NumericExpression;
}

/** What stands in brackets before a new file's name: a number of sectors, a scratched file to reuse, or nothing. */
export type Allocation =
  | (Node<'sectors'> & { readonly count: NumericExpression })
  | (Node<'scratched'> & { readonly name: AlphaValue })
  | Node<'sameName'>;

export interface Overlay {
  readonly lines: LineRange;
  readonly begin?: LineReference;
}

export interface Load extends OnDisk<'load'>, Overlay {
  /** `<n>`: `name` holds that many names of eight bytes. */
  readonly count?: NumericExpression;
  readonly name: AlphaValue;
}

export interface LoadDa extends OnDisk<'loadDa'>, Overlay {
  readonly address: SectorAddress;
}

/** The platter is `T` if left out. */
export interface LoadRun extends OnDisk<'loadRun'> {
  readonly name?: AlphaValue;
}

export interface SaveOptions {
  /** `<S>` or `<SR>`. */
  readonly dropBlanks: boolean;
  /** `<SR>`. */
  readonly dropRemarks: boolean;
  /** `<W>`. */
  readonly wrap: boolean;
  /** `P` or `!`. */
  readonly protection: 'none' | 'protected' | 'scrambled';
  readonly lines: LineRange;
}

export interface Save extends OnDisk<'save'>, SaveOptions {
  readonly allocation?: Allocation;
  readonly name: AlphaValue;
}

export interface Resave extends OnDisk<'resave'>, SaveOptions {
  readonly name: AlphaValue;
}

export interface SaveDa extends OnDisk<'saveDa'>, SaveOptions {
  readonly address: SectorAddress;
}

/** `DATA LOAD DC OPEN`. */
export interface OpenFile extends OnDisk<'openFile'> {
  readonly name: AlphaValue;
}

/** `DATA SAVE DC OPEN`. */
export interface CreateFile extends OnDisk<'createFile'> {
  readonly allocation: Allocation;
  readonly name: AlphaValue;
}

/** `DATA LOAD DC OPEN ... TEMP`, or with `create`, `DATA SAVE DC OPEN ... TEMP`. */
export interface OpenTemporary extends OnDisk<'openTemporary'> {
  readonly create: boolean;
  readonly range: SectorRange;
}

export interface CloseFile extends OnOpenFile<'closeFile'> {
  readonly all: boolean;
}

export interface DataLoadDc extends OnOpenFile<'dataLoadDc'> {
  readonly targets: readonly ListReceiver[];
}

export interface DataSaveDc extends OnOpenFile<'dataSaveDc'> {
  readonly verify: boolean;
  readonly values: readonly ListValue[] | 'END';
}

export interface DataLoadDa extends OnDisk<'dataLoadDa'> {
  readonly address: SectorAddress;
  readonly targets: readonly ListReceiver[];
}

export interface DataSaveDa extends OnDisk<'dataSaveDa'> {
  readonly address: SectorAddress;
  readonly values: readonly ListValue[] | 'END';
}

/** `DATA LOAD BA`, or with `multiple`, `BM`. */
export interface LoadSectors extends OnDisk<'loadSectors'> {
  readonly multiple: boolean;
  readonly address: SectorAddress;
  readonly target: AlphaVariable;
}

/** `DATA SAVE BA`, or with `multiple`, `BM`. */
export interface SaveSectors extends OnDisk<'saveSectors'> {
  readonly multiple: boolean;
  readonly address: SectorAddress;
  readonly value: AlphaValue;
}

/** `DSKIP` and `DBACKSPACE`. With no count it is `END` or `BEG`. */
export interface Reposition<Kind extends string> extends OnOpenFile<Kind> {
  readonly count?: NumericExpression;
  readonly bySectors: boolean;
}

export interface Limits extends OnDisk<'limits'> {
  readonly name?: AlphaValue;
  /** Three, or four with a name. */
  readonly targets: readonly NumericVariable[];
}

export interface Scratch extends OnDisk<'scratch'> {
  readonly names: readonly AlphaValue[];
}

export interface ScratchDisk extends OnDisk<'scratchDisk'> {
  /** `'`. */
  readonly newHash: boolean;
  readonly indexSectors?: NumericExpression;
  readonly lastSector: NumericExpression;
}

export interface Rename extends OnDisk<'rename'> {
  readonly name: AlphaValue;
  readonly newName: AlphaValue;
}

export interface MoveEnd extends OnDisk<'moveEnd'> {
  readonly lastSector: NumericExpression;
}

export interface MoveDisk extends OnDisk<'moveDisk'> {
  readonly to: DiskReference;
  readonly indexSectors?: NumericExpression;
  readonly lastSector?: NumericExpression;
}

export interface MoveFile extends OnDisk<'moveFile'> {
  readonly name: AlphaValue;
  readonly to: DiskReference;
  readonly allocation?: Allocation;
}

export interface CopyDisk extends OnDisk<'copyDisk'> {
  readonly range?: SectorRange;
  readonly to: DiskReference;
  readonly toSector?: NumericExpression;
}

export interface Verify extends OnDisk<'verify'> {
  readonly range?: SectorRange;
  readonly result?: NumericVariable;
}

export type DiskStatement =
  | Load
  | LoadDa
  | LoadRun
  | Save
  | Resave
  | SaveDa
  | OpenFile
  | CreateFile
  | OpenTemporary
  | CloseFile
  | DataLoadDc
  | DataSaveDc
  | DataLoadDa
  | DataSaveDa
  | LoadSectors
  | SaveSectors
  | Reposition<'dskip'>
  | Reposition<'dbackspace'>
  | Limits
  | Scratch
  | ScratchDisk
  | Rename
  | MoveEnd
  | MoveDisk
  | MoveFile
  | CopyDisk
  | Verify
  | OnDisk<'formatDisk'>;
