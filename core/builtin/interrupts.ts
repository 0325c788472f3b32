import { ERROR } from '../language/errors';
import type { SelectInterrupt } from '../language/syntax';
import { codeOf } from './code/code';
import type { Scope } from './code/scope';
import type { Step } from './code/step';
import { compileAddress } from './expressions/devices';
import { fail } from './faults';
import { BUS, busAddressOf } from './io/addresses';
import { isReady } from './io/devices';
import type { Interrupt, Partition } from './partition';
import { pushCall } from './statements/subroutines';

const TABLE_SIZE = 8;

/** The first enabled interrupt whose source is calling. */
export function dueInterrupt(partition: Partition): Interrupt | undefined {
  const { entries, suspended, inHandler } = partition.interrupts;
  if (entries.length === 0 || suspended || inHandler) return undefined;
  return entries.find(
    ({ source, enabled }) => enabled && (source === 'alert' ? partition.alerted : isReady(partition, source)),
  );
}

/** Calls the handler of an interrupt that is due, before the step. Gives whether it did. */
export function takeInterrupt(partition: Partition, step: Step): boolean {
  partition.interruptsPolled = true;
  const interrupt = step.isImmediate ? undefined : dueInterrupt(partition);
  const handler = interrupt && codeOf(partition)?.lineStart(interrupt.handler);
  if (!handler) return false;
  if (interrupt.source === 'alert') partition.alerted = false;
  pushCall(partition, step, true);
  partition.interrupts.inHandler = true;
  partition.step = handler;
  return true;
}

function compileSource(node: NonNullable<SelectInterrupt['source']>, scope: Scope): () => Interrupt['source'] {
  if (node.kind === 'alert') return () => 'alert';
  const address = compileAddress(node, scope);
  return () => {
    const source = busAddressOf(address());
    return source === BUS.keyboard || source === BUS.screen ? fail(ERROR.illegalDevice, node.end) : source;
  };
}

/** `SELECT ON` and `SELECT OFF`. */
export function compileSelectInterrupt({ on, source, handler, end }: SelectInterrupt, scope: Scope): () => void {
  const { partition } = scope;
  if (!source) return () => void (partition.interrupts.suspended = !on);
  const sourceOf = compileSource(source, scope);
  return () => {
    const { entries } = partition.interrupts;
    const wanted = sourceOf();
    const entry = entries.find((other) => other.source === wanted);
    if (entry) Object.assign(entry, { enabled: on, handler: handler?.line ?? entry.handler });
    else if (!handler) fail(ERROR.illegalDevice, end);
    else if (entries.length === TABLE_SIZE) fail(ERROR.interruptTableFull, end);
    else entries.push({ source: wanted, enabled: on, handler: handler.line });
  };
}
