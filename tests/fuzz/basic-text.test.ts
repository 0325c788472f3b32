import { expect, test } from 'vitest';
import { bytesOf, sameBytes } from '../../core/bytes';
import { Analysis } from '../../core/language/editing/analysis';
import { completionsAfter, topicAt } from '../../core/language/editing/keywords';
import { outlineOf } from '../../core/language/editing/outline';
import { problemsOf } from '../../core/language/editing/problems';
import { tokensOf } from '../../core/language/editing/tokens';
import { listLine } from '../../core/language/lister';
import { enterLine } from '../../core/language/parse';
import { LONGEST_BODY } from '../../core/language/program';
import { programToText, textToProgram } from '../../core/language/program-text';
import { renumber } from '../../core/language/renumber';
import { UserError } from '../../core/user-error';
import { faultyLine, mutated } from '../language/samples';
import { fuzzRuns, seeded } from '../support/seeded';

/** For each of the three tests. */
const RUNS = Math.ceil(fuzzRuns(2400) / 3);
const PATIENCE = { timeout: 60_000 + RUNS * 100 };

const ODD = [
  '\\',
  '\\FF',
  '\\<PRINT>',
  '\\<10>',
  '\\<0D>',
  '\\22',
  '“',
  '”',
  '\t',
  'é',
  '😀',
  '\ud800',
  '\r',
  '\ufeff',
];

function spliced(items, random, ...inserted) {
  return [...items].toSpliced(random.below(items.length + 1), random.below(3), ...inserted);
}

function wildRow(random) {
  const row = mutated(faultyLine(random), random);
  return random.below(2) ? row : spliced(row, random, random.pick(ODD)).join('');
}

function withWildBytes(bytes, random) {
  return Uint8Array.from(
    random.several(0, 3, () => random.below(256)).reduce((all, byte) => spliced(all, random, byte), bytes),
  );
}

function readOrRefuse(file) {
  try {
    return textToProgram(file).lines;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    expect(error.message).toMatch(/^(Row \d+: |This is not a text file)/);
    return [];
  }
}

test('any file gives a program that comes back unchanged, or a refusal that names the row', PATIENCE, () => {
  const random = seeded(1);
  for (let run = 0; run < RUNS; run++) {
    const text = random.several(1, 3, (i) => i + wildRow(random)).join(random.pick(['\n', '\r\n']));
    const bytes = Buffer.from(text, random.pick(['utf8', 'utf8', 'utf16le', 'latin1']));
    const lines = readOrRefuse(random.below(2) ? bytes : withWildBytes(bytes, random));
    expect(textToProgram(programToText(lines)).lines, text).toEqual(lines);
  }
});

test('any stored line can be listed and renumbered, and comes back from text byte for byte', PATIENCE, () => {
  const random = seeded(2);
  for (let run = 0; run < RUNS; run++) {
    const sound = enterLine(bytesOf(faultyLine(random))).line.body;
    const bytes = random.below(10) ? withWildBytes(sound, random) : random.several(1, 40, () => random.below(256));
    const line = { number: random.below(10_000), body: Uint8Array.from(bytes).slice(0, LONGEST_BODY) };
    if (line.body.length === 0 || Buffer.from(line.body).includes('\r\0\0')) continue;
    expect(listLine(renumber([line], {})[0]).length).toBeGreaterThan(2);
    const text = programToText([line]);
    const [back] = textToProgram(text).lines;
    expect(back.number === line.number && sameBytes(back.body, line.body), text).toBe(true);
  }
});

test("whatever is typed, the editor's marks lie in order within their rows", PATIENCE, () => {
  const random = seeded(3);
  for (let run = 0; run < RUNS; run++) {
    const analysis = new Analysis(random.several(1, 3, () => wildRow(random)));
    expect(outlineOf(analysis).length).toBeLessThanOrEqual(analysis.rows.length);
    for (const { index, start } of problemsOf(analysis))
      expect(start).toBeLessThanOrEqual(analysis.rows[index].text.length);
    for (const { text, row } of analysis.rows.filter((read) => read.row.kind === 'line')) {
      const column = random.below(text.length);
      const starts = tokensOf(text, row).map(({ start }) => start);
      expect(starts, text).toEqual(starts.toSorted((a, b) => a - b));
      expect(topicAt(text, row, column)?.start ?? 0).toBeLessThanOrEqual(column);
      expect(completionsAfter(text.slice(0, column))?.start ?? 0).toBeLessThanOrEqual(column);
    }
  }
});

test.each(['(', 'A(', 'IF A=1 THEN ', 'ELSE ', '1+', '"', ':', ' ', '\\', ':REM', '”'])(
  'a row of nothing but %j is read or refused, however long',
  (piece) => {
    for (const length of [400, 4000, 400_000]) {
      const row = `10 ${/^[A(1]/.test(piece) ? 'A=' : ''}${piece.repeat(length / piece.length)}a`;
      expect(readOrRefuse(row).length).toBeLessThan(2);
      expect(completionsAfter(row)).toBeUndefined();
    }
  },
);
