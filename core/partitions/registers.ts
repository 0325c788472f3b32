import { hex } from '../bytes';
import type { ByEngine, Contents, Reading } from './field';

export const REGISTER_COUNT = 0x20;

/** The auxiliary registers that have a meaning, under the memo's names for them. */
export const AR = {
  argument: 0x00,
  position: 0x10,
  programEnd: 0x11,
  lineStart: 0x12,
  valueStackBottom: 0x13,
  wangStatus: 0x14,
  operatorStack: 0x15,
  variablesBottom: 0x16,
  status: 0x17,
  statement: 0x18,
  continueLine: 0x19,
  selectedDevice: 0x1a,
  mathStatus: 0x1b,
  printPosition: 0x1d,
  entryPoint: 0x1e,
  deviceToSelect: 0x1f,
} as const;

/** AR 17 on the built-in engine. */
export const STATUS_WORD = {
  running: 0x0001,
  immediate: 0x0002,
  resolved: 0x0004,
  protected: 0x0008,
  scrambled: 0x0010,
  inInput: 0x0020,
} as const;

/** AR 14 on Wang's system. */
export const WANG_STATUS_WORD = { immediate: 0x0002, resolved: 0x0020, protected: 0x0040, inInput: 0x2000 } as const;

/** AR 1B. The high byte is the number in `SELECT ERROR >`, in BCD. */
export const MATH_STATUS = { degrees: 0x10, grads: 0x20, noRound: 0xc0, errors: 0xff00 } as const;

/** Registers `first` to `last`, which hold the same kind of thing. */
interface Register {
  readonly first: number;
  readonly last: number;
  readonly holds: ByEngine<Contents>;
}

const one = (number: number, holds: ByEngine<Contents>): Register => ({ first: number, last: number, holds });
const unused = (name: string): Contents => ({ name, meaning: 'Not used.' });
const selectedDevice: Reading = (word) => `device ${hex(word & 0xff)}`;

/** AR 00-1F, in order. An address in one of them is an address in the partition's bank. */
export const REGISTERS: readonly Register[] = [
  one(AR.argument, {
    builtin: { name: 'Argument', meaning: 'Points at data being passed within a statement.' },
    microcode: { name: 'Argument', meaning: 'Points at data being passed within a statement; also scratch.' },
  }),
  {
    first: 0x01,
    last: 0x0c,
    holds: { builtin: unused('Scratch'), microcode: { name: 'Scratch', meaning: 'Lasts for one statement.' } },
  },
  {
    first: 0x0d,
    last: 0x0f,
    holds: { builtin: unused('Disk scratch'), microcode: { name: 'Disk scratch', meaning: 'For the disk routines.' } },
  },
  one(AR.position, { name: 'Position', meaning: 'The place reached in the line; an error’s arrow points there.' }),
  one(AR.programEnd, { name: 'End of program', meaning: 'Its last byte, after which memory is free.' }),
  one(AR.lineStart, { name: 'Current line', meaning: 'The start of the line being run.' }),
  one(AR.valueStackBottom, {
    builtin: { name: 'Value stack', meaning: 'The bottom of the value stack.' },
    microcode: { name: 'Variables', meaning: 'The lowest address of the variables.' },
  }),
  one(AR.wangStatus, {
    builtin: unused('Unknown to the memo'),
    microcode: {
      name: 'Status word',
      meaning: 'The state of the program.',
      bits: [
        { mask: WANG_STATUS_WORD.inInput, meaning: 'in INPUT' },
        { mask: WANG_STATUS_WORD.protected, meaning: 'protected' },
        { mask: WANG_STATUS_WORD.resolved, meaning: 'resolved' },
        { mask: WANG_STATUS_WORD.immediate, meaning: 'immediate line' },
      ],
    },
  }),
  one(AR.operatorStack, { name: 'Operator stack', meaning: 'The top of the stack of operators, GOSUBs and loops.' }),
  one(AR.variablesBottom, {
    builtin: { name: 'Variables', meaning: 'The bottom of the variables. Free space is AR 16 less AR 11.' },
    microcode: { name: 'Value stack', meaning: 'The top of the value stack, which grows down from AR 13.' },
  }),
  one(AR.status, {
    builtin: {
      name: 'Status word',
      meaning: 'The state of the program.',
      bits: [
        { mask: STATUS_WORD.inInput, meaning: 'in INPUT' },
        { mask: STATUS_WORD.scrambled, meaning: 'scrambled' },
        { mask: STATUS_WORD.protected, meaning: 'protected' },
        { mask: STATUS_WORD.resolved, meaning: 'resolved' },
        { mask: STATUS_WORD.immediate, meaning: 'immediate line' },
        { mask: STATUS_WORD.running, meaning: 'running' },
      ],
    },
    microcode: { name: 'Spare', meaning: 'Only saved and restored.' },
  }),
  one(AR.statement, {
    name: 'Statement',
    meaning: 'The low byte counts the statements of the line from 0. CONTINUE resumes at the high byte’s.',
    read: (word) => `statement ${(word & 0xff) + 1} of the line`,
  }),
  one(AR.continueLine, {
    builtin: unused('Unknown to the memo'),
    microcode: {
      name: 'Continue line',
      meaning: 'The line at which CONTINUE resumes, in BCD; FF in the high byte for none.',
      read: (word) => (word >> 8 === 0xff ? 'none' : `line ${hex(word, 1)}`),
    },
  }),
  one(AR.selectedDevice, { name: 'Selected device', meaning: 'The device being addressed.', read: selectedDevice }),
  one(AR.mathStatus, {
    name: 'Arithmetic modes',
    meaning: 'The unit of angles (radians with neither bit), rounding, and the errors to ignore.',
    bits: [
      { mask: MATH_STATUS.errors, meaning: 'SELECT ERROR', read: (word) => `> ${hex(word >> 8)}` },
      { mask: MATH_STATUS.noRound, meaning: 'no rounding' },
      { mask: MATH_STATUS.grads, meaning: 'grads' },
      { mask: MATH_STATUS.degrees, meaning: 'degrees' },
    ],
  }),
  one(0x1c, unused('Unknown to the memo')),
  one(AR.printPosition, {
    name: 'Print position',
    meaning: 'The line width in the high byte, the column in the low.',
    read: (word) => `column ${word & 0xff} of ${word >> 8}`,
  }),
  one(AR.entryPoint, { name: 'Entry point', meaning: 'The end of the stored program, where a typed line goes.' }),
  one(AR.deviceToSelect, {
    builtin: {
      name: 'Device to select',
      meaning: 'The width and address of the device to select at the next turn.',
      read: (word) => `${selectedDevice(word)}, width ${word >> 8}`,
    },
    microcode: {
      name: 'Device to select',
      meaning: 'The address to put back on the bus at the next turn.',
      read: selectedDevice,
    },
  }),
];
