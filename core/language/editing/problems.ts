import { ERROR, errorLabel, errorText } from '../errors';
import { LONGEST_BODY } from '../program';
import type { Span } from '../syntax';
import type { ProgramRow } from '../text/read-row';
import type { Analysis, Located } from './analysis';
import type { SymbolKind } from './symbols';
import { lineNumberSpan } from './tokens';

export interface Problem extends Span {
  /** The row, from 0. */
  readonly index: number;
  /** A `fault` keeps the text from being saved, and an `error` keeps it from running. */
  readonly severity: 'fault' | 'error' | 'warning';
  readonly message: string;
}

interface Missing {
  readonly severity: Problem['severity'];
  readonly code: number;
  readonly describe: (name: string) => string;
}

/** A subroutine may be in a global partition, and an array may be common from an earlier program. */
const WHEN_UNDEFINED: Readonly<Partial<Record<SymbolKind, Missing>>> = {
  line: { severity: 'error', code: ERROR.undefinedLine, describe: (name) => `There is no line ${name}` },
  function: { severity: 'error', code: ERROR.undefinedFn, describe: (name) => `There is no DEF${name}` },
  mark: {
    severity: 'warning',
    code: ERROR.undefinedSubroutine,
    describe: (name) => `This program has no DEFFN${name}`,
  },
  array: { severity: 'warning', code: ERROR.undefinedVariable, describe: (name) => `No DIM or COM declares ${name}` },
};

function sentence(clause: string): string {
  return clause.replace(/^it\b/, 'this row').replace(/^./, (first) => first.toUpperCase());
}

function entryProblem(text: string, { line, columnOf }: ProgramRow): Omit<Problem, 'index'> | undefined {
  if (line.body.length > LONGEST_BODY) {
    const size = `it takes ${line.body.length} bytes, and a sector holds ${LONGEST_BODY}`;
    const message = `${errorText(ERROR.lineTooLong)}: ${size}`;
    return { severity: 'fault', message, start: columnOf(LONGEST_BODY), end: text.length };
  }
  if (!line.error) return undefined;
  const { code, at } = line.error;
  const start = columnOf(at);
  return { severity: 'error', message: errorText(code), start, end: start + 1 };
}

function rowProblems({ rows }: Analysis): Problem[] {
  const problems: Problem[] = [];
  const used = new Set<number>();
  let previous = -1;
  for (const [index, { text, row }] of rows.entries()) {
    if (row.kind === 'fault') {
      problems.push({ index, severity: 'fault', message: sentence(row.cause), start: row.column, end: text.length });
    }
    if (row.kind !== 'line' || row.line.body.length === 0) continue;
    const { number } = row;
    const onNumber = (severity: Problem['severity'], message: string): number =>
      problems.push({ index, severity, message, ...lineNumberSpan(text, row) });
    if (used.has(number)) onNumber('fault', `There is a line ${number} already`);
    else if (number < previous) onNumber('warning', `Line ${number} is out of order: it will go before ${previous}`);
    used.add((previous = number));
    const problem = entryProblem(text, row);
    if (problem) problems.push({ index, ...problem });
  }
  return problems;
}

function undefinedUses(places: readonly Located[]): Problem[] {
  const { kind, name } = places[0].occurrence;
  const missing = WHEN_UNDEFINED[kind];
  if (!missing || places.some(({ occurrence }) => occurrence.role === 'defines')) return [];
  // An array is settled by its first mention, which in a MAT statement declares it.
  return (kind === 'array' ? places.slice(0, 1) : places)
    .filter(({ occurrence }) => occurrence.role === 'uses')
    .map(({ index, occurrence: { start, end } }) => {
      const message = `${errorLabel(missing.code)}: ${missing.describe(name)}`;
      return { index, start, end, severity: missing.severity, message };
    });
}

/** In the order of the text. */
export function problemsOf(analysis: Analysis): Problem[] {
  const problems = [...rowProblems(analysis), ...[...analysis.symbols.values()].flatMap(undefinedUses)];
  return problems.sort((a, b) => a.index - b.index || a.start - b.start);
}
