import { describe, expect, it } from 'vitest';
import { SliceLog } from '../../host/inspector/slice-log';
import { eventually, startHost } from '../support/host';
import { hasShared } from '../support/shared';
import { WANG_SYSTEM } from '../support/machine';

const SYSTEMS = [['the built-in engine', undefined], ...(hasShared ? [['Wang’s system', WANG_SYSTEM]] : [])];

describe.each(SYSTEMS)('the inspector on %s', { timeout: 120_000 }, (_, os) => {
  it('follows two loops, steps them a slice at a time, and halts one', async () => {
    const host = startHost({ os, partitions: '61:1,12.5:2', settings: { speed: 'period' } });
    const { engine } = host.station.runner.machine;
    expect(engine.onSlice).toBeUndefined();
    const watched = host.watch('inspector.watch', { spanMs: 500 });
    const each = (field) => watched.latest?.partitions.map((partition) => partition[field]);
    await eventually(() => engine.waitsForKey(2)).toBe(true);
    for (const terminal of [1, 2])
      await host.call('console.paste', { terminal, text: `${terminal} GOTO ${terminal}\nRUN\n` });
    await eventually(() => each('line')).toEqual([1, 2]);
    await eventually(() => each('share').map((share) => Math.round(share * 4))).toEqual([2, 2]);
    expect(each('lastPage')).toEqual([0xff, 0x51]);

    const sleep = { bank: 0, address: 0x9c0, byte: 0xff };
    await expect(host.call('inspector.poke', sleep)).rejects.toThrow('Pause the machine');
    await host.call('inspector.step');
    await host.call('inspector.step');
    await host.call('inspector.poke', sleep);
    await host.call('inspector.step');
    const turns = [];
    engine.onSlice = (partition) => turns.push(partition);
    for (let turn = 0; turn < 3; turn++) await host.call('inspector.step');
    expect(turns).toEqual([1, 1, 1]);

    await host.call('inspector.halt', { partition: 1 });
    await host.call('machine.pause', { paused: false });
    await eventually(() => each('atPrompt')).toEqual([false, true]);
    watched.stop();
    await eventually(() => engine.onSlice).toBeUndefined();
  });
});

describe('the inspector', () => {
  it('says why it cannot do what is asked', async () => {
    const host = startHost({ config: { memoryKb: 64 } });
    await host.call('machine.pause', { paused: true });
    await expect(host.call('inspector.poke', { bank: 1, address: 0, byte: 0 })).rejects.toThrow('no bank 2');
    await expect(host.call('inspector.poke', { bank: 0, address: 0x2000, byte: 1 })).rejects.toThrow('only shows');
    await expect(host.call('inspector.reset', { partition: 1 })).rejects.toThrow('no partition 2');
    await expect(host.guest(1).call('inspector.step')).rejects.toThrow();
  });

  it('counts only the time that it has watched, and cuts a slice at the start of the span', () => {
    const log = new SliceLog(100);
    log.record(0, 100, 140);
    log.record(1, 140, 150);
    expect(
      log
        .lanes(200, 1000)
        .map(({ share }) => share)
        .slice(0, 3),
    ).toEqual([0.4, 0.1, 0]);
    expect(log.lanes(200, 80)[0]).toEqual({ share: 0.25, slices: [[0, 0.25]] });
  });
});
