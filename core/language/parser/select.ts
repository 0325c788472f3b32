import { ATOM } from '../atoms';
import { isDigit, isHexDigit, ZERO } from '../characters';
import { ERROR } from '../errors';
import type {
  DeviceClass,
  NumericExpression,
  SelectedAddress,
  SelectInterrupt,
  SelectItem,
  Statement,
} from '../syntax';
import { AtomTable } from './atom-table';
import { address, ADDRESS_DIGITS, slotNumber } from './devices';
import { expression } from './expressions';
import { programLine } from './line-numbers';
import type { Bare, Reader } from './reader';
import { alphaValue } from './variables';

type ItemParser = (reader: Reader) => Bare<SelectItem>;

const DEVICE_CLASSES = new AtomTable<DeviceClass>({
  PRINT: 'PRINT',
  LIST: 'LIST',
  CO: 'CO',
  CI: 'CI',
  INPUT: 'INPUT',
  SELECT_PLOT: 'PLOT',
  TAPE: 'TAPE',
  DISK: 'DISK',
});

const HAS_WIDTH: readonly DeviceClass[] = ['PRINT', 'LIST', 'CO'];

function device(r: Reader, deviceClass: DeviceClass): Bare<SelectItem> {
  const item = { kind: 'device', class: deviceClass, address: address(r) } as const;
  return HAS_WIDTH.includes(deviceClass) && r.seesWord('(') ? { ...item, width: r.bracketed(expression) } : item;
}

/** Blanks mean nothing, so in `#1 320` the last three digits are the address. */
function slotBeforeAddress(r: Reader): NumericExpression {
  const start = r.here();
  let digits = 0;
  for (let at = start; isHexDigit(r.byteAt(at)); at = r.skipFrom(at + 1)) digits++;
  if (!isDigit(r.peek()) || digits <= ADDRESS_DIGITS) return slotNumber(r);
  let value = r.take() - ZERO;
  if (digits > ADDRESS_DIGITS + 1 && isDigit(r.peek())) value = value * 10 + r.take() - ZERO;
  return r.node(start, { kind: 'number', value });
}

function interruptSource(r: Reader): SelectInterrupt['source'] {
  const start = r.here();
  if (r.word('ALERT')) return r.node(start, { kind: 'alert' });
  return r.seesWord('/') ? address(r) : undefined;
}

function interrupt(r: Reader, on: boolean): Bare<SelectItem> {
  const source = interruptSource(r);
  if (!source || !r.atom(ATOM.GOSUB)) return { kind: 'interrupt', on, source };
  return { kind: 'interrupt', on, source, handler: programLine(r) };
}

const ITEMS = new AtomTable<ItemParser>({
  HASH: (r) => ({ kind: 'slotAddress', slot: slotBeforeAddress(r), address: address(r) }),
  R: () => ({ kind: 'angle', unit: 'R' }),
  D: () => ({ kind: 'angle', unit: 'D' }),
  G: () => ({ kind: 'angle', unit: 'G' }),
  P: (r) => ({ kind: 'pause', sixths: isDigit(r.peek()) ? r.take() - ZERO : 0 }),
  ERROR: (r) => ({ kind: 'mathErrors', above: r.word('>') ? expression(r) : undefined }),
  ROUND: () => ({ kind: 'round', on: true }),
  ON: (r) => (r.atom(ATOM.CLEAR) ? { kind: 'clearInterrupts' } : interrupt(r, true)),
  OFF: (r) => interrupt(r, false),
});

/** `@PART`. */
export function globalPart(r: Reader): boolean {
  if (!r.word('@')) return false;
  r.expect('PART');
  return true;
}

function wordItem(r: Reader): Bare<SelectItem> | undefined {
  if (r.word('LINE')) return { kind: 'line', rows: expression(r) };
  if (globalPart(r)) return { kind: 'globalPartition', name: alphaValue(r) };
  if (r.word('DRIVER')) return { kind: 'driver', address: address(r), on: !r.atom(ATOM.OFF) };
  const role = (['TC', 'TERMINAL'] as const).find((word) => r.word(word));
  if (role) return { kind: 'port', role, address: address(r) };
  if (!r.word('NO')) return undefined;
  r.expectAtom(ATOM.ROUND);
  return { kind: 'round', on: false };
}

function item(r: Reader): SelectItem {
  const start = r.here();
  const deviceClass = DEVICE_CLASSES.take(r);
  if (deviceClass) return r.node(start, device(r, deviceClass));
  return r.node(start, wordItem(r) ?? (ITEMS.take(r) ?? r.fail(ERROR.missingWord))(r));
}

export function selectItems(r: Reader): SelectItem[] {
  return r.list(item);
}

export function select(r: Reader): Bare<Statement> {
  return { kind: 'select', items: selectItems(r) };
}

/** What follows `A$=SELECT`. */
export function selectedAddress(r: Reader): Bare<SelectedAddress> {
  const start = r.here();
  if (r.atom(ATOM.HASH)) return { kind: 'selected', of: r.node(start, { kind: 'slot', slot: slotNumber(r) }) };
  return { kind: 'selected', of: DEVICE_CLASSES.take(r) ?? r.fail(ERROR.missingWord) };
}
