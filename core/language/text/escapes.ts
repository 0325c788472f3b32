import { hex } from '../../bytes';
import { ATOM, atomText } from '../atoms';
import { isPrintableAscii } from '../charset';
import { REFERENCE_BYTES, setReference } from '../stored';

const ESCAPE = /\\(?:\\|([0-9A-Fa-f]{2})|<(\d{1,4})>|<([A-Z#%$(=]{1,10})>)/y;
const BACKSLASH = 0x5c;

/** Where two atoms are spelt alike, the name is the first one's. */
const ATOMS_BY_NAME = new Map(
  Object.values(ATOM)
    .reverse()
    .map((atom) => [atomText(atom).trimEnd(), atom]),
);

export interface Escape {
  readonly bytes: Uint8Array;
  /** How many characters it takes up. */
  readonly length: number;
}

/** Reads `\\`, a byte `\HH`, an atom `\<PRINT>` or a line reference `\<100>`. */
export function escapeAt(row: string, column: number): Escape | undefined {
  ESCAPE.lastIndex = column;
  const match = ESCAPE.exec(row);
  if (!match) return undefined;
  const [{ length }, digits, line, name] = match;
  if (line !== undefined) {
    const bytes = new Uint8Array(REFERENCE_BYTES);
    setReference(bytes, 0, Number(line));
    return { bytes, length };
  }
  const byte = name !== undefined ? ATOMS_BY_NAME.get(name) : digits !== undefined ? parseInt(digits, 16) : BACKSLASH;
  return byte === undefined ? undefined : { bytes: Uint8Array.of(byte), length };
}

export function byteEscape(byte: number): string {
  return `\\${hex(byte)}`;
}

export function atomEscape(atom: number): string {
  const name = atomText(atom).trimEnd();
  return ATOMS_BY_NAME.get(name) === atom ? `\\<${name}>` : byteEscape(atom);
}

export function referenceEscape(line: number): string {
  return `\\<${line}>`;
}

/** Wang codes as plain ASCII text. */
export function escaped(codes: string): string {
  return codes.replace(/[^ -[\]-~]/g, (character) => {
    const code = character.charCodeAt(0);
    return isPrintableAscii(code) ? '\\\\' : byteEscape(code);
  });
}
