// A partition as the memo pictures it. The interpreter works on objects, so this is worked out when it is looked at.
import { setWord, toBcd } from '../bytes';
import { AR, MATH_STATUS, REGISTER_COUNT, STATUS_WORD } from '../partitions/registers';
import type { Step } from './code/step';
import { BUS, busAddressOf } from './io/addresses';
import type { Partition } from './partition';
import { immediateBytes } from './program/memory';
import { type Line, lineBytes } from './program/program';

/** Offsets from a partition's first byte, as on Wang's system. */
const OFFSET = { operatorStack: 0x350, firstLineLink: 0x390, text: 0x392 } as const;
/** A line starts with the address of the next, and its own number. */
const LINE_HEADER = 4;
const END_OF_LINE = 0x0d;
/** The variables end below the partition's last word. */
const TOP_GAP = 2;
const ANGLE_BITS = { radians: 0, degrees: MATH_STATUS.degrees, grads: MATH_STATUS.grads } as const;

function textEnd({ start, program }: Partition): number {
  return start + OFFSET.text + program.bytes;
}

/** An immediate line lies after the program. */
function addressOf(owner: Partition, line: Line): number {
  let address = owner.start + OFFSET.text;
  for (const other of owner.program.lines) {
    if (other === line) break;
    address += lineBytes(other.body);
  }
  return address;
}

/** The statement being run, or else the one at which `CONTINUE` would go on. */
function placeOf(partition: Partition): Step | undefined {
  return partition.activity === 'running' ? partition.step : partition.resume;
}

function statusWord({ activity, step, program, dialogue }: Partition): number {
  const isRunning = activity === 'running';
  return (
    (isRunning ? STATUS_WORD.running : 0) |
    (isRunning && step?.isImmediate ? STATUS_WORD.immediate : 0) |
    (program.resolution ? STATUS_WORD.resolved : 0) |
    (program.protection === 'none' ? 0 : STATUS_WORD.protected) |
    (program.protection === 'scrambled' ? STATUS_WORD.scrambled : 0) |
    (dialogue ? STATUS_WORD.inInput : 0)
  );
}

/** AR 00 to 1F. */
export function registersOf(partition: Partition): number[] {
  const { area, index, start, sizeBytes, variables, stack, selected, activity, resume } = partition;
  const step = placeOf(partition);
  const lineStart = step ? addressOf(step.code.owner, step.line) : textEnd(partition);
  const position = lineStart + (step ? LINE_HEADER + step.statement.start : 0);
  const variablesBottom = start + sizeBytes - TOP_GAP - variables.bytes;
  const output = activity === 'running' && !step?.isImmediate ? selected.print : selected.console;
  const isTyping = activity === 'typing' || partition.dialogue !== undefined;
  const awaited = area.readyWait.get(index) || area.heldWait.get(index);
  const device = awaited || (isTyping ? BUS.keyboard : busAddressOf(output.address));

  const registers = new Array<number>(REGISTER_COUNT).fill(0);
  // Between statements, the data about to be passed is the statement itself.
  registers[AR.argument] = registers[AR.position] = position;
  registers[AR.lineStart] = lineStart;
  registers[AR.programEnd] = textEnd(partition) + immediateBytes(partition);
  registers[AR.entryPoint] = textEnd(partition);
  registers[AR.variablesBottom] = variablesBottom;
  registers[AR.valueStackBottom] = variablesBottom - stack.bytes;
  registers[AR.operatorStack] = start + OFFSET.operatorStack + stack.frames.length;
  registers[AR.status] = statusWord(partition);
  registers[AR.statement] = ((resume?.index ?? 0) << 8) | (step?.index ?? 0);
  registers[AR.selectedDevice] = device;
  registers[AR.mathStatus] =
    (toBcd(selected.silentErrors) << 8) | ANGLE_BITS[selected.angle] | (selected.truncates ? MATH_STATUS.noRound : 0);
  registers[AR.printPosition] = (output.width << 8) | (selected.column & 0xff);
  registers[AR.deviceToSelect] = (output.width << 8) | device;
  return registers.map((word) => word & 0xffff);
}

/** Writes the program's lines where the registers say that they are. A protected program is not shown. */
export function layOutText(partition: Partition): void {
  const { system, program, start } = partition;
  const lines = program.protection === 'none' ? program.lines : [];
  const image = new Uint8Array(Math.max(0, partition.sizeBytes - OFFSET.firstLineLink));
  if (image.length < program.bytes + TOP_GAP) return;
  let link = 0;
  let at = OFFSET.text - OFFSET.firstLineLink;
  for (const { number, body } of lines) {
    setWord(image, link, start + OFFSET.firstLineLink + at);
    setWord(image, at + 2, toBcd(number));
    image.set([...body, END_OF_LINE], at + LINE_HEADER);
    link = at;
    at += lineBytes(body);
  }
  image.forEach((byte, offset) => (system.memory[partition.physical(OFFSET.firstLineLink + offset)] = byte));
}
