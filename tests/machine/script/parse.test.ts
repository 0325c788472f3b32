import { expect, test } from 'vitest';
import { parseScript } from '../../../core/machine/script/parse';
import { Keys } from '../../../core/terminal/keys';

const actionOf = (row) => parseScript(row, 2)[0].action;

test.each([
  ['line', { kind: 'keys', keys: [Keys.RETURN] }],
  ['line  A ', { kind: 'keys', keys: [0x20, 0x41, 0x20, Keys.RETURN] }],
  ['type # A', { kind: 'keys', keys: [0x23, 0x20, 0x41] }],
  ['key 82', { kind: 'keys', keys: [Keys.RUN] }],
  ['key e6', { kind: 'keys', keys: [Keys.FN] }],
  ['sf 240', { kind: 'keys', keys: [Keys.EDIT] }],
  ['term 2', { kind: 'term', terminal: 2 }],
  ['wait 500  A B', { kind: 'wait', ms: 500, text: ' A B' }],
  ['mem FFF0 10', { kind: 'mem', address: 0xfff0, length: 16 }],
  ['screen ', { kind: 'screen' }],
])('reads %j', (row, action) => {
  expect(actionOf(row)).toEqual(action);
});

test('comments and empty rows are skipped, but counted', () => {
  expect(parseScript('\ufeff# note\r\n\r\n  \r\nhalt\r\n', 1)).toEqual([{ line: 4, action: { kind: 'halt' } }]);
});

test.each([
  ['print 1', '"print" is not a command'],
  ['constructor', 'is not a command'],
  ['term 3', 'There is no terminal 3: the machine has 2'],
  ['term 0', 'There is no terminal 0'],
  ['key 100', '"key" takes a Wang code in hex'],
  ['sf 128', '"sf" takes a number from 0 to 127'],
  ['sf 256', '"sf" takes'],
  ['run -1', '"run" takes a whole number'],
  ['wait 100', '"wait" takes milliseconds and the text'],
  ['mem FFF0 11', 'stay within the bank'],
  ['halt now', '"halt" takes nothing'],
  ['line 5 €', 'no key for the character "€"'],
])('refuses %j', (row, message) => {
  expect(() => parseScript(`screen\n${row}`, 2)).toThrow(new RegExp(`^Script line 2: .*${message}`));
});
