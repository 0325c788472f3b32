// Programs that are nearly right: the help's examples, with pieces swapped, dropped and made extreme.
import { bytesOf } from '../../core/bytes';
import { CHAPTERS } from '../../core/language/help/chapters';
import { enterLine } from '../../core/language/parse';

const EXAMPLES = CHAPTERS.flatMap(({ topics }) => topics.map(({ example }) => example));
const NUMBERS = [
  '0',
  '1',
  '2',
  '.5',
  '(-1)',
  '10',
  '20',
  '30',
  '124',
  '255',
  '256',
  '65535',
  '65536',
  '1E13',
  '9E99',
  'A',
  'A(1)',
];
const STRINGS = ['A$', 'B$', 'A$()', 'B$()', 'A$(1)', 'B$(1,1)', 'STR(A$,2,1)', '@A$', '"F"', '"##.#"', 'HEX(00FF)'];
const PIECE = /"[^"]*"|HEX\([^)]*\)|[A-Z]\d?\$(\(\))?|\d*\.?\d+|[A-Z]+|./g;

export const SET_UP = ['line SCRATCH DISK T LS=1,END=200', 'line DATA SAVE DC OPEN T(5)"F"'];

function mutated(random, text) {
  const { below, pick } = random;
  return text.replace(PIECE, (piece) => {
    if (/^[\d.]+$/.test(piece)) return below(3) ? piece : pick(NUMBERS);
    if (/\$|^"/.test(piece) && piece.length > 1) return below(2) ? piece : pick(STRINGS);
    return below(40) ? piece : pick(['', piece + piece, pick(pick(EXAMPLES).match(PIECE))]);
  });
}

/** The lines that a statement needs around it to get as far as running. Undefined if it has a syntax error. */
function programFor(statement) {
  const { line } = enterLine(bytesOf(`10 ${statement}`));
  if (line.error) return undefined;
  const targets = line.lines.filter((target) => target.line > 10).map((target) => `line ${target.line} %##.# ###`);
  const arrays = new Map(line.variables.filter(({ variable }) => variable.array).map((use) => [use.variable.key, use]));
  const sizes = [...arrays].map(([key, { use, subscriptEnds }]) => {
    return `,${key}${use === 'matrix' || subscriptEnds?.length === 2 ? '2,2' : '16'})`;
  });
  return [
    `line 1 DIM Z9${sizes.join('')}:A=2:A$="310":B$=HEX(0001A002):DATA 1,"A"`,
    ...targets,
    `line 10 ${statement}`,
  ];
}

/** Rows of a script that run statements one at a time, and meddle with the machine between them. */
export function wrongProgram(random) {
  const { pick, several, between } = random;
  const statement = () => mutated(random, pick(EXAMPLES));
  const meddle = () =>
    pick([`line ${statement()}`, 'halt', 'reset', 'line CONTINUE', 'line 1,2', `sf ${between(0, 31)}`]);
  return several(8, 8, () => programFor(statement())).flatMap((lines) =>
    lines ? [...lines, 'line RUN', meddle()] : [],
  );
}
