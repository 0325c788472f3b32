import { LINE_NUMBER_MARK } from '../atoms';
import { isDigit, ZERO } from '../characters';
import { ERROR } from '../errors';
import { LAST_LINE_NUMBER } from '../program';
import { REFERENCE_BYTES, referenceAt, setReference } from '../stored';
import type { LineRange, LineReference } from '../syntax';
import type { Reader } from './reader';
import { END_OF_LINE, type Text } from './text';

/** The line number typed at the cursor, if there is one. A fifth digit, after any leading zeros, is not part of it. */
export function typedLineNumber(text: Text): { line: number; end: number } | undefined {
  let [line, end] = [0, 0];
  for (let at = text.here(); isDigit(text.byteAt(at)) && !text.isVerbatim(at); at = text.skipFrom(end)) {
    if (line * 10 > LAST_LINE_NUMBER) break;
    line = line * 10 + text.byteAt(at) - ZERO;
    end = at + 1;
  }
  return end > 0 ? { line, end } : undefined;
}

export function seesLineNumber(r: Reader): boolean {
  if (r.peek() === LINE_NUMBER_MARK) return r.byteAt(r.at + REFERENCE_BYTES - 1) !== END_OF_LINE;
  return r.isTyped && typedLineNumber(r) !== undefined;
}

export function lineReference(r: Reader, mustExist: boolean = true): LineReference {
  if (!seesLineNumber(r)) r.fail(ERROR.missingLineNumber);
  const start = r.at;
  const stored = r.bytes(start, start + REFERENCE_BYTES);
  const typed = typedLineNumber(r);
  const bytes = typed ? new Uint8Array(REFERENCE_BYTES) : stored;
  if (typed) setReference(bytes, 0, typed.line);
  r.replaceTo(typed?.end ?? start + REFERENCE_BYTES, bytes);
  const reference = r.node(start, { line: referenceAt(bytes, 0) });
  r.lines.push({ ...reference, statement: r.statement, mustExist });
  return reference;
}

/** A reference that only a numbered line may make. */
export function programLine(r: Reader): LineReference {
  r.refuseImmediate();
  return lineReference(r);
}

export function optionalLine(r: Reader, mustExist: boolean = true): LineReference | undefined {
  return seesLineNumber(r) ? lineReference(r, mustExist) : undefined;
}

export function lineRange(r: Reader): LineRange {
  const from = optionalLine(r, false);
  const hasSeparator = r.word(',');
  return { from, hasSeparator, to: hasSeparator ? optionalLine(r, false) : undefined };
}
