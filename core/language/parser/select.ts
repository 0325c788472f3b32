import { fromBcd } from '../../bytes';
import { ATOM } from '../atoms';
import { isDigit, ZERO } from '../characters';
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
import { hexDigits } from './constants';
import { address, optionalDevice, slotNumber } from './devices';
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

/** Blanks mean nothing, so a slot's number has one digit unless `/` or `<` shows where the address starts. */
function slotBeforeAddress(r: Reader): NumericExpression {
  const start = r.here();
  let next = start;
  while (isDigit(r.byteAt(next))) next = r.skipFrom(next + 1);
  if (next === start || '/<'.includes(String.fromCharCode(r.byteAt(next)))) return slotNumber(r);
  return r.node(start, { kind: 'number', value: r.take() - ZERO });
}

function interruptSource(r: Reader): SelectInterrupt['source'] {
  const start = r.here();
  if (r.word('ALERT')) return r.node(start, { kind: 'alert' });
  return optionalDevice(r);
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
  ERROR: (r) => ({ kind: 'mathErrors', above: r.word('>') ? fromBcd(hexDigits(r, 2)) : undefined }),
  ROUND: () => ({ kind: 'round', on: true }),
  ON: (r) => (r.atom(ATOM.CLEAR) ? { kind: 'clearInterrupts' } : interrupt(r, true)),
  OFF: (r) => interrupt(r, false),
});

/** The items whose first word has no atom. */
const WORD_ITEMS = Object.entries<ItemParser>({
  LINE: (r) => ({ kind: 'line', rows: expression(r) }),
  DRIVER: (r) => ({ kind: 'driver', address: address(r), on: !r.atom(ATOM.OFF) }),
  TC: (r) => ({ kind: 'port', role: 'TC', address: address(r) }),
  TERMINAL: (r) => ({ kind: 'port', role: 'TERMINAL', address: address(r) }),
  '@': (r) => {
    r.expect('PART');
    return { kind: 'globalPartition', name: alphaValue(r) };
  },
  NO: (r) => {
    r.expectAtom(ATOM.ROUND);
    return { kind: 'round', on: false };
  },
});

function takeWordItem(r: Reader): ItemParser | undefined {
  return WORD_ITEMS.find(([word]) => r.word(word))?.[1];
}

function item(r: Reader): SelectItem {
  const start = r.here();
  const deviceClass = DEVICE_CLASSES.take(r);
  if (deviceClass) return r.node(start, device(r, deviceClass));
  return r.node(start, (takeWordItem(r) ?? ITEMS.take(r) ?? r.fail(ERROR.missingWord))(r));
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
  const deviceClass = DEVICE_CLASSES.take(r);
  if (!deviceClass && (takeWordItem(r) ?? ITEMS.take(r))) r.fail(ERROR.missingWord, r.end);
  return { kind: 'selected', of: deviceClass ?? 'PRINT' };
}
