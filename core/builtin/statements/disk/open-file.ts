import { ERROR } from '../../../language/errors';
import type { Slot as SlotNode } from '../../../language/syntax';
import type { Scope } from '../../code/scope';
import type { Slot } from '../../io/selections';
import type { Access, DrivePlatter } from './access';
import { compileFileSlot, type Operand, pastComma } from './operands';
import { surfaceAt } from './surface';

/** USED is this, the control sector alone, until an end mark is written. */
export const NOTHING_WRITTEN = 1;
/** From then on it counts the end mark too. */
export const USED_BESIDES_RECORDS = 2;

/** The slot of a file that must be open. `rest` is where the statement's other operands start. */
export function compileOpenFile(node: SlotNode | undefined, rest: number, scope: Scope): Operand<Slot> {
  const slotOf = compileFileSlot(node, scope);
  const caret = node ? pastComma(scope, node.end) : rest;
  return (access) => {
    const slot = slotOf();
    access.caret = caret;
    return slot.openOn ? slot : access.fail(ERROR.fileNotOpen);
  };
}

export function platterOfFile(access: Access, { address, openOn }: Slot): DrivePlatter {
  return access.open(openOn && surfaceAt(address, openOn));
}
