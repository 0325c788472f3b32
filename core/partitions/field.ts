import type { EngineKind } from './configuration';

/** One text for both engines, or one for each. */
export type ByEngine<T> = T | { readonly [engine in EngineKind]: T };

/** Puts a number into words. */
export type Reading = (value: number) => string;

/** A flag, or with `read` a small number, inside a byte or register. */
export interface Bits {
  readonly mask: number;
  readonly meaning: string;
  /** Given the whole byte or register. */
  readonly read?: Reading;
}

/** What a field or register holds. */
export interface Contents {
  readonly name: string;
  readonly meaning: string;
  readonly bits?: readonly Bits[];
  readonly read?: Reading;
}

export interface Field {
  readonly address: number;
  /** What it has one element for. Absent for a single value. */
  readonly per?: 'partition' | 'terminal' | 'controller' | 'device slot';
  readonly count: number;
  /** Bytes in an element. */
  readonly size: number;
  /** Bytes from one element to the next. */
  readonly stride: number;
  /** `text` and `bytes` are not read as a number. */
  readonly type: 'number' | 'text' | 'bytes';
  readonly holds: ByEngine<Contents>;
}

export function onEngine(holds: ByEngine<Contents>, engine: EngineKind): Contents {
  return 'name' in holds ? holds : holds[engine];
}
