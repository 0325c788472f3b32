import type { DefFn, DefMarked, DefText, OnError, Statement } from '../../language/syntax';
import type { DataValue, Definition, NumberedLine, Resolution } from './program';

/** The statement that an `IF`, `ELSE` or `ERROR` holds. */
export function heldBy(statement: Statement): Statement | undefined {
  if (statement.kind === 'if') return statement.then;
  return statement.kind === 'else' || statement.kind === 'error' ? statement.statement : undefined;
}

/** What is left of a statement without the `IF`, `ELSE` or `ERROR` before it. */
export function innermost(statement: Statement): Statement {
  const held = heldBy(statement);
  return held ? innermost(held) : statement;
}

/** Gathers the statements that take effect wherever they stand. Of two definitions of a name, the first counts. */
export function findDefinitions(lines: readonly NumberedLine[]): Resolution {
  const functions = new Map<string, Definition<DefFn>>();
  const marks = new Map<number, Definition<DefMarked | DefText>>();
  const data: DataValue[] = [];
  let onError: Definition<OnError> | undefined;

  for (const line of lines) {
    line.parsed.statements.map(innermost).forEach((statement, index) => {
      if (statement.kind === 'defFn') {
        if (!functions.has(statement.name)) functions.set(statement.name, { line, index, statement });
      } else if (statement.kind === 'defMarked' || statement.kind === 'defText') {
        if (!marks.has(statement.mark)) marks.set(statement.mark, { line, index, statement });
      } else if (statement.kind === 'onError') {
        onError ??= { line, index, statement };
      } else if (statement.kind === 'data') {
        const statementEnd = data.length + statement.values.length;
        for (const value of statement.values) data.push({ value, line: line.number, statementEnd });
      }
    });
  }
  return { lines: [...lines], functions, marks, data, onError };
}
