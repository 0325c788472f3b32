// Programs that are nearly right: the help's examples, with pieces swapped, dropped and made extreme.
import { CHAPTERS } from '../../core/language/help/chapters';

const EXAMPLES = CHAPTERS.flatMap(({ topics }) => topics.map(({ example }) => example));
const NUMBERS = ['0', '1', '2', '.5', '(-1)', '10', '20', '30', '124', '255', '256', '65535', '65536', '1E13', '9E99', 'A', 'A(1)'];
const STRINGS = ['A$', 'B$', 'A$()', 'B$()', 'A$(1)', 'B$(1,1)', 'STR(A$,2,1)', '@A$', '"F"', '"##.#"', 'HEX(00FF)'];
const PIECE = /"[^"]*"|HEX\([^)]*\)|[A-Z]\d?\$(\(\))?|\d*\.?\d+|[A-Z]+|./g;

export const SET_UP = [
  'line SCRATCH DISK T LS=1,END=200',
  'line DATA SAVE DC OPEN T(5)"F"',
  'line 1 DIM A(3),B(2,2),C(2,2),A$(16),B$(2,2)2,L$(8)2,W$(8)2:A=2:A$="310":B$=HEX(0001A002)',
];

function mutated(random, text) {
  const { below, pick } = random;
  return text.replace(PIECE, (piece) => {
    if (/^[\d.]+$/.test(piece)) return below(3) ? piece : pick(NUMBERS);
    if (/\$|^"/.test(piece) && piece.length > 1) return below(2) ? piece : pick(STRINGS);
    return below(40) ? piece : pick(['', piece + piece, pick(pick(EXAMPLES).match(PIECE))]);
  });
}

/** Rows of a script that type a program, run it, and then meddle with it. */
export function wrongProgram(random) {
  const { pick, several, between } = random;
  const statement = () => mutated(random, pick(EXAMPLES));
  const meddle = () =>
    pick([
      () => `line ${statement()}`,
      () => `line RUN ${between(1, 6) * 10}`,
      () => pick(['halt', 'reset', 'line CONTINUE', 'line 1,2', 'line', `sf ${between(0, 31)}`]),
    ])();
  const lines = several(6, 6, (i) => `line ${(i + 1) * 10} ${statement()}${pick(['', ':ERROR REM'])}`);
  return [...lines, 'line RUN', ...several(4, 8, meddle)];
}
