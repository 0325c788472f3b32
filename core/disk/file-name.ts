// A file's name is any 8 bytes. Here it is a string of Wang codes, one to a character, without the padding blanks.
import { BLANK, bytesOf, hex, textOf } from '../bytes';
import { escaped } from '../language/text/escapes';
import { UserError } from '../user-error';

export const NAME_BYTES = 8;

export function nameBytes(name: string): Uint8Array {
  return bytesOf(name.slice(0, NAME_BYTES).padEnd(NAME_BYTES));
}

export function nameAt(bytes: Uint8Array, offset: number): string {
  let end = offset + NAME_BYTES;
  while (end > offset && bytes[end - 1] === BLANK) end--;
  return textOf(bytes.subarray(offset, end));
}

/** The name as an index would give it back. */
export function trimName(name: string): string {
  return nameAt(nameBytes(name), 0);
}

/** Safe to print, and `parseName` reads it back: a byte outside 20-7E is `\HH`, and a backslash `\\`. */
export function showName(name: string): string {
  return escaped(name);
}

/** For messages. */
export const quoteName = (name: string): string => `"${showName(name)}"`;

/** Reads a name that a person typed. A backslash that starts no escape stands for itself. */
export function parseName(typed: string): string {
  const foreign = /[^\x20-\x7e]/u.exec(typed)?.[0].codePointAt(0);
  if (foreign !== undefined) {
    throw new UserError(`A file name cannot hold the character U+${hex(foreign, 4)}. Write a Wang code as \\HH.`);
  }
  const name = typed.replace(/\\(\\|[0-9a-f]{2})/gi, (_, code: string) =>
    code === '\\' ? code : String.fromCharCode(parseInt(code, 16)),
  );
  if (/[^ ]/.test(name.slice(NAME_BYTES))) {
    throw new UserError(`The name "${typed}" is too long: a file name has at most ${NAME_BYTES} characters.`);
  }
  return trimName(name);
}
