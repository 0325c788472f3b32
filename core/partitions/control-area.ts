import { BLANK, setWord, wordAt } from '../bytes';
import { bankIn } from './banks';
import { BANK, NO_CURRENT_TERMINAL, STATUS, TERMINAL, terminalIn } from './bits';
import { MAX_PARTITIONS, type PartitionIndex } from './configuration';
import type { Field } from './field';
import { FIELDS, MAX_DEVICES } from './fields';

/** An index into `deviceAddress` and `deviceState`. */
export type DeviceSlot = number;
export const NO_SLOT: DeviceSlot = -1;

/** The low two digits of /204. */
export const TERMINAL_PRINTER = 0x04;

/** Each terminal's /204 has an entry of the same form straight after the master device table. From terminal 1. */
export function terminalPrinterSlot(terminal: number): DeviceSlot {
  return FIELDS.deviceAddress.count + terminal - 1;
}

abstract class Accessor {
  protected readonly address: number;
  protected readonly stride: number;

  constructor(
    protected readonly memory: Uint8Array,
    field: Field,
  ) {
    this.address = field.address;
    this.stride = field.stride;
  }
}

class ByteField extends Accessor {
  get(): number {
    return this.memory[this.address];
  }

  set(value: number): void {
    this.memory[this.address] = value;
  }
}

class WordField extends Accessor {
  get(): number {
    return wordAt(this.memory, this.address);
  }

  set(value: number): void {
    setWord(this.memory, this.address, value);
  }
}

/** A byte for each partition, terminal or device slot, from 0. */
class ByteRow extends Accessor {
  get(index: number): number {
    return this.memory[this.address + index * this.stride];
  }

  set(index: number, value: number): void {
    this.memory[this.address + index * this.stride] = value;
  }

  /** Whether any of these bits is set. */
  has(index: number, bits: number): boolean {
    return (this.get(index) & bits) !== 0;
  }

  raise(index: number, bits: number): void {
    this.set(index, this.get(index) | bits);
  }

  clear(index: number, bits: number): void {
    this.set(index, this.get(index) & ~bits);
  }
}

class TextField extends Accessor {
  /** A view of memory, not a copy. */
  get(index: number = 0): Uint8Array {
    const start = this.address + index * this.stride;
    return this.memory.subarray(start, start + this.stride);
  }

  /** Cuts the text, or pads it with blanks. */
  set(text: Uint8Array, index: number = 0): void {
    const field = this.get(index);
    field.set(text.subarray(0, field.length));
    field.fill(BLANK, text.length);
  }
}

/** Bytes 0900-0BFF by name. It keeps no state of its own: every call reads or writes the memory. */
export class ControlArea {
  readonly status: ByteRow;
  readonly readyWait: ByteRow;
  readonly terminal: ByteRow;
  readonly mode: ByteRow;
  readonly firstPage: ByteRow;
  readonly topBank: ByteField;
  readonly topPage: ByteField;
  readonly currentPage: ByteField;
  readonly currentBank: ByteField;
  readonly currentTerminal: ByteField;
  readonly currentPartition: ByteField;
  readonly lastComputed: ByteField;
  readonly systemState: ByteField;
  readonly defaultDisk: WordField;
  readonly controller: ByteRow;
  readonly heldWait: ByteRow;
  readonly breakCount: ByteRow;
  readonly ioSuspended: ByteField;
  readonly wokenTurns: ByteField;
  readonly wokenLimit: ByteField;
  readonly lastWoken: ByteField;
  readonly nextUnassigned: ByteField;
  readonly timingProbe: ByteField;
  readonly ramDiskSectors: WordField;
  readonly lastPartitionEnd: WordField;
  readonly bank: ByteRow;
  /** By `DeviceSlot`, so the terminals' printers too. */
  readonly deviceAddress: ByteRow;
  readonly deviceState: ByteRow;
  readonly clock: TextField;
  readonly userStatus: TextField;
  readonly message: TextField;

