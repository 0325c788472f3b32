import type { Ticks } from '../../clock';
import { CH, CL, CONSTANT, DISCARD, K, PH, PL, SH, SL, type Slot } from './registers';

/** Wang's mnemonics. An immediate form is the register form with a constant for its A operand. */
export const enum Op {
  // The ALU. The first eight are in the order of their operation field.
  OR,
  XOR,
  AND,
  SC,
  DAC,
  DSC,
  AC,
  M,
  AI,
  SHFT,
  // Conditional branches.
  BLR,
  BLER,
  BER,
  BNR,
  BT,
  BF,
  BEQ,
  BNE,
  // The rest.
  LPI,
  TPA,
  XPA,
  TPS,
  TAP,
  TSP,
  CIO,
  B,
  SB,
  SR,
  RCM,
  WCM,
  // Not instructions: the processor stops at these.
  Illegal,
  BadParity,
  Prom,
}

export const LAST_ALU_OP = Op.SHFT;
export const LAST_CONDITIONAL_OP = Op.BNE;
export const FIRST_STOPPING_OP = Op.Illegal;

/** The D field. */
export const enum Access {
  None,
  Read,
  Write,
  /** Writes the other byte of the pair: the address with its low bit inverted. */
  WriteOther,
}

export const KEEP_CARRY = -1;

/** A control word taken apart. All have the same shape, which keeps the interpreter monomorphic. */
export class Instruction {
  op: Op = Op.Illegal;
  ticks: Ticks = 6;
  /** An X form, which works on the high slots as well. */
  wide: boolean = false;
  a: Slot = CONSTANT;
  b: Slot = CONSTANT;
  c: Slot = DISCARD;
  aHigh: Slot = CONSTANT;
  bHigh: Slot = CONSTANT;
  cHigh: Slot = DISCARD;
  /** For operations on nibbles: 4 picks the operand's high one, 0 its low one. */
  aShift: number = 0;
  bShift: number = 0;
  /** What the carry becomes before the operands are fetched. */
  carry: number = KEEP_CARRY;
  access: Access = Access.None;
  /** Added to PC; in TPA, XPA and TPS, to the copy of PC that they store. */
  step: number = 0;
  /** A branch's target, LPI's constant, an AR's number, or CIO's control bits. */
  operand: number = 0;
}

const F_REGISTERS = [0, 1, 2, 3, 4, 5, 6, 7];
const ILLEGAL_SLOT = -1;
const A_SLOTS = [...F_REGISTERS, CL, CH, CL, CH, CL, CH, CONSTANT, CONSTANT];
const A_STEPS = [0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 0, 0, 1, 1, 1, -1];
const B_SLOTS = [...F_REGISTERS, PL, PH, CL, CH, SL, SH, K, CONSTANT];
const C_SLOTS = [...F_REGISTERS, PL, PH, ILLEGAL_SLOT, ILLEGAL_SLOT, SL, SH, K, DISCARD];
const CARRY_CONTROLS = [KEEP_CARRY, KEEP_CARRY, 0, 1];
const REGISTER_BRANCHES = [Op.BLR, Op.BLR, Op.BLER, Op.BLER, Op.BER, Op.SB, Op.BNR, Op.B];
const MASK_BRANCHES = [Op.BT, Op.BF, Op.BEQ, Op.BNE];
const RETURNS = [Op.SR, Op.SR, Op.WCM, Op.RCM];

type Fields = Partial<Instruction>;

const instruction = (fields: Fields): Instruction => Object.assign(new Instruction(), fields);
const field = (word: number, high: number, low: number): number => (word >> low) & ((2 << (high - low)) - 1);
const bit = (word: number, position: number): number => (word >> position) & 1;
const nibbleShift = (word: number, position: number): number => 4 * bit(word, position);

/** Stands for every word of the boot PROM, whose work is done natively. */
export const PROM_ENTRY: Instruction = instruction({ op: Op.Prom });

export function hasOddParity(word: number): boolean {
  let folded = word;
  for (let shift = 16; shift > 0; shift >>= 1) folded ^= folded >> shift;
  return (folded & 1) === 1;
}

/** The A and B operands of a register form. An X form takes each code's successor for the high byte. */
function registerOperands(word: number, wide: boolean): Fields {
  const a = field(word, 7, 4);
  const b = field(word, 3, 0);
  if (!wide) return { a: A_SLOTS[a], b: B_SLOTS[b], step: A_STEPS[a] };
  return { wide, a: A_SLOTS[a], b: B_SLOTS[b], aHigh: A_SLOTS[(a + 1) % 16], bHigh: B_SLOTS[(b + 1) % 16] };
}

