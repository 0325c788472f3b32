import fc from 'fast-check';

const name = fc.constantFrom(...'term type line key sf halt reset run wait screen printer mem # __proto__'.split(' '));
const word = fc.oneof(
  fc.nat(300).map(String),
  fc.nat().map((number) => number.toString(16)),
  fc.double().map(String),
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const row = fc.tuple(name, fc.array(word, { maxLength: 2 })).map(([first, rest]) => [first, ...rest].join(' '));

/** Keyboard scripts, mostly with real commands and doubtful arguments. */
export const keyboardScripts = fc.array(row, { maxLength: 3 }).map((rows) => rows.join('\n'));
