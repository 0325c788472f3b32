import { CONTROL_WORDS } from '../processor/control-memory';
import { Flow, type ProcessorIo } from '../processor/interpreter';
import { BANK_BASE, CARRY, IC, SH, TICKS_LEFT } from '../processor/registers';
import type { ProcessorState } from '../processor/state';
import { PAGE_WORDS, pageOf, PageTranslation } from './page';

type PageFunction = (ic: number, ticksLeft: number, pc: number, carry: number, bankBase: number) => Flow;

const PAGES = CONTROL_WORDS / PAGE_WORDS;

/** What is known of a control address. */
const enum Entry {
  Unseen,
  /** The interpreter has had to start here. */
  Wanted,
  Translated,
}

/** Compiles the pages of control memory in which the interpreter spends its time, and runs them. */
export class Translator {
  private readonly entries = new Uint8Array(CONTROL_WORDS);
  /** For each page, how often the interpreter has started in it since it was last translated. */
  private readonly heat = new Int32Array(PAGES);
  private readonly functions = new Array<PageFunction | undefined>(PAGES).fill(undefined);
  /** The pages call each other through this. */
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: PAGES });
  /** Stands in the table for a page that is not translated: it has no entries, so it returns at once. */
  private emptyPage: PageFunction | undefined;

  /** `threshold` is the heat at which a page is translated. */
  constructor(
    private readonly state: ProcessorState,
    private readonly io: ProcessorIo,
    private readonly threshold: number,
  ) {
    state.control.onChange = (address) => this.discard(pageOf(address));
  }

  /** Runs translated code from IC, if there is any. Gives `Back` if time is up, else leaves IC for the interpreter. */
  run(): Flow {
    const { state, entries } = this;
    const { registers } = state;
    const start = registers[IC];
    const page = entries[start] === Entry.Translated ? this.functions[pageOf(start)] : undefined;
    const flow = page?.(start, registers[TICKS_LEFT], state.pc, registers[SH] & CARRY, registers[BANK_BASE]);
    if (flow === Flow.Back) return flow;
    const stop = registers[IC];
    if (entries[stop] === Entry.Translated) return Flow.Forward;
    entries[stop] = Entry.Wanted;
    if (++this.heat[pageOf(stop)] < this.threshold) return Flow.Forward;
    this.translate(pageOf(stop));
    return this.run();
  }

  private translate(page: number): void {
    const wanted: number[] = [];
    for (let address = page * PAGE_WORDS; pageOf(address) === page; address++) {
      if (this.entries[address] !== Entry.Unseen) wanted.push(address);
    }
    if (!this.emptyPage) {
      this.emptyPage = this.compile(page, []);
      for (let other = 0; other < PAGES; other++) this.table.set(other, this.emptyPage);
    }
    this.functions[page] = this.compile(page, wanted);
    this.table.set(page, this.functions[page]);
    this.heat[page] = 0;
  }

  private compile(page: number, entries: readonly number[]): PageFunction {
    const { state, io, table } = this;
    const translation = new PageTranslation(state.control, state.bankMask, page, entries);
    for (const label of translation.labels) this.entries[label] = Entry.Translated;
    const env = {
      memory: state.memory,
      table,
      control: (bits: number) => io.control(bits),
      cpbChanged: () => io.cpbChanged(),
    };
    return new WebAssembly.Instance(new WebAssembly.Module(translation.encode()), { env }).exports.run as PageFunction;
  }

  private discard(page: number): void {
    this.heat[page] = 0;
    if (!this.functions[page]) return;
    this.functions[page] = undefined;
    this.table.set(page, this.emptyPage);
    this.entries.fill(Entry.Unseen, page * PAGE_WORDS, (page + 1) * PAGE_WORDS);
  }
}
