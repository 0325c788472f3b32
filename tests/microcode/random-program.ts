import { Bus } from '../../core/microcode/bus';
import {
  decode,
  FIRST_STOPPING_OP,
  LAST_ALU_OP,
  LAST_CONDITIONAL_OP,
  Op,
} from '../../core/microcode/processor/instruction';
import { Processor } from '../../core/microcode/processor/processor';
import { ProcessorState } from '../../core/microcode/processor/state';
import { seeded } from '../support/seeded';
import { call, jump, withParity } from './assembler';

/** Enough to cross from one translated page to another, and within the reach of a conditional branch. */
const WORDS = 0x280;
const BURSTS = 300;

/** Any legal word, with its jumps kept inside the program. */
function randomWord({ below, pick }) {
  const miniBits = pick([0, 0, 0x018000]);
  const bits = (below(pick([0x200000, 0x400000, 0x800000])) | miniBits) & 0x7fffff;
  const { op } = decode(withParity(bits), 0);
  if (op >= FIRST_STOPPING_OP) return randomWord({ below, pick });
  if (op === Op.B || op === Op.SB) return pick([jump, call])(below(WORDS));
  const isConditional = op > LAST_ALU_OP && op <= LAST_CONDITIONAL_OP;
  return withParity(isConditional ? (bits & ~0x3ff00) | (below(WORDS) << 8) : bits);
}

/** Runs a random program in short bursts from random places, and gives the state and all that a card saw. */
export function runRandomProgram(seed, options) {
  const random = seeded(seed);
  const state = new ProcessorState(random.pick([64, 512]));
  const bus = new Bus(state);
  const seen = [];
  const note = (byte) => seen.push(state.now, byte);
  const card = { isReady: () => state.now % 3 > 0, input: () => state.now % 0x200, output: note, control: note };
  bus.plug(
    card,
    Array.from({ length: 128 }, (_, i) => 2 * i),
  );
  for (let address = 0; address < WORDS; address++) state.control.write(address, randomWord(random));
  state.control.write(WORDS, jump(0));
  const processor = new Processor(state, bus, options);
  for (let burst = 0; burst < BURSTS; burst++) {
    state.ic = random.below(WORDS);
    for (let slot = 0; slot < 8; slot++) state.registers[slot] = random.below(256);
    state.stack.forEach((_, i) => (state.stack[i] = random.below(WORDS)));
    state.setDeadline(state.now + 500);
    seen.push(processor.run(), state.ic, state.pc);
  }
  return { state, seen };
}
