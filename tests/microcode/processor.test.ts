import { describe, expect, test } from 'vitest';
import { Bus } from '../../core/microcode/bus';
import { decode, Op } from '../../core/microcode/processor/instruction';
import { Processor } from '../../core/microcode/processor/processor';
import { CARRY, CH, CL, CPB, K, READY, SH, SPECIAL_FUNCTION, TIMER } from '../../core/microcode/processor/registers';
import { ProcessorState } from '../../core/microcode/processor/state';
import {
  A,
  alu,
  B,
  branch,
  C,
  call,
  cio,
  D,
  immediate,
  jump,
  load,
  lpi,
  mini,
  RCM,
  select,
  WCM,
  withParity,
} from './assembler';
import { INTERPRETED, TRANSLATED } from './rig';

const ILLEGAL = alu('OR', { c: 0xa });
const SET_CARRY = alu('AC', { carry: 1 });

test('the assembler gives the words that Wang’s systems hold', () => {
  const words = [load(C.K, 0x52), lpi(0x0940), alu('OR', { x: true, a: A.UP, b: B.PL, c: 0 }), mini('SR'), cio(0xc00)];
  expect(words).toEqual([0x214e2f, 0x990940, 0x0200e8, 0x87800f, 0x178c00]);
  expect(branch('BF', 0x7e65, { a: 2, b: B.SH })).toBe(0xea652d);
});

test.each([
  ['a result sent to CL', ILLEGAL],
  ['an X result whose high byte goes to CL', alu('OR', { x: true, c: C.PH })],
  ['a register operation with bit 16', withParity(0x010000)],
  ['an unknown mini instruction', withParity(0x098000)],
  ['a CIO that uses memory', cio(0x1000)],
  ['a TPA with bit 11', withParity(0x018800)],
])('%s is illegal', (_, word) => {
  expect(decode(word, 0).op).toBe(Op.Illegal);
});

