import { describe, expect, test } from 'vitest';
import { Cell } from '../../core/terminal/cell';
import { textOfCells } from '../../core/terminal/glyphs';
import { Screen } from '../../core/terminal/screen';
import { ScreenFollower } from '../../core/terminal/screen-follower';
import { asciiRows } from '../../core/terminal/screen-text';
import { cellAt, screenAfter } from '../support/terminal';

const cursorAfter = (text) => {
  const { row, column } = screenAfter(text);
  return [row, column];
};

const ATTRIBUTES = Cell.BRIGHT | Cell.BLINK | Cell.REVERSE | Cell.UNDERLINE;
const attributesOf = (screen, count, row = 0) =>
  [...screen.cellsOfRow(row).subarray(0, count)].map((cell) => cell & ATTRIBUTES);
const boxesOf = (screen, row) => [...screen.cellsOfRow(row).subarray(0, 5)].map((cell) => cell & Cell.BOX);

describe('the cursor', () => {
  test('wraps within its row', () => {
    expect(asciiRows(screenAfter(`${'A'.repeat(80)}B`))).toEqual([`B${'A'.repeat(79)}`]);
    expect(cursorAfter('<0A 08>')).toEqual([1, 79]);
    expect(cursorAfter('<0A 08 09>')).toEqual([1, 0]);
  });

  test('goes up from the top row to the bottom one', () => {
    expect(cursorAfter('AB<0C>')).toEqual([23, 2]);
  });

  test('scrolls at the bottom, and keeps its column', () => {
    const screen = screenAfter('TOP<0D 0A>NEXT<0C 0C 0A>');
    expect(asciiRows(screen)).toEqual(['NEXT']);
    expect([screen.row, screen.column]).toEqual([23, 4]);
  });

  test.each([
    ['<06>', 'off'],
    ['<02 05 0F>', 'blinking'],
    ['<02 05 0F 05>', 'steady'],
    ['<100>', 'blinking'],
    ['<06 100>', 'off'],
    ['<06 03>', 'off'],
    ['<06 02 0D 0C 03 0F>', 'steady'],
  ])('after %s is %s', (codes, mode) => {
    expect(screenAfter(codes).cursor).toBe(mode);
  });
});

describe('attributes', () => {
  test('0E makes the rest of the line bright', () => {
    const screen = screenAfter('A<0E>B<0D 0A>C');
    expect(attributesOf(screen, 2)).toEqual([0, Cell.BRIGHT]);
    expect(attributesOf(screen, 1, 1)).toEqual([0]);
  });

  test('a definition ending in 0E lasts over lines, until 0F', () => {
    const screen = screenAfter('<02 04 0B 0B 0E 0D 0A>A<0F>B');
    expect(attributesOf(screen, 2, 1)).toEqual([ATTRIBUTES, 0]);
  });

  test('a definition ending in 0F waits for 0E', () => {
    expect(attributesOf(screenAfter('<02 04 00 02 0F>A<0E>B'), 2)).toEqual([0, Cell.REVERSE]);
  });

  test('the second byte may be left out', () => {
    expect(attributesOf(screenAfter('<02 04 04 0E>A'), 1)).toEqual([Cell.BLINK]);
  });

  test.each(['<02 04 03 00 0E>', '<02 04 02 05 0E>', '<02 04 02 02 02 0E>', '<02 04 0E>', '<02 07 0A 0E>'])(
    '%s does nothing',
    (codes) => {
      const screen = screenAfter(`${codes}A`);
      expect([cellAt(screen, 0, 0), screen.bells]).toEqual([0x41, 0]);
    },
  );

  test('a character ends a sequence and is shown', () => {
    expect(asciiRows(screenAfter('<02 04>A<0A>B'))).toEqual(['A', ' B']);
  });
});

describe('character sets', () => {
  test('the normal set underlines from 90 up, and has symbols below', () => {
    const screen = screenAfter('<C1 90 81 80>^_');
    expect(textOfCells(screen.cellsOfRow(0))).toBe('Aâ◆ ↑←');
    expect(attributesOf(screen, 4)).toEqual([Cell.UNDERLINE, Cell.UNDERLINE, 0, 0]);
    expect(asciiRows(screen)).toEqual(['A~~~^_']);
  });

  test('the alternate set has more symbols, and mosaics in the order of Unicode', () => {
    const screen = screenAfter('<02 02 02 0F 80 9B 9C C1 D4 D5 D6 EA EB FE FF 02 02 00 0F C1>');
    expect(textOfCells(screen.cellsOfRow(0))).toBe('․□ \u{1FB00}\u{1FB13}▌\u{1FB14}▐\u{1FB28}\u{1FB3B}█A');
  });
});

describe('box lines', () => {
  const BOX_2_BY_3 = '09 09 09 0B 0A 08 08 08 0B 0C 0F';
  const { BOX_LEFT: L, BOX_RIGHT: R, BOX_VERTICAL: V } = Cell;

  test('BOX(2,3) is drawn around the cursor, which comes back', () => {
    const screen = screenAfter(`<02 0B 02 ${BOX_2_BY_3}>`);
    expect([0, 1, 2].map((row) => boxesOf(screen, row))).toEqual([
      [R | V, L | R, L | R, L | V, 0],
      [V, 0, 0, V, 0],
      [R, L | R, L | R, L, 0],
    ]);
    expect([screen.row, screen.column]).toEqual([0, 0]);
  });

  test('text leaves them, and the erasing sequence leaves the text', () => {
    const screen = screenAfter(`<02 0B 02 ${BOX_2_BY_3}>AB<01>`);
    expect(cellAt(screen, 0, 1)).toBe(0x42 | L | R);
    expect(screenAfter(`<02 0B 0B ${BOX_2_BY_3}>`, screen).cells).toEqual(screenAfter('AB').cells);
  });

  test('a line under the last row scrolls up with it', () => {
    const screen = screenAfter('<0C 02 0B 02 09 0B 08 0B 0F>');
    expect(boxesOf(screen, 24)).toEqual([R, L, 0, 0, 0]);
    screenAfter('<0A>', screen);
    expect([boxesOf(screen, 23), boxesOf(screen, 24)]).toEqual([[R, L, 0, 0, 0], Array(5).fill(0)]);
  });
});

test('a follower gives the whole screen, and then only what has changed', () => {
  const screen = new Screen();
  const follower = new ScreenFollower(screen);
  expect(follower.next().rows.length).toBe(25);
  screenAfter('<0A>A<0A 0A>B', screen);
  expect(follower.next().rows.map(({ row }) => row)).toEqual([1, 3]);
  screenAfter('<08>B', screen);
  expect(follower.next()).toBeUndefined();
  screenAfter('<07 07>', screen);
  expect(follower.next()).toEqual({ rows: [], cursor: { row: 3, column: 2, mode: 'steady' }, rang: true });
});
