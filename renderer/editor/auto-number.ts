// Gives each new row a line number.
import { numberBetween } from '../../core/language/editing/numbering';
import { Store } from '../shared/store';
import { toast } from '../shared/toasts';
import { type CodeEditor, KeyCode, type Model, Range } from './monaco';

const SOURCE = 'auto-number';
const NUMBER = /^\s*(\d{1,4})/;
const STARTS_STATEMENT = /^[A-Za-z$%@]$/;
const NUMBER_ALONE = /^\d+ $/;

export const numbersNewRows = new Store(true);

/** The first line number met from a row on, going up or down. */
function nearestNumber(model: Model, from: number, direction: 1 | -1): number | undefined {
  for (let row = from; row >= 1 && row <= model.getLineCount(); row += direction) {
    const digits = NUMBER.exec(model.getLineContent(row))?.[1];
    if (digits) return Number(digits);
  }
  return undefined;
}

function replace(code: CodeEditor, range: Range, text: string): void {
  code.executeEdits(SOURCE, [{ range, text, forceMoveMarkers: true }]);
  code.revealPosition(code.getPosition() ?? range.getStartPosition());
}

/** Enter on an empty row numbers it. Anywhere after a line's number, it starts a numbered row. */
function enter(code: CodeEditor, model: Model, cursor: Range): boolean {
  const { startLineNumber: row, startColumn: column } = cursor;
  const text = model.getLineContent(row);
  const isEmpty = text === '';
  const rest = text.slice(column - 1);
  if (!isEmpty && (!/^\s*\d+\D/.test(text.slice(0, column - 1)) || NUMBER_ALONE.test(text))) return false;
  const [before, after] = [nearestNumber(model, row, -1), nearestNumber(model, row + 1, 1)];
  const number = numberBetween(before, after);
  if (number === undefined) {
    toast(`There is no free line number after ${before ?? 0}. Program › Renumber makes room.`, 'warning');
    return false;
  }
  // Where a line is split between statements, the colon is no longer needed.
  const dropped = { before: rest && /:\s*$/.exec(text.slice(0, column - 1))?.[0], after: /^\s*:?\s*/.exec(rest)?.[0] };
  const range = new Range(row, column - (dropped.before?.length ?? 0), row, column + (dropped.after?.length ?? 0));
  code.pushUndoStop();
  replace(code, range, `${isEmpty ? '' : '\n'}${number} `);
  return true;
}

export function numberNewRows(code: CodeEditor): void {
  /** The version of the text just after a number was given. */
  let offeredAt: number | undefined;
  code.onKeyDown((event) => {
    const [model, selections] = [code.getModel(), code.getSelections()];
    if (!model || selections?.length !== 1 || !selections[0].isEmpty() || !numbersNewRows.get()) return;
    if (event.ctrlKey || event.metaKey || event.altKey || event.browserEvent.isComposing) return;
    const [cursor] = selections;
    const { startLineNumber: row, startColumn: column } = cursor;
    const isEnter = event.keyCode === KeyCode.Enter && !event.shiftKey;
    const isOffered = offeredAt === model.getVersionId() && column === model.getLineMaxColumn(row);
    // Someone who types their own number, or presses Enter again, does not want ours.
    const declines = isOffered && NUMBER_ALONE.test(model.getLineContent(row));
    if (declines && (isEnter || /^\d$/.test(event.browserEvent.key))) {
      replace(code, new Range(row, 1, row, column), '');
      if (isEnter) event.preventDefault();
    } else if (isEnter && enter(code, model, cursor)) {
      offeredAt = model.getVersionId();
      event.preventDefault();
    } else if (STARTS_STATEMENT.test(event.browserEvent.key) && model.getLineLength(row) === 0) {
      enter(code, model, cursor);
    }
  });
}