describe.each([
  ['interpreted', INTERPRETED],
  ['translated', TRANSLATED],
])('%s microcode', (_, options) => {
  /** Runs the words from address 0 up to an illegal one, which follows them. `elsewhere` has more, by address. */
  function run(words, { memoryKb = 64, elsewhere = {}, card } = {}) {
    const state = new ProcessorState(memoryKb);
    const bus = new Bus(state);
    if (card) bus.plug(card, [0x01]);
    for (const [start, some] of Object.entries({ 0: [...words, ILLEGAL], ...elsewhere })) {
      some.forEach((word, i) => state.control.write(Number(start) + i, word));
    }
    state.setDeadline(1_000_000);
    expect(new Processor(state, bus, options).run()).toBe(false);
    return state;
  }

  function operate(name, a, b, carry) {
    const { registers } = run([load(0, a), load(1, b), alu(name, { a: 0, b: 1, c: 2, carry })]);
    return [registers[2], registers[SH] & CARRY];
  }

  test.each([
    ['AC', 0xf0, 0x0f, 1, 0x00, 1],
    ['SC', 0x05, 0x06, 1, 0xff, 0],
    ['SC', 0x06, 0x06, 1, 0x00, 1],
    ['DAC', 0x58, 0x41, 1, 0x00, 1],
    ['DSC', 0x10, 0x01, 0, 0x09, 0],
    ['DSC', 0x00, 0x00, 1, 0x99, 1],
  ])('%s of %i and %i with carry %i', (name, a, b, carry, ...expected) => {
    expect(operate(name, a, b, carry)).toEqual(expected);
  });

  test.each([
    ['DAC', 0x0a, 0x00, 0, 0x10, 0],
    ['DAC', 0x0f, 0x0f, 1, 0x25, 0],
    ['DAC', 0xff, 0xff, 1, 0x65, 0],
    ['DSC', 0x0f, 0x00, 0, 0x0f, 0],
    ['DSC', 0x00, 0x0f, 0, 0x8b, 1],
    ['DSC', 0x00, 0xf0, 0, 0xb0, 0],
  ])('%s of %i and %i lets digits above 9 spill', (name, a, b, carry, ...expected) => {
    expect(operate(name, a, b, carry)).toEqual(expected);
  });

  test('AI neither adds the carry nor changes it', () => {
    const { registers } = run([load(0, 0xff), alu('AC', { a: 0, b: 0 }), immediate('AI', 1, { b: 1, c: 1 })]);
    expect([registers[1], registers[SH] & CARRY]).toEqual([1, 1]);
  });

  test('an X form writes its high byte to memory, and does not step PC', () => {
    const state = run([load(0, 0x34), load(1, 0x12), lpi(0x100), alu('OR', { x: true, a: A.UP, b: 0, d: D.write })]);
    expect([...state.data.subarray(0x100, 0x102), state.pc]).toEqual([0x12, 0, 0x100]);
  });

  test('a read gives the byte in CH and its partner in CL', () => {
    const fill = (value, d) => immediate('ORI', value, { b: B.ZERO, d });
    const { registers } = run([lpi(0x101), fill(7, D.write), fill(8, D.writeOther), lpi(0x100, D.read)]);
    expect([registers[CH], registers[CL]]).toEqual([8, 7]);
  });

  test.each([
    ['PL', 0xff, A.UP, 0x1300],
    ['PH', 0x00, A.DOWN, 0x0033],
  ])('PC steps from what was stored in %s, and memory is written at the old PC', (half, value, a, pc) => {
    const state = run([lpi(0x1234, D.write), load(0, value), alu('OR', { a, b: 0, c: C[half], d: D.write })]);
    expect([state.pc, state.data[0x1234]]).toEqual([pc, value]);
  });

  test.each([
    ['BT', 0b0111, true],
    ['BT', 0b0100, false],
    ['BF', 0b0100, false],
    ['BF', 0b1010, true],
  ])('%s with the mask 0101 on %i', (name, nibble, taken) => {
    const { ic } = run([load(0, nibble << 4), branch(name, 3, { a: 0b0101, b: 0, high: true }), ILLEGAL]);
    expect(ic).toBe(taken ? 3 : 2);
  });

  test('a conditional branch stays in the 1K page of its own address', () => {
    const elsewhere = { 0x07ff: [branch('BER', 0x0010, {})], 0x0410: [ILLEGAL] };
    expect(run([jump(0x07ff)], { elsewhere }).ic).toBe(0x0410);
  });

  test('the stack is a ring of 96', () => {
    const pushes = Array.from({ length: 97 }, (_, n) => [lpi(n), mini('TPS')]).flat();
    const popped = (count) => run([...pushes, ...new Array(count).fill(mini('TSP'))]).pc;
    expect([1, 96, 97].map(popped)).toEqual([96, 1, 96]);
  });

  test.each([
    [512, [0, 1, 2, 3, 4, 5, 6, 7]],
    [128, [0, 1, 0, 1, 0, 1, 0, 1]],
    [64, [0, 0, 0, 0, 0, 0, 0, 0]],
  ])('with %i KB, SL chooses the bank above the shared 8 KB', (memoryKb, banks) => {
    [0x00, 0x40, 0x80, 0xc0, 0x20, 0x60, 0xa0, 0xe0].forEach((sl, i) => {
      const chooseAndWrite = immediate('ORI', sl | 1, { b: B.ZERO, c: C.SL, d: D.write });
      const { data } = run([lpi(0x2000), chooseAndWrite, lpi(0x1fff), chooseAndWrite], { memoryKb });
      expect([data[banks[i] * 0x10000 + 0x2000], data[0x1fff]]).toEqual([sl | 1, sl | 1]);
    });
  });

  const controlAccess = (word) => ({ 0x100: [mini('XPA'), mini('TPS'), mini('TAP'), word] });
  const at = (address) => [lpi(address), mini('TPA')];

  test('WCM replaces a word that has already run', () => {
    const word = load(0, 2);
    const replace = [...at(0x200), load(C.K, (word >> 16) ^ 0xff), lpi(word & 0xffff), call(0x100)];
    const elsewhere = { ...controlAccess(WCM), 0x200: [load(0, 1), mini('SR')] };
    expect(run([call(0x200), ...replace, call(0x200)], { elsewhere }).registers[0]).toBe(2);
  });

  test('RCM gives a word as it is, whatever its parity', () => {
    const state = run([...at(0x200), call(0x100)], { elsewhere: { ...controlAccess(RCM), 0x200: [0xc01234] } });
    expect([state.registers[K], state.pc]).toEqual([0xc0, 0x1234]);
  });

  test('each instruction takes its own time', () => {
    const words = [SET_CARRY, lpi(0), branch('BLRX', 3, {}), call(0x100)];
    expect(run(words, { elsewhere: { 0x100: [mini('SR')] } }).now).toBe(6 + 11 + 8 + 6 + 8);
  });

  test('microcode cannot write the ready and timer bits', () => {
    expect(run([load(C.SH, 0xff), ...select(0x33), load(C.SH, 0xff)]).registers[SH]).toBe(0xff - READY - TIMER);
    expect(run([cio(0x00c), ...select(0x00), load(C.SH, CPB)]).registers[SH]).toBe(CPB | READY | TIMER);
  });

  test('a card sends a byte only when CPB is cleared', () => {
    const card = { isReady: () => true, input: () => 0x105 };
    const keep = (c) => alu('OR', { a: A.UP, b: B.K, c });
    const { registers } = run([load(C.SH, CPB), ...select(0x01), keep(0), load(C.SH, 0), keep(1)], { card });
    expect([registers[0], registers[1], registers[SH]]).toEqual([0x01, 0x05, CPB | SPECIAL_FUNCTION | READY]);
  });
});
