import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { textOf } from '../../../core/bytes';
import { CELL_ROWS } from '../../../core/terminal/cell';
import { describeOnBothEngines } from '../../support/engines';
import { eventually, startHost, watchScreen } from '../../support/host';

describeOnBothEngines('a console', (os) => {
  test('has its cursor back after a restart, though a program had hidden it', async () => {
    const host = startHost({ os });
    const text = watchScreen(host);
    const updates = host.watch('console.screen', { terminal: 1 });
    await host.call('console.paste', { terminal: 1, text: '10 PRINT HEX(06);"HIDDEN": KEYIN A$\nRUN\n' });
    await eventually(text).toMatch(/^HIDDEN/m);
    await eventually(() => updates.latest.cursor.mode).toBe('off');
    await host.call('machine.restart', {});
    await eventually(text).toBe('READY (BASIC-2) PARTITION 01\n:');
    await eventually(() => updates.latest.cursor).toEqual({ row: 2, column: 1, mode: 'steady' });
  });

  test('is told its partition, what that is doing, and how far a paste has got', async () => {
    const host = startHost({ os, partitions: '28:2,28:1', config: { terminals: 3 } });
    const [status, unserved] = [1, 3].map((terminal) => host.watch('console.status', { terminal }));
    await eventually(() => status.latest).toMatchObject({ partition: 2, activity: 'Ready' });
    await eventually(() => unserved.latest.activity).toBe('No partition');
    await host.call('console.paste', { terminal: 1, text: '1 GOTO 1\nRUN\nLIST\n' });
    await eventually(() => status.latest).toMatchObject({ activity: 'Running', typing: { typed: 13, total: 18 } });
    await host.call('console.cancelTyping', { terminal: 1 });
    await eventually(() => status.latest.typing).toBeUndefined();
  });

  test('prints on /215 and on its own /204, and the paper outlives a restart', async () => {
    const host = startHost({ os });
    const paperOf = (input) => {
      const { events } = host.watch('printer.paper', input);
      return () => events.reduce((text, { from, bytes }) => text.slice(0, from) + textOf(bytes), '');
    };
    const text = '1 SELECT PRINT 215: PRINT "ALL": SELECT PRINT 204: PRINT "OWN"\nRUN\n';
    await host.call('console.paste', { terminal: 1, text });
    await eventually(paperOf({ terminal: 1 })).toMatch(/^OWN\r/);
    await host.call('machine.restart', {});
    const system = paperOf({});
    await eventually(system).toMatch(/^ALL\r/);
    await host.call('printer.tearOff', {});
    await eventually(system).toBe('');
    await eventually(paperOf({ terminal: 1 })).toMatch(/^OWN\r/);
  });
});

test('a flooded window is sent at most one update a frame, and a new window the whole screen', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const host = startHost({ settings: { speed: 'period' } });
  const { runner } = host.station;
  const { screen } = runner.machine.terminal(1);
  const updates = host.watch('console.screen', { terminal: 1 });
  await host.call('machine.pause', { paused: true });
  for (let ms = 0; ms < 1000; ms++) {
    screen.receive(0x41 + (ms % 26));
    runner.ran.raise();
    vi.advanceTimersByTime(1);
  }
  expect(updates.events.length).toBeGreaterThan(50);
  expect(updates.events.length).toBeLessThanOrEqual(61);
  const late = host.watch('console.screen', { terminal: 1 });
  await host.call('machine.pause', { paused: true });
  expect(late.events[0].rows).toHaveLength(CELL_ROWS);
});

describe('a .w22 script', () => {
  function setUp(script) {
    const host = startHost();
    const { dataFolder, diskFolder } = host.profile;
    const [path, outside] = [join(diskFolder, 'main.w22'), join(dataFolder, 'outside.w22')];
    writeFileSync(path, script);
    writeFileSync(join(diskFolder, 'part.w22'), '10 \\<PRINT>6*7');
    writeFileSync(outside, '10 PRINT 7*7');
    symlinkSync(outside, join(diskFolder, 'link.w22'));
    const play = (...agreed) => host.call('console.playFile', { terminal: 1, path, agreed });
    return { host, outside, play, text: watchScreen(host) };
  }

  test('may include its neighbours', async () => {
    const { play, text } = setUp('\\<include part.w22>\r\nRUN');
    expect(await play()).toBeUndefined();
    await eventually(text).toContain(' 42');
  });

  test.each(['../outside.w22', '..\\outside.w22', 'link.w22'])('types %s only if the user agrees', async (name) => {
    const { host, outside, play, text } = setUp(`\\<include ${name}>\nRUN`);
    expect(await play()).toBe(outside);
    expect(host.station.runner.machine.typist(1)).toBeUndefined();
    await play(outside);
    await eventually(text).toContain(' 49');
  });

  test.each([
    ['a missing include', 'REM\n\\<include none.w22>', /main\.w22, line 2: Cannot read .*none\.w22/],
    ['a folder', '\\<include .>', /not a plain file/],
    ['itself', '\\<include main.w22>', /nest more than 8 deep/],
    ['too many bytes', 'X'.repeat(5 * 2 ** 20), /4 MB/],
  ])('with %s is refused', async (_, script, message) => {
    await expect(setUp(script).play()).rejects.toThrow(message);
  });
});

test("a guest may work their own terminal, and neither another's nor the host's files", async () => {
  const host = startHost({ partitions: '28:1,28:2' });
  const guest = host.guest(2);
  await guest.call('console.paste', { terminal: 2, text: 'PRINT #TERM*21\n' });
  await eventually(watchScreen(guest, 2)).toContain(' 42');
  await expect(guest.call('console.press', { terminal: 1, stroke: { signal: 'reset' } })).rejects.toThrow();
  await expect(guest.call('console.playFile', { terminal: 2, path: 'a.w22', agreed: [] })).rejects.toThrow();
  const bytes = new TextEncoder().encode('\\<include a.w22>');
  await expect(guest.call('console.playBytes', { terminal: 2, name: 'b', bytes })).rejects.toThrow(/cannot include/);
});

test.each([-1, 0x00, 0xff, 0x180, 0x241])('code %i is no key', async (key) => {
  await expect(startHost().call('console.press', { terminal: 1, stroke: { key } })).rejects.toThrow();
});
