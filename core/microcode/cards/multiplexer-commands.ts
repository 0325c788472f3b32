import type { Key } from '../../terminal/keys';
import { RECALL } from '../../terminal/line-editor';
import type { Terminal } from '../../terminal/terminal';
import { NINTH_BIT } from './card';

/** The commands that act on the selected port. The multiplexer ignores those of its successor, the MXE. */
const enum Command {
  InitialisePort = 0x02,
  CancelLine,
  TestKey,
  TakeKey,
  TakeKeyOrWait,
  NewLine,
  Prefill,
  Refill,
  StartEditing,
  QueryLine,
  AcceptLine,
  WaitForScreen,
  WaitForPrinter,
  Refuse,
  StartAndFinish,
}

const NO_KEY = 0x00;
const NO_REQUEST = 0x00;
const STILL_EDITING = 0x01;
const END_OF_LINE = NINTH_BIT;
const START_OF_LINE = NINTH_BIT | 0xff;

/** What is left of a command once its first byte has been acted on. */
export interface Exchange {
  /** Takes the next argument. */
  readonly take?: (byte: number) => void;
  /** Gives the next byte of the reply. */
  readonly give?: () => number | undefined;
}

export const NO_EXCHANGE: Exchange = {};

export function reply(bytes: readonly number[]): Exchange {
  let sent = 0;
  return { give: () => (sent < bytes.length ? bytes[sent++] : undefined) };
}

/** Arguments beyond the count are ignored. */
export function withArguments(count: number, act: (bytes: number[]) => void): Exchange {
  const bytes: number[] = [];
  return {
    take(byte) {
      if (bytes.length < count && bytes.push(byte) === count) act(bytes);
    },
  };
}

function keyReply(key: Key | undefined, portMask: number): Exchange {
  return reply(key === undefined ? [NO_KEY] : [portMask, key]);
}

/** After RECALL the reply goes on with the text backwards, for as long as the processor reads. */
function lineStatus(terminal: Terminal): Exchange {
  if (terminal.request !== 'finished') return reply([terminal.request === 'none' ? NO_REQUEST : STILL_EDITING]);
  const ending = reply([terminal.endingKey]);
  if (terminal.endingKey !== RECALL) return ending;
  return { give: () => ending.give?.() ?? terminal.readBack() ?? START_OF_LINE };
}

function act(command: Command, terminal: Terminal): void {
  switch (command) {
    case Command.CancelLine:
      return terminal.cancelLine();
    case Command.StartEditing:
      return terminal.startEditing();
    case Command.WaitForScreen:
      return terminal.waitForScreen();
    case Command.WaitForPrinter:
      return terminal.waitForPrinter();
    case Command.Refuse:
      return terminal.refuse();
    case Command.StartAndFinish:
      return terminal.startAndFinish();
  }
}

export function startPortCommand(command: Command, terminal: Terminal, portMask: number): Exchange {
  switch (command) {
    case Command.InitialisePort:
      return withArguments(1, ([keepPrinter]) => terminal.initialise(keepPrinter === 0));
    case Command.TestKey:
      return reply([terminal.testKey() ? portMask : NO_KEY]);
    case Command.TakeKey:
      return keyReply(terminal.takeKey(), portMask);
    case Command.TakeKeyOrWait:
      return keyReply(terminal.takeKeyOrWait(), portMask);
    case Command.NewLine:
      return withArguments(4, ([high, low, flags, column]) => terminal.newLine((high << 8) | low, flags, column));
    case Command.Prefill:
      return { take: (byte) => terminal.prefill([byte]) };
    case Command.Refill:
      terminal.refill([]);
      return { take: (byte) => terminal.refill([byte]) };
    case Command.QueryLine:
      return lineStatus(terminal);
    case Command.AcceptLine:
      return reply([...terminal.acceptLine(), END_OF_LINE]);
    default:
      act(command, terminal);
      return NO_EXCHANGE;
  }
}
