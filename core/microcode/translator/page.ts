import type { ControlMemory } from '../processor/control-memory';
import { type Instruction, LAST_ALU_OP, LAST_CONDITIONAL_OP, Op } from '../processor/instruction';
import { Flow } from '../processor/interpreter';
import { IMPORTS, Local, mayUseBus, operate, PARAMETERS, SAVE_STATE, test, transfer } from './templates';
import * as w from './wasm';
import { type Code, get, int, set } from './wasm';

export const PAGE_SHIFT = 8;
export const PAGE_WORDS = 1 << PAGE_SHIFT;

export const pageOf = (address: number): number => address >> PAGE_SHIFT;

/** RCM, WCM and whatever stops the processor are left to the interpreter. */
const isTranslatable = ({ op }: Instruction): boolean => op < Op.RCM;
const isConditional = ({ op }: Instruction): boolean => op > LAST_ALU_OP && op <= LAST_CONDITIONAL_OP;
const isJump = ({ op }: Instruction): boolean => op === Op.B || op === Op.SB;
const fallsThrough = (instruction: Instruction): boolean => instruction.op < Op.B;

/** The blocks that enclose all of a page's code, from the innermost. */
const enum Outer {
  Dispatch,
  Leave,
  TimeUp,
}

/**
 * One page of control memory as a function. Each label closes a block that opens at the top, so a forward jump is a
 * plain branch out of that block. Entries, returns and backward jumps go through a table of the labels.
 */
export class PageTranslation {
  /** The addresses at which the function can be entered, in order. */
  readonly labels: readonly number[];
  private readonly reached = new Set<number>();
  /** How many labels lie behind the code being written. */
  private labelsPassed = 0;
  /** The time of the instructions written since the clock was last charged. */
  private ticks = 0;

  constructor(
    private readonly control: ControlMemory,
    private readonly bankMask: number,
    private readonly page: number,
    entries: readonly number[],
  ) {
    this.labels = this.explore(entries);
  }

  encode(): Uint8Array<ArrayBuffer> {
    const body = [
      [w.BLOCK, w.BLOCK, w.LOOP, this.labels.map(() => w.BLOCK)],
      this.dispatch(),
      [...this.reached].sort((a, b) => a - b).map((address) => this.word(address)),
      [w.END_BLOCK, w.END_BLOCK, SAVE_STATE, w.leave(int(Flow.Forward))],
      [w.END_BLOCK, SAVE_STATE, int(Flow.Back)],
    ];
    return w.encodeModule({ imports: IMPORTS, parameters: PARAMETERS, locals: Local.Count, body });
  }

  /** Finds all that can be reached from the entries without leaving the page. */
  private explore(entries: readonly number[]): number[] {
    const labels = new Set(entries);
    // A set's iterator also visits what is added along the way.
    for (const label of labels) {
      for (let address = label; pageOf(address) === this.page && !this.reached.has(address); address++) {
        this.reached.add(address);
        const instruction = this.control.instructionAt(address);
        if (isConditional(instruction) || isJump(instruction)) this.addLabel(labels, instruction.operand);
        if (instruction.op === Op.SB) this.addLabel(labels, address + 1);
        if (!fallsThrough(instruction)) break;
      }
    }
    return [...labels].sort((a, b) => a - b);
  }

  private addLabel(labels: Set<number>, address: number): void {
    if (pageOf(address) === this.page) labels.add(address);
  }

  /** `nesting` counts the blocks opened within the current instruction. */
  private depthOf(block: Outer, nesting: number): number {
    return this.labels.length - this.labelsPassed + block + nesting;
  }

  private dispatch(): Code {
    const leave = this.depthOf(Outer.Leave, 0);
    const depths = new Array<number>(PAGE_WORDS).fill(leave);
    this.labels.forEach((address, i) => (depths[address % PAGE_WORDS] = i));
    return w.branchTable(w.mask(get(Local.Ic), PAGE_WORDS - 1), depths, leave);
  }

  private charge(): Code {
    const { ticks } = this;
    this.ticks = 0;
    return ticks === 0 ? [] : set(Local.TicksLeft, w.subtract(get(Local.TicksLeft), int(ticks)));
  }

  private word(address: number): Code {
    const code: Code[] = [];
    if (this.labels[this.labelsPassed] === address) {
      code.push(this.charge(), w.END_BLOCK);
      this.labelsPassed++;
    }
    const instruction = this.control.instructionAt(address);
    if (!isTranslatable(instruction)) {
      return [code, this.charge(), set(Local.Ic, int(address)), w.branch(this.depthOf(Outer.Leave, 0))];
    }
    this.ticks += instruction.ticks;
    code.push(this.instruction(instruction, address));
    if (fallsThrough(instruction) && pageOf(address + 1) !== this.page) {
      code.push(this.charge(), this.jump(address, address + 1, 0));
    }
    return code;
  }

  private instruction(instruction: Instruction, address: number): Code {
    const { op, operand } = instruction;
    if (isConditional(instruction)) return [this.charge(), w.when(test(instruction), this.jump(address, operand, 1))];
    const clock = mayUseBus(instruction) || !fallsThrough(instruction) ? this.charge() : [];
    if (op <= LAST_ALU_OP) return [clock, operate(instruction, this.bankMask)];
    const effect = [clock, transfer(instruction, address)];
    if (isJump(instruction)) return [effect, this.jump(address, operand, 0)];
    return op === Op.SR ? [effect, this.return()] : effect;
  }

  private checkClock(nesting: number): Code {
    return w.branchIf(w.atMost(get(Local.TicksLeft), int(0)), this.depthOf(Outer.TimeUp, nesting));
  }

  private jump(from: number, to: number, nesting: number): Code {
    const inPage = pageOf(to) === this.page;
    if (inPage && to > from) return w.branch(this.labels.indexOf(to) - this.labelsPassed + nesting);
    return [
      set(Local.Ic, int(to)),
      to > from ? [] : this.checkClock(nesting),
      inPage ? w.branch(this.depthOf(Outer.Dispatch, nesting)) : this.enterPage(int(pageOf(to))),
    ];
  }

  private return(): Code {
    const page = w.shiftRight(get(Local.Ic), PAGE_SHIFT);
    return [
      this.checkClock(0),
      w.branchIf(w.equal(page, int(this.page)), this.depthOf(Outer.Dispatch, 0)),
      this.enterPage(page),
    ];
  }

  private enterPage(page: Code): Code {
    return w.tailCall(page, [Local.Ic, Local.TicksLeft, Local.Pc, Local.Carry, Local.BankBase].map(get));
  }
}
