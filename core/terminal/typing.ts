import { hex } from '../bytes';
import { wangCodeOf } from '../language/charset';
import { UserError } from '../user-error';
import type { Key } from './keys';

/** The key that types a character. Throws `UserError` if the Wang has none. */
export function keyOfCharacter(character: string): Key {
  const key = wangCodeOf(character);
  if (key !== undefined) return key;
  const shown = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `"${character}" ` : '';
  throw new UserError(`The Wang has no key for the character ${shown}(U+${hex(character.codePointAt(0) ?? 0, 4)}).`);
}

export function keysOfLine(line: string): Key[] {
  return Array.from(line, keyOfCharacter);
}
