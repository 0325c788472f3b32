import { type Instruction, Op } from './instruction';

/** The digits are not masked, because the hardware's results for digits above 9 spill into their neighbours. */
function decimalAdd(a: number, b: number, carry: number): number {
  const low = (a & 0xf) + (b & 0xf) + carry;
  const high = (a >> 4) + (b >> 4) + (low > 9 ? 1 : 0);
  return ((high > 9 ? 0x100 + ((high - 10) << 4) : high << 4) + (low > 9 ? low - 10 : low)) & 0x1ff;
}

/** Adds the nines' complement. Here a carry of 1 means a borrow. */
function decimalSubtract(a: number, b: number, borrow: number): number {
  const low = (a & 0xf) - (b & 0xf) + 10 - borrow;
  const high = (a >> 4) - (b >> 4) + (low > 9 ? 10 : 9);
  return ((high > 9 ? (high - 10) << 4 : 0x100 + (high << 4)) + (low > 9 ? low - 10 : low)) & 0x1ff;
}

/** One byte of an ALU operation: the result, with the carry afterwards in bit 8. */
export function compute(instruction: Instruction, a: number, b: number, carry: number): number {
  switch (instruction.op) {
    case Op.OR:
      return (carry << 8) | a | b;
    case Op.XOR:
      return (carry << 8) | (a ^ b);
    case Op.AND:
      return (carry << 8) | (a & b);
    case Op.AI:
      return (carry << 8) | ((a + b) & 0xff);
    case Op.AC:
      return a + b + carry;
    case Op.SC:
      return a + (b ^ 0xff) + carry;
    case Op.DAC:
      return decimalAdd(a, b, carry);
    case Op.DSC:
      return decimalSubtract(a, b, carry);
    case Op.M:
      return (carry << 8) | (((a >> instruction.aShift) & 0xf) * ((b >> instruction.bShift) & 0xf));
    default:
      return (carry << 8) | (((b >> instruction.bShift) & 0xf) << 4) | ((a >> instruction.aShift) & 0xf);
  }
}

/** Whether a conditional branch is taken. For the mask branches, `a` is the mask. */
export function holds(instruction: Instruction, a: number, b: number): boolean {
  const nibble = (b >> instruction.bShift) & 0xf;
  switch (instruction.op) {
    case Op.BLR:
      return a < b;
    case Op.BLER:
      return a <= b;
    case Op.BER:
      return a === b;
    case Op.BNR:
      return a !== b;
    case Op.BT:
      return (nibble & a) === a;
    case Op.BF:
      return (nibble & a) === 0;
    case Op.BEQ:
      return nibble === a;
    default:
      return nibble !== a;
  }
}
