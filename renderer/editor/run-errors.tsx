import { X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { sameBytes } from '../../core/bytes';
import { lineName } from '../../core/language/editing/symbols';
import { errorText } from '../../core/language/errors';
import type { RunError } from '../../host/editor/partitions';
import { Banner, Button, IconButton } from '../shared/controls';
import { useEvents } from '../shared/hooks';
import { useStore } from '../shared/store';
import { attempt } from '../shared/toasts';
import { analysisOf } from './analyses';
import { goTo, goToLine } from './code-editor';
import { rangeOf } from './monaco';
import { fetchProgram } from './opening';
import { type Run, runs } from './running';
import { activeId, tabWithId } from './tabs';

/** The row of the tab that is the failed line. There is none if the partition has gone on to another program. */
function failedRow({ tabId }: Run, { line, body }: RunError): number | undefined {
  const model = tabWithId(tabId)?.model;
  const analysis = model && analysisOf(model);
  const index = analysis?.definitionOf(lineName(line))?.index;
  const row = index === undefined ? undefined : analysis?.rows[index].row;
  return row?.kind === 'line' && body && sameBytes(row.line.body, body) ? index : undefined;
}

interface Failure extends RunError {
  readonly index: number | undefined;
}

function RunWatch({ run }: { run: Run }): ReactNode {
  const [failure, setFailure] = useState<Failure>();
  useEvents('editor.runError', { terminal: run.terminal }, (error) =>
    setFailure(error ? { ...error, index: failedRow(run, error) } : undefined),
  );
  useEffect(() => {
    const model = tabWithId(run.tabId)?.model;
    if (!model || failure?.index === undefined) return undefined;
    if (activeId.get() === run.tabId) goTo(failure.index);
    const options = { isWholeLine: true, className: 'failed-line', linesDecorationsClassName: 'failed-mark' };
    const marks = model.deltaDecorations([], [{ range: rangeOf(failure.index, { start: 0, end: 0 }), options }]);
    return () => void (model.isDisposed() || model.deltaDecorations(marks, []));
  }, [failure]);
  if (!failure) return null;

  const { code, line, partition, index } = failure;
  async function showLine(): Promise<void> {
    if (index === undefined || !tabWithId(run.tabId)) return fetchProgram(partition, line);
    activeId.set(run.tabId);
    goToLine(line);
  }
  return (
    <Banner
      kind="error"
      actions={
        <>
          <Button onClick={() => attempt(showLine)}>
            {index === undefined ? 'Fetch That Program' : 'Show the Line'}
          </Button>
          <IconButton icon={X} label="Dismiss" onClick={() => setFailure(undefined)} />
        </>
      }
    >
      Terminal {run.terminal} stopped at line {line} with error {errorText(code)}
    </Banner>
  );
}

/** A banner for each terminal on which a program that was sent has stopped with an error. */
export function RunErrors(): ReactNode {
  return useStore(runs).map((run) => <RunWatch key={run.serial} run={run} />);
}
