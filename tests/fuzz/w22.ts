import fc from 'fast-check';
import { UserError } from '../../core/user-error';

/** One of a set of scripts that can include each other by name. */
export function w22Among(texts, name) {
  if (!Object.hasOwn(texts, name)) throw new UserError(`Cannot read ${name}`);
  return { name, text: texts[name], include: (other) => w22Among(texts, other) };
}

const piece = fc.oneof(
  { weight: 4, arbitrary: fc.string() },
  { weight: 4, arbitrary: fc.constantFrom('\\', '\\\\', '\\<', '>', '"', '\n', '\r\n', '\\<include ', '\\<SF', '31>') },
  { weight: 2, arbitrary: fc.nat(255).map((byte) => `\\${byte.toString(16)}`) },
  {
    weight: 2,
    arbitrary: fc.constantFrom('PRINT', 'SIN(', 'LF', 'include a', 'include b').map((name) => `\\<${name}>`),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 1 }) },
);

const text = fc.array(piece).map((pieces) => pieces.join(''));

/** Scripts named `main`, `a` and `b`, full of whole and broken escapes. */
export const w22Scripts = fc.record({ main: text, a: text, b: text });
