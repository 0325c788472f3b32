import { useEffect, useState } from 'react';
import { Analysis } from '../../core/language/editing/analysis';
import { type Problem, problemsOf } from '../../core/language/editing/problems';
import { editor, LANGUAGE, MarkerSeverity, type Model, rangeOf } from './monaco';

/** How long typing must pause before the program is checked. */
const PAUSE_MS = 250;
const MOST_MARKED = 500;

const latest = new WeakMap<Model, { readonly version: number; readonly analysis: Analysis }>();

/** Of the text as it is now. */
export function analysisOf(model: Model): Analysis {
  const known = latest.get(model);
  if (known?.version === model.getVersionId()) return known.analysis;
  const analysis = new Analysis(model.getLinesContent(), known?.analysis);
  latest.set(model, { version: model.getVersionId(), analysis });
  return analysis;
}

export interface Checked {
  readonly analysis: Analysis;
  readonly problems: readonly Problem[];
}

function check(model: Model): Checked {
  const analysis = analysisOf(model);
  const problems = problemsOf(analysis);
  const markers = problems.slice(0, MOST_MARKED).map(({ index, severity, message, ...span }) => ({
    ...rangeOf(index, span),
    message,
    severity: severity === 'warning' ? MarkerSeverity.Warning : MarkerSeverity.Error,
  }));
  editor.setModelMarkers(model, LANGUAGE, markers);
  return { analysis, problems };
}

/** Checks the text whenever typing pauses, and marks its problems. */
export function useChecked(model: Model | undefined): Checked | undefined {
  const [last, setLast] = useState<{ model: Model; checked: Checked }>();
  useEffect(() => {
    if (!model) return undefined;
    const checkNow = (): void => void (model.isDisposed() || setLast({ model, checked: check(model) }));
    let timer = setTimeout(checkNow);
    const watch = model.onDidChangeContent(() => {
      clearTimeout(timer);
      timer = setTimeout(checkNow, PAUSE_MS);
    });
    return () => {
      clearTimeout(timer);
      watch.dispose();
    };
  }, [model]);
  return last?.model === model ? last?.checked : undefined;
}
