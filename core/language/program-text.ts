import { UserError } from '../user-error';
import { errorLabel, errorMessage } from './errors';
import { type ProgramLine } from './program';
import { rowsOf } from './text/decode';
import { type ProgramRow, readRow } from './text/read-row';
import { writeRow } from './text/write-row';

export { LARGEST_PROGRAM_TEXT } from './text/decode';

const MOST_FAULTS_NAMED = 10;

interface TextProgram {
  /** In order of number. */
  readonly lines: ProgramLine[];
  /** Each names its row. */
  readonly warnings: string[];
}

/** A row for each line, each ending in a newline. `textToProgram` gives back the same bytes. */
export function programToText(lines: readonly ProgramLine[]): string {
  return lines.map((line) => `${writeRow(line)}\n`).join('');
}

function repetitionOf({ number }: ProgramRow, earlierRow: number | undefined): string | undefined {
  return earlierRow === undefined ? undefined : `line ${number} is already on row ${earlierRow}`;
}

function warningOf({ number, line, columnOf }: ProgramRow): string | undefined {
  if (line.body.length === 0) return `line ${number} has no statement, and is left out`;
  if (!line.error) return undefined;
  const { code, at } = line.error;
  return `line ${number} has error ${errorLabel(code)} (${errorMessage(code)}) at column ${columnOf(at) + 1}`;
}

/** Reads a program from a text file. Throws `UserError`, naming the rows, where its meaning is unclear. */
export function textToProgram(file: Uint8Array | string): TextProgram {
  const lines: ProgramLine[] = [];
  const [warnings, faults]: string[][] = [[], []];
  const rowOfLine = new Map<number, number>();
  for (const [index, text] of rowsOf(file).entries()) {
    const row = readRow(text);
    if (row.kind === 'empty') continue;
    const refusal = row.kind === 'fault' ? row.cause : repetitionOf(row, rowOfLine.get(row.number));
    if (refusal && faults.push(`Row ${index + 1}: ${refusal}.`) === MOST_FAULTS_NAMED) break;
    if (refusal || row.kind === 'fault') continue;
    rowOfLine.set(row.number, index + 1);
    const warning = warningOf(row);
    if (warning) warnings.push(`Row ${index + 1}: ${warning}.`);
    if (row.line.body.length > 0) lines.push({ number: row.number, body: row.line.body });
  }
  if (faults.length > 0) throw new UserError(faults.join('\n'));
  if (lines.length === 0) warnings.push('The text has no program lines.');
  return { lines: lines.sort((a, b) => a.number - b.number), warnings };
}
