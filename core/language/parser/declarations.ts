import { ATOM } from '../atoms';
import { isDigit } from '../characters';
import { ERROR } from '../errors';
import type { Declaration, DeclaredSize, Statement, Variable } from '../syntax';
import { integer } from './constants';
import type { Bare, Reader } from './reader';
import { numericScalar, peekName, takeName, variableNamed } from './variables';

const LARGEST_SIZE = 0xffff;

function size(r: Reader): DeclaredSize {
  const start = r.here();
  return isDigit(r.peek()) ? r.node(start, { kind: 'number', value: integer(r, LARGEST_SIZE) }) : numericScalar(r);
}

function declaration(r: Reader, use: 'dim' | 'com'): Declaration {
  const start = r.here();
  const variable = variableNamed(takeName(r, ERROR.illegalExpression), r.word('('));
  const name = r.node(start, { variable, statement: r.statement });
  const dimensions: DeclaredSize[] = [];
  if (variable.array) {
    dimensions.push(size(r));
    if (r.word(',')) dimensions.push(size(r));
    r.close();
  }
  const length = variable.alpha && (isDigit(r.peek()) || peekName(r)) ? size(r) : undefined;
  const declared = r.node(start, { variable, dimensions, length });
  r.variables.push({ ...name, use, declaration: declared });
  return declared;
}

/** A variable that is named but not used, as in `COM CLEAR A$()`. */
export function optionalVariableName(r: Reader): Variable | undefined {
  if (!peekName(r)) return undefined;
  const variable = variableNamed(takeName(r, ERROR.illegalExpression), r.word('('));
  if (variable.array) r.word(')');
  return variable;
}

export function dim(r: Reader): Bare<Statement> {
  return { kind: 'dim', declarations: r.list(() => declaration(r, 'dim')) };
}

export function com(r: Reader): Bare<Statement> {
  if (r.atom(ATOM.CLEAR)) return { kind: 'comClear', variable: optionalVariableName(r) };
  return { kind: 'com', declarations: r.list(() => declaration(r, 'com')) };
}