  /** `memory` is data memory from address 0000, at least to 0BFF. */
  constructor(readonly memory: Uint8Array) {
    this.status = new ByteRow(memory, FIELDS.status);
    this.readyWait = new ByteRow(memory, FIELDS.readyWait);
    this.terminal = new ByteRow(memory, FIELDS.terminal);
    this.mode = new ByteRow(memory, FIELDS.mode);
    this.firstPage = new ByteRow(memory, FIELDS.firstPage);
    this.topBank = new ByteField(memory, FIELDS.topBank);
    this.topPage = new ByteField(memory, FIELDS.topPage);
    this.currentPage = new ByteField(memory, FIELDS.currentPage);
    this.currentBank = new ByteField(memory, FIELDS.currentBank);
    this.currentTerminal = new ByteField(memory, FIELDS.currentTerminal);
    this.currentPartition = new ByteField(memory, FIELDS.currentPartition);
    this.lastComputed = new ByteField(memory, FIELDS.lastComputed);
    this.systemState = new ByteField(memory, FIELDS.systemState);
    this.defaultDisk = new WordField(memory, FIELDS.defaultDisk);
    this.controller = new ByteRow(memory, FIELDS.controller);
    this.heldWait = new ByteRow(memory, FIELDS.heldWait);
    this.breakCount = new ByteRow(memory, FIELDS.breakCount);
    this.ioSuspended = new ByteField(memory, FIELDS.ioSuspended);
    this.wokenTurns = new ByteField(memory, FIELDS.wokenTurns);
    this.wokenLimit = new ByteField(memory, FIELDS.wokenLimit);
    this.lastWoken = new ByteField(memory, FIELDS.lastWoken);
    this.nextUnassigned = new ByteField(memory, FIELDS.nextUnassigned);
    this.timingProbe = new ByteField(memory, FIELDS.timingProbe);
    this.ramDiskSectors = new WordField(memory, FIELDS.ramDiskSectors);
    this.lastPartitionEnd = new WordField(memory, FIELDS.lastPartitionEnd);
    this.bank = new ByteRow(memory, FIELDS.bank);
    this.deviceAddress = new ByteRow(memory, FIELDS.deviceAddress);
    this.deviceState = new ByteRow(memory, FIELDS.deviceState);
    this.clock = new TextField(memory, FIELDS.clock);
    this.userStatus = new TextField(memory, FIELDS.userStatus);
    this.message = new TextField(memory, FIELDS.message);
  }

  /** How many partitions the scheduler serves: those before the end mark in 0940. */
  partitionCount(): number {
    let count = 0;
    while (count < MAX_PARTITIONS && !this.status.has(count, STATUS.endOfPartitions)) count++;
    return count;
  }

  /** From 0. */
  bankOf(partition: PartitionIndex): number {
    return bankIn(this.bank.get(partition));
  }

  isUniversal(partition: PartitionIndex): boolean {
    return this.bank.has(partition, BANK.universal);
  }

  /** From 1, attached or not; 0 for none. */
  terminalOf(partition: PartitionIndex): number {
    return terminalIn(this.terminal.get(partition));
  }

  /** The partition to which a terminal, from 1, is attached. */
  foregroundOf(terminal: number): PartitionIndex | undefined {
    for (let partition = 0, count = this.partitionCount(); partition < count; partition++) {
      if (!this.terminal.has(partition, TERMINAL.detached) && this.terminalOf(partition) === terminal) return partition;
    }
    return undefined;
  }

  /** The entries of the master device table that are in use. */
  listedSlots(): DeviceSlot[] {
    const slots: DeviceSlot[] = [];
    for (let slot = 0; slot < MAX_DEVICES && this.deviceAddress.get(slot) !== 0; slot++) slots.push(slot);
    return slots;
  }

  /** The master device table's entry for the low two digits of an address, or `NO_SLOT`. */
  slotOf(address: number): DeviceSlot {
    for (let slot = 0; slot < MAX_DEVICES && this.deviceAddress.get(slot) !== 0; slot++) {
      if (this.deviceAddress.get(slot) === address) return slot;
    }
    return NO_SLOT;
  }

  /** Sets 09A2-09A5, as the memo describes them, for the partition that is given the processor. */
  makeCurrent(partition: PartitionIndex): void {
    const terminal = this.terminalOf(partition);
    this.currentPage.set(this.firstPage.get(partition));
    this.currentBank.set(this.bank.get(partition) & BANK.code);
    this.currentTerminal.set(terminal === 0 ? NO_CURRENT_TERMINAL : terminal - 1);
    this.currentPartition.set(partition);
  }
}