function aluForm(word: number, operands: Fields, operation: Fields): Fields {
  const code = field(word, 11, 8);
  const c = C_SLOTS[code];
  const cHigh = operands.wide ? C_SLOTS[(code + 1) % 16] : DISCARD;
  if (c === ILLEGAL_SLOT || cHigh === ILLEGAL_SLOT) return {};
  return { ...operands, ...operation, c, cHigh, access: field(word, 13, 12) };
}

function shift(word: number): Fields {
  const operation = { op: Op.SHFT, aShift: nibbleShift(word, 18), bShift: nibbleShift(word, 19) };
  return aluForm(word, registerOperands(word, bit(word, 17) === 1), operation);
}

function registerAlu(word: number): Fields {
  if (bit(word, 16)) return {};
  const op: Op = field(word, 20, 18);
  const operation =
    op === Op.M
      ? { op, aShift: nibbleShift(word, 14), bShift: nibbleShift(word, 15) }
      : { op, carry: CARRY_CONTROLS[field(word, 15, 14)] };
  return aluForm(word, registerOperands(word, bit(word, 17) === 1), operation);
}

function immediateAlu(word: number): Fields {
  const op: Op = field(word, 20, 18);
  const operands = { a: CONSTANT + ((field(word, 17, 14) << 4) | field(word, 7, 4)), b: B_SLOTS[field(word, 3, 0)] };
  return aluForm(
    word,
    operands,
    op === Op.M ? { op, bShift: nibbleShift(word, 15) } : { op: op === Op.SC ? Op.AI : op },
  );
}

function loadPc(word: number): Fields {
  const operand = (field(word, 18, 17) << 14) | (field(word, 15, 14) << 12) | field(word, 11, 0);
  return { op: Op.LPI, ticks: 11, operand, access: field(word, 13, 12) };
}

function mini(word: number): Fields {
  const access: Access = field(word, 13, 12);
  const memory = { access, b: B_SLOTS[field(word, 3, 0)] };
  const step = bit(word, 14) ? 0 - field(word, 10, 9) : field(word, 10, 9);
  const operand = field(word, 8, 4);
  const code = field(word, 20, 17);
  if (code === 0xb) return access === Access.None ? { op: Op.CIO, operand: field(word, 11, 0) } : {};
  if (code === 5) return { op: Op.TAP, ...memory, operand };
  if (bit(word, 11)) return {};
  if (code <= 2) return { op: [Op.TPA, Op.XPA, Op.TPS][code], ...memory, step, operand };
  if (code === 6) return { op: Op.TSP, ...memory };
  if (code !== 3) return {};
  const op = RETURNS[field(word, 10, 9)];
  return op === Op.SR ? { op, ticks: 8, ...memory } : { op, ticks: 16 };
}

/** A conditional branch stays in the 1K page of its own address. */
function nearTarget(word: number, address: number): number {
  return (address & 0xfc00) | field(word, 17, 8);
}

function registerBranch(word: number, address: number): Fields {
  const op = REGISTER_BRANCHES[field(word, 20, 18)];
  if (op === Op.B || op === Op.SB) return { op, operand: (field(word, 7, 2) << 10) | field(word, 17, 8) };
  const wide = bit(word, 18) === 1;
  return { op, ticks: wide ? 8 : 6, ...registerOperands(word, wide), operand: nearTarget(word, address) };
}

function maskBranch(word: number, address: number): Fields {
  return {
    op: MASK_BRANCHES[field(word, 20, 19)],
    a: CONSTANT + field(word, 7, 4),
    b: B_SLOTS[field(word, 3, 0)],
    bShift: nibbleShift(word, 18),
    operand: nearTarget(word, address),
  };
}

/** The instruction classes. The first whose bits match decides. */
const CLASSES: readonly [mask: number, value: number, fields: (word: number, address: number) => Fields][] = [
  [0x790000, 0x190000, loadPc],
  [0x618000, 0x018000, mini],
  [0x71c000, 0x004000, shift],
  [0x600000, 0x000000, registerAlu],
  [0x600000, 0x200000, immediateAlu],
  [0x600000, 0x400000, registerBranch],
  [0x600000, 0x600000, maskBranch],
];

export function decode(word: number, address: number): Instruction {
  if (!hasOddParity(word)) return instruction({ op: Op.BadParity });
  const match = CLASSES.find((row) => (word & row[0]) === row[1]);
  return instruction(match?.[2](word, address) ?? {});
}
