import { expect, test } from 'vitest';
import { textOf } from '../../core/bytes';
import { keysOfText, MAX_TYPED_KEYS } from '../../core/terminal/typing';

test.each([
  ['any line end is RETURN', 'A\r\nB\rC\nD', 'A\rB\rC\rD'],
  ['a last line end is kept', 'A\n', 'A\r'],
  ['file marks are dropped', '\ufeffA\n\x1a', 'A\r'],
  ['typographic characters become plain', '“A’S”\t–\u00a01', '"A\'S" - 1'],
  ['the Wang’s own characters have their codes', '↑^£îe\u0301', '^^|\x12}'],
])('in pasted text, %s', (_, text, keys) => {
  expect(textOf(keysOfText(text))).toBe(keys);
});

test('a character that the Wang lacks is named with its line', () => {
  expect(() => keysOfText('A\n€')).toThrow('Line 2 of the text: The Wang has no key for the character "€" (U+20AC).');
});

test('a control character is neither typed nor quoted', () => {
  expect(() => keysOfText('\x13')).toThrow('the character (U+0013)');
});

test('too long a text is refused', () => {
  expect(() => keysOfText('A'.repeat(MAX_TYPED_KEYS + 1))).toThrow('2 million keys');
});
