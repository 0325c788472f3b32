import { expect, test } from 'vitest';
import { enter, play, screenOf, startMachine } from '../../support/machine';

function afterLongLoop(statement) {
  const driver = startMachine();
  enter(driver, `10 FOR I=1 TO 50000:NEXT I:${statement}`, 'RUN');
  return driver;
}

test('wait sees a text that is wiped out at once', () => {
  const driver = afterLongLoop('PRINT "FL";"ASH";HEX(03)');
  play(driver, 'wait 60000 FLASH');
  expect(screenOf(driver).join()).not.toContain('FLASH');
});

test('wait sees a text whose end is written first', () => {
  const driver = afterLongLoop('PRINT AT(9,2);"CD";AT(9,0);"AB"');
  play(driver, 'wait 60000 ABCD');
  expect(screenOf(driver)[9]).toBe('ABCD');
});

test('wait does not join two rows', () => {
  const driver = afterLongLoop('PRINT AT(9,78);"AB";"CD"');
  expect(() => play(driver, 'wait 60000 ABCD')).toThrow('did not show "ABCD"');
});
