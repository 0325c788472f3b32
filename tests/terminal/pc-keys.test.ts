import { expect, test } from 'vitest';
import { strokeOfCharacter, strokeOfChord } from '../../core/terminal/pc-keys';

const [Shift, Ctrl, Alt] = [true, true, true];

test.each([
  ['Escape', {}, { key: 0x100 }],
  ['F12', {}, { key: 0x10c }],
  ['F1', { Shift }, { key: 0x111 }],
  ['F9', { Ctrl }, { key: 0x10d }],
  ['F11', { Ctrl, Shift }, { key: 0x11f }],
  ['F12', { Ctrl }, { key: 0x1f0 }],
  ['Tab', { Shift }, { key: 0x17f }],
  ['Home', {}, { key: 0xe5 }],
  ['R', { Ctrl }, { key: 0x82 }],
  ['ArrowLeft', { Shift }, { edit: 14 }],
  ['ArrowRight', { Ctrl }, { edit: 4 }],
  ['Pause', {}, { signal: 'halt' }],
  ['R', { Shift, Alt }, { signal: 'reset' }],
  ['Q', { Ctrl }, undefined],
])('%s with %o is as in WangEmu', (name, held, stroke) => {
  expect(strokeOfChord(name, held)).toEqual(stroke);
});

test.each([
  ['a', true, { key: 0x41 }],
  ['a', false, { key: 0x61 }],
  ['ä', true, { key: 0x15 }],
  ['\x12', true, undefined],
  ['€', true, undefined],
])('the character %j, with capitals %s', (character, capitals, stroke) => {
  expect(strokeOfCharacter(character, capitals)).toEqual(stroke);
});
