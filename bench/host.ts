// What the host costs with its real worker, and a view on each of 16 terminals. Run it from the checkout, after a
// build.
// Without a Wang system disk, each function measures the built-in engine.
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MEGABYTE } from '../core/bytes';
import { TICKS_PER_SECOND } from '../core/clock';
import { textOfCells } from '../core/terminal/glyphs';
import { Host } from '../host/host';
import type { Client } from '../host/protocol/client';
import { TERMINALS, withCrowd } from './crowd';

export interface MemoryFigures {
  /** The worker's heap and buffers, after a garbage collection. */
  readonly firstHourMb: number;
  readonly lastHourMb: number;
  /** The most that the whole process had resident at the end of an hour. */
  readonly peakResidentMb: number;
}

const WARM_UP_MS = 3000;
const SAMPLE_MS = 10_000;
const HOURS = 10;
const SECONDS_IN_HOUR = 3600;

/** A ball that bounces along a row, with the keyboard polled between its moves. */
const GAME = `10 DIM K$1: D=1
20 FOR I=1 TO 100: KEYIN K$,40,40: NEXT I
30 PRINT AT(5,X);" ";AT(5,X+D);"O";: X=X+D: IF X>0 AND X<70 THEN 20
40 D=-D: GOTO 20
RUN
`;

const CHATTER = '10 X=X+1: PRINT #PART;X;"THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG": GOTO 10\nRUN\n';

/** Resolves when the terminal shows this text. Its view stays open. */
function viewShows(client: Client, terminal: number, text: string): Promise<void> {
  return new Promise((shown, failed) => {
    let isWaiting = true;
    client.subscribe(
      'console.screen',
      { terminal },
      ({ rows }) => {
        isWaiting &&= !rows.some(({ cells }) => textOfCells(cells).includes(text));
        if (!isWaiting) shown();
      },
      failed,
    );
  });
}

function withHost<Figures>(
  system: string | undefined,
  measure: (client: Client) => Promise<Figures>,
): Promise<Figures> {
  return withCrowd(system, async (dataFolder) => {
    const options = { holder: 'a benchmark', dataFolder, diskFolder: dataFolder, confined: false };
    const host = new Host(options, resolve('bench/weighed-worker.mjs'));
    try {
      const client = host.client();
      await Promise.all(TERMINALS.map((terminal) => viewShows(client, terminal, 'READY')));
      return await measure(client);
    } finally {
      await host.close();
    }
  });
}

async function percentOfCore(): Promise<number> {
  await sleep(WARM_UP_MS);
  const before = process.cpuUsage();
  await sleep(SAMPLE_MS);
  const { user, system } = process.cpuUsage(before);
  return (100 * (user + system)) / 1000 / SAMPLE_MS;
}

/** Percent of one core while every terminal waits at its prompt. Takes about 15 seconds. */
export function measureIdleCpu(systemDisk?: string): Promise<number> {
  return withHost(systemDisk, percentOfCore);
}

/** Percent of one core while one terminal runs a game that polls `KEYIN`, at period speed. Takes about 15 seconds. */
export function measurePollingCpu(systemDisk?: string): Promise<number> {
  return withHost(systemDisk, async (client) => {
    await client.call('console.paste', { terminal: 1, text: GAME });
    await viewShows(client, 1, '     O');
    return percentOfCore();
  });
}

function emulatedSeconds(client: Client): Promise<number> {
  return new Promise((tell, failed) => {
    function hear({ now }: { now: number }): void {
      stop();
      tell(now / TICKS_PER_SECOND);
    }
    const stop = client.subscribe('inspector.watch', { spanMs: 10 }, hear, failed);
  });
}

function workerBytes(): Promise<number> {
  const scales = new BroadcastChannel('scales');
  scales.postMessage('weigh');
  return new Promise<number>((tell) => (scales.onmessage = ({ data }) => tell(data))).finally(() => scales.close());
}

/** While all 16 partitions print without end for ten emulated hours, at full speed. Takes some minutes. */
export function measureMemory(systemDisk?: string, hours: number = HOURS): Promise<MemoryFigures> {
  return withHost(systemDisk, async (client) => {
    for (const terminal of TERMINALS) await client.call('console.paste', { terminal, text: CHATTER });
    await client.call('machine.setSpeed', { speed: 'full' });
    await Promise.all(TERMINALS.map((terminal) => viewShows(client, terminal, ' THE QUICK')));
    const start = await emulatedSeconds(client);
    const weights: number[] = [];
    let peakResident = 0;
    for (let hour = 1; hour <= hours; hour++) {
      while ((await emulatedSeconds(client)) < start + hour * SECONDS_IN_HOUR) await sleep(250);
      peakResident = Math.max(peakResident, process.memoryUsage.rss());
      weights.push((await workerBytes()) / MEGABYTE);
    }
    return { firstHourMb: weights[0], lastHourMb: weights[hours - 1], peakResidentMb: peakResident / MEGABYTE };
  });
}
