// What the editor asks about the programs in memory.
import type { ProgramLine } from '../../core/language/program';
import { programToText } from '../../core/language/program-text';
import type { Machine } from '../../core/machine/machine';
import { MAX_PARTITIONS } from '../../core/partitions/configuration';
import { UserError } from '../../core/user-error';

export interface HeldSummary {
  /** From 1. */
  readonly partition: number;
  readonly lines: number;
  readonly isProtected: boolean;
  /** The terminal that is attached to it. */
  readonly terminal: number | undefined;
}

export interface RunError {
  readonly partition: number;
  readonly code: number;
  readonly line: number;
  /** Absent if the program is protected, or the line is in a global partition. */
  readonly body: Uint8Array | undefined;
}

export function heldPrograms(machine: Machine): HeldSummary[] {
  const foregrounds = machine.terminals.map((_, index) => machine.foregroundOf(index + 1));
  return Array.from({ length: MAX_PARTITIONS }).flatMap((_, index) => {
    const program = machine.engine.program(index);
    if (!program) return [];
    const terminal = foregrounds.indexOf(index) + 1 || undefined;
    return { partition: index + 1, lines: program.lines.length, isProtected: program.isProtected, terminal };
  });
}

export function heldText(machine: Machine, partition: number): string {
  const program = machine.engine.program(partition - 1);
  if (!program) throw new UserError(`The machine has no partition ${partition}.`);
  if (program.isProtected) throw new UserError(`The program in partition ${partition} is protected.`);
  if (program.lines.length === 0) throw new UserError(`Partition ${partition} holds no program.`);
  return programToText(program.lines);
}

/** Gives a function that tells which error, if any, has stopped the program on a terminal. */
export function runErrorsOn(machine: Machine, terminal: number): () => RunError | null {
  let last: RunError | null = null;
  return () => {
    const index = machine.foregroundOf(terminal);
    const { code, line } = (index !== undefined && machine.engine.details(index)?.error) || {};
    if (index === undefined || code === undefined || line === undefined) return (last = null);
    if (last?.code === code && last.line === line) return last;
    const isTheLine = ({ number }: ProgramLine): boolean => number === line;
    const body = machine.engine.program(index)?.lines.find(isTheLine)?.body.slice();
    return (last = { partition: index + 1, code, line, body });
  };
}
