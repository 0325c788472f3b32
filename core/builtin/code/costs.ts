import { type Ticks, TICKS_PER_MICROSECOND } from '../../clock';

export function microseconds(count: number): Ticks {
  return Math.round(count * TICKS_PER_MICROSECOND);
}

/** What things take on an MVP. Each was timed in a loop on the microcode engine. */
export const COST = {
  /** Reaching any statement and finding out which it is. */
  statement: microseconds(45),
  assignment: microseconds(50),
  constant: microseconds(40),
  variable: microseconds(35),
  subscript: microseconds(110),
  substring: microseconds(120),
  negation: microseconds(20),
  comparison: microseconds(70),
  jump: microseconds(60),
  call: microseconds(120),
  markedCall: microseconds(250),
  return: microseconds(60),
  loopStart: microseconds(250),
  loopEnd: microseconds(130),
  formula: microseconds(200),
  printItem: microseconds(150),
  printNumber: microseconds(300),
  outputByte: microseconds(20),
  selection: microseconds(100),
  keyPoll: microseconds(300),
  readValue: microseconds(250),
  /** Each byte of a line, to check it at entry or resolution. */
  checkByte: microseconds(25),
  /** From the end of one turn to the start of the next. */
  partitionSwitch: microseconds(250),
  /** For the scheduler to pass over a partition that is in `$BREAK`. */
  passOver: microseconds(50),
} as const;

export const OPERATOR_COST = {
  '+': microseconds(70),
  '-': microseconds(70),
  '*': microseconds(400),
  '/': microseconds(800),
  '^': microseconds(7000),
} as const;

export const FUNCTION_COST = {
  ABS: microseconds(40),
  INT: microseconds(60),
  FIX: microseconds(60),
  SGN: microseconds(40),
  SQR: microseconds(1700),
  EXP: microseconds(3400),
  LOG: microseconds(3200),
  LGT: microseconds(3400),
  RND: microseconds(300),
  SIN: microseconds(4400),
  COS: microseconds(4500),
  TAN: microseconds(7700),
  ATN: microseconds(9900),
  ARCSIN: microseconds(12500),
  ARCCOS: microseconds(12500),
  MOD: microseconds(1100),
  ROUND: microseconds(150),
} as const;
