import { expect, test } from 'vitest';
import { firstBounds, isWithinReach } from '../../electron/placement';

const LAPTOP = { x: 0, y: 25, width: 1366, height: 743 };

test('a window that was on a screen that has gone is out of reach', () => {
  const second = { x: 1366, y: 0, width: 1920, height: 1080 };
  const window = { x: 1500, y: 100, width: 900, height: 700 };
  expect([isWithinReach(window, [LAPTOP, second]), isWithinReach(window, [LAPTOP])]).toEqual([true, false]);
});

test('every terminal first opens wholly on the screen', () => {
  for (let terminal = 1; terminal <= 16; terminal++) {
    const { x, y, width, height } = firstBounds('console', terminal, LAPTOP);
    expect(Math.min(x - LAPTOP.x, y - LAPTOP.y)).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(LAPTOP.x + LAPTOP.width);
    expect(y + height).toBeLessThanOrEqual(LAPTOP.y + LAPTOP.height);
  }
});
