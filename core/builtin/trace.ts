import { hex } from '../bytes';
import { listBody } from '../language/lister';
import type { AlphaVariable, NumericVariable } from '../language/syntax';
import type { Code } from './code/code';
import type { Step } from './code/step';
import type { Decimal } from './decimal/decimal';
import { printedForm } from './decimal/format';
import { showProtected } from './errors';
import type { Alpha } from './expressions/alphas';

function globalMark({ owner, partition }: Code): string {
  return owner === partition ? '' : '@';
}

const MOST_QUOTED = 16;

/** The line number, and a colon for each statement before this one. */
function placeOf({ line, index }: Step, text: Code): string {
  return `${globalMark(text)}${line.number ?? ''}${':'.repeat(index)} `;
}

/** The start of a string in quotes, and then all of it in hex, as `TRACE` and `LIST DIM` show them. */
export function quotedAndHex(bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, MOST_QUOTED), (byte) => (byte < 0x10 ? '.' : String.fromCharCode(byte)));
  return `"${shown.join('')}"${Array.from(bytes, (byte) => ` ${hex(byte)}`).join('')}`;
}

/** Prints a row of `TRACE` on the `CO` device, cut at its width. */
export function trace(step: Step, event: string, text: Code = step.code): void {
  const { trace: channel } = step.code.partition.selected;
  const row = placeOf(step, text) + event;
  channel.endRow();
  channel.text(channel.width > 0 ? row.slice(0, channel.width - 1) : row);
  channel.endRow();
}

function receiver(node: NumericVariable | AlphaVariable): string {
  return node.kind === 'str' ? `STR(${receiver(node.of)}` : `${node.variable.key} <- `;
}

export function numberAssigned(targets: readonly NumericVariable[], value: Decimal): string {
  return targets.map(receiver).join('') + printedForm(value);
}

export function alphaAssigned(targets: readonly AlphaVariable[], value: Alpha): string {
  return targets.map(receiver).join('') + quotedAndHex(value.all().subarray(0, 0xff));
}

export function transferTo({ line, code }: Step): string {
  return `TRANSFER TO ${globalMark(code)}${line.number ?? ''}`;
}

/** Shows the rest of the line from a statement, before HALT/STEP runs that one. */
export function showStep(step: Step): void {
  const { console } = step.code.partition.selected;
  const { body, parsed } = step.line;
  const start = step.index === 0 ? 0 : parsed.statements[step.index - 1].end + 1;
  console.text(placeOf(step, step.code));
  if (step.code.owner.program.protection !== 'none') return showProtected(step.code.partition);
  console.bytes(listBody(body.subarray(start)));
  console.endRow();
}
