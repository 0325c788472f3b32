import { forgetCompiled } from '../code/code';
import type { Compilers } from '../code/scope';
import { printedForm } from '../decimal/format';
import { emptyStack, endRun, stopRunning } from '../lifecycle';
import { freeBytes } from '../program/memory';

export const stoppingStatements: Compilers<'stop' | 'end' | 'trace'> = {
  stop({ text, showLine }, { partition, step }) {
    const { console } = partition.selected;
    return () => {
      if (step.isImmediate) return;
      console.newline();
      console.text('STOP ');
      if (text) console.bytes(text.bytes);
      if (showLine) console.text(String(step.line.number));
      const isLast = step.next === step.code.end;
      if (isLast) endRun(partition);
      stopRunning(partition, isLast ? undefined : step.next);
    };
  },
  end(_, { partition, step }) {
    const { console } = partition.selected;
    return () => {
      if (step.isImmediate) emptyStack(partition);
      else endRun(partition);
      console.newline();
      console.text('END PROGRAM');
      console.newline();
      console.text(`FREE SPACE=${printedForm(freeBytes(partition))}`);
      stopRunning(partition);
    };
  },
  trace({ mode }, { partition }) {
    if (mode === 'disk' || mode === 'diskOff') return () => void (partition.tracesDisk = mode === 'disk');
    return () => {
      if (partition.trace === mode) return;
      partition.trace = mode;
      forgetCompiled(partition);
    };
  },
};
