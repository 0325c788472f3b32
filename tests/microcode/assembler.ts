// Control words put together from their fields, without the decoder's tables.

/** The codes of each operand field. F0 to F7 are 0 to 7 in all three. */
export const A = { CL_DOWN: 8, CH_DOWN: 9, CL: 10, CH: 11, CL_UP: 12, CH_UP: 13, UP: 14, DOWN: 15 };
export const B = { PL: 8, PH: 9, CL: 10, CH: 11, SL: 12, SH: 13, K: 14, ZERO: 15 };
export const C = { PL: 8, PH: 9, SL: 12, SH: 13, K: 14, DISCARD: 15 };
export const D = { read: 1, write: 2, writeOther: 3 };

const ALU = ['OR', 'XOR', 'AND', 'SC', 'DAC', 'DSC', 'AC', 'M'];
const IMMEDIATE = ['ORI', 'XORI', 'ANDI', 'AI', 'DACI', 'DSCI', 'ACI', 'MI'];
const MINI = { TPA: 0, XPA: 1, TPS: 2, SR: 3, TAP: 5, TSP: 6 };
const BRANCH = { BLR: 0x10, BLRX: 0x11, BLER: 0x12, BER: 0x14, BNR: 0x16, BT: 0x18, BF: 0x1a, BEQ: 0x1c, BNE: 0x1e };

export function withParity(bits) {
  const ones = bits.toString(2).replaceAll('0', '').length;
  return ones % 2 === 1 ? bits : bits | 0x800000;
}

const operands = ({ a = 0, b = 0, c = C.DISCARD, d = 0 }) => (d << 12) | (c << 8) | (a << 4) | b;

/** `carry`, if given, is set first. */
export function alu(name, { x = false, carry, ...rest }) {
  const control = carry === undefined ? 0 : 2 + carry;
  return withParity((ALU.indexOf(name) << 18) | (Number(x) << 17) | (control << 14) | operands(rest));
}

export function immediate(name, value, rest) {
  return withParity(
    0x200000 | (IMMEDIATE.indexOf(name) << 18) | ((value >> 4) << 14) | operands({ ...rest, a: value & 0xf }),
  );
}

export const load = (c, value) => immediate('ORI', value, { b: B.ZERO, c });

export function lpi(value, d = 0) {
  return withParity(0x190000 | ((value >> 14) << 17) | (((value >> 12) & 3) << 14) | (d << 12) | (value & 0xfff));
}

export function mini(name, { ar = 0, step = 0, b = B.ZERO, d = 0 } = {}) {
  const delta = (Number(step < 0) << 14) | (Math.abs(step) << 9);
  return withParity(0x018000 | (MINI[name] << 17) | delta | (d << 12) | (ar << 4) | b);
}

export const WCM = withParity(0x078400);
export const RCM = withParity(0x078600);
export const cio = (bits) => withParity(0x178000 | bits);

/** In a mask branch, `a` is the mask and `high` picks the high nibble of `b`. */
export function branch(name, target, { a = 0, b = 0, high = false }) {
  return withParity(((BRANCH[name] + Number(high)) << 18) | ((target & 0x3ff) << 8) | (a << 4) | b);
}

const far = (bits, target) => withParity(bits | ((target & 0x3ff) << 8) | ((target >> 10) << 2));
export const jump = (target) => far(0x5c0000, target);
export const call = (target) => far(0x540000, target);

const SELECT = 0xc00;
const OBS = 0x200;

export const select = (address) => [load(C.K, address), cio(SELECT)];
export const print = (text) => [
  ...select(0x05),
  ...[...Buffer.from(text)].flatMap((byte) => [load(C.K, byte), cio(OBS)]),
];
