const MOST_STEPS = 200;

/** Undo and redo over values that never change. */
export interface History<Value> {
  readonly past: readonly Value[];
  readonly present: Value;
  readonly future: readonly Value[];
  /** Names the last change, if more of the same should join it. */
  readonly run?: string;
}

export function begin<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

/** Changes in a row with the same `run`, such as the keys typed in one field, make one step. */
export function record<Value>(history: History<Value>, present: Value, run?: string): History<Value> {
  const joins = run !== undefined && run === history.run;
  return {
    past: joins ? history.past : [...history.past, history.present].slice(-MOST_STEPS),
    present,
    future: [],
    run,
  };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const previous = past.at(-1);
  return previous === undefined
    ? history
    : { past: past.slice(0, -1), present: previous, future: [present, ...future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const [next, ...future] = history.future;
  return next === undefined ? history : { past: [...history.past, history.present], present: next, future };
}
