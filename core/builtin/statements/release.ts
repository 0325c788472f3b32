import { ERROR } from '../../language/errors';
import { isAlpha, type ReleaseTerminal } from '../../language/syntax';
import { terminalBits } from '../../partitions/bits';
import type { Compilers, Scope } from '../code/scope';
import { compileInteger } from '../expressions/numbers';
import { compileName, compilePartition } from '../expressions/partitions';
import { fail } from '../faults';
import { BUS } from '../io/addresses';
import { close, findSlot } from '../io/devices';
import { attach, detach, isAttached, passTerminalOn } from '../io/terminals';
import { haltPartition } from '../keys';
import type { Partition } from '../partition';
import { partitionsNamed } from './global';

const LONGEST_GRACE_SECONDS = 65534;

function compileHeir(to: NonNullable<ReleaseTerminal['to']>, scope: Scope): () => Partition {
  const { partition } = scope;
  const isFree = ({ terminalNumber }: Partition): boolean => [0, partition.terminalNumber].includes(terminalNumber);
  const refuse = (): never => fail(ERROR.invalidPartition, to.end);
  if (isAlpha(to)) {
    const name = compileName(to, scope);
    return () => partitionsNamed(partition.system, name()).find(isFree) ?? refuse();
  }
  const numbered = compilePartition(to, scope);
  return () => [numbered()].find(isFree) ?? refuse();
}

export const releaseStatements: Compilers<'releaseTerminal' | 'releasePart' | 'disconnect'> = {
  releaseTerminal({ to, stop }, scope) {
    const { partition } = scope;
    const heirOf = to && compileHeir(to, scope);
    return () => {
      const heir = heirOf?.();
      if (!isAttached(partition)) return;
      detach(partition);
      if (heir) attach(heir, partition.terminalNumber);
      else passTerminalOn(partition, partition.terminalNumber);
      if (heir && heir !== partition && stop) haltPartition(heir);
      partition.leaveStatements();
    };
  },
  releasePart(_, { partition }) {
    return () => {
      const terminal = isAttached(partition) ? partition.terminalNumber : 0;
      close(partition, findSlot(partition, BUS.terminalPrinter));
      partition.area.terminal.set(partition.index, terminalBits(0));
      if (terminal !== 0) passTerminalOn(partition, terminal);
    };
  },
  // An MXD cannot report a lost line, so only the argument's range has any effect.
  disconnect({ seconds }, scope) {
    const check = seconds && compileInteger(seconds, scope, 0, LONGEST_GRACE_SECONDS);
    return () => void check?.();
  },
};
