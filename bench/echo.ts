// In real Electron: what the main process costs at rest, and how soon a key shows while the machine is flat out.
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import type { InputOf, RequestName } from '../host/api/api';
import type { DesktopBridge } from '../host/protocol/bridge';
import { CHROMIUM_FLAGS } from '../tests/app/support/flags';
import prepareDesktop from '../tests/app/support/setup';
import { COMPUTING, TERMINALS, withCrowd } from './crowd';

interface EchoFigures {
  /** Of one core, in the main process with its worker: while all 16 terminals wait for a key. */
  readonly idlePercent: number;
  /** The same while one polls `KEYIN` at period speed. */
  readonly pollingPercent: number;
  /** From a key's event to the frame that draws its character, while 15 partitions compute at full speed. */
  readonly echoP95Ms: number;
}

const KEYS = 300;
const WARM_UP_MS = 8000;
const CPU_SAMPLE_MS = 10_000;

function send<Name extends RequestName>(page: Page, name: Name, input: InputOf<Name>): Promise<void> {
  return page.evaluate(
    (call) => (window as unknown as { mvp2200: DesktopBridge }).mvp2200.send({ kind: 'call', id: -1, ...call }),
    { name: name as string, input: input as unknown },
  );
}

async function mainProcessPercent(app: ElectronApplication): Promise<number> {
  const usedMs = (): Promise<number> =>
    app.evaluate(() => (process.cpuUsage().user + process.cpuUsage().system) / 1000);
  await sleep(WARM_UP_MS);
  const before = await usedMs();
  await sleep(CPU_SAMPLE_MS);
  return (100 * ((await usedMs()) - before)) / CPU_SAMPLE_MS;
}

/** Runs in the page, and keeps adding to the list that it gives. */
function recordEchoes(): number[] {
  const echoes: number[] = [];
  const rows = document.querySelector('.xterm-rows')!;
  let awaited: { since: number; text: string | null } | undefined;
  addEventListener('keydown', ({ timeStamp }) => (awaited = { since: timeStamp, text: rows.textContent }), true);
  new MutationObserver(() => {
    if (!awaited || rows.textContent === awaited.text) return;
    echoes.push(performance.now() - awaited.since);
    awaited = undefined;
  }).observe(rows, { childList: true, subtree: true });
  return echoes;
}

async function sortedEchoes(page: Page): Promise<number[]> {
  const echoes = await page.evaluateHandle(recordEchoes);
  for (let key = 0; key < KEYS; key++) {
    await page.keyboard.press('A');
    // A brisk typist, out of step with the frames.
    do await sleep(60 + ((key * 7) % 17));
    while ((await echoes.evaluate(({ length }) => length)) <= key);
  }
  return (await echoes.jsonValue()).sort((a, b) => a - b);
}

async function measure(app: ElectronApplication): Promise<EchoFigures> {
  const page = await app.firstWindow();
  await page.getByText('Ready', { exact: true }).waitFor({ timeout: 0 });
  const idlePercent = await mainProcessPercent(app);

  await send(page, 'console.paste', { terminal: 2, text: '10 KEYIN A$,20,20: GOTO 10\n20 END\nRUN\n' });
  const pollingPercent = await mainProcessPercent(app);
  await send(page, 'console.press', { terminal: 2, stroke: { signal: 'reset' } });

  await send(page, 'machine.setSpeed', { speed: 'full' });
  for (const terminal of TERMINALS.slice(1)) await send(page, 'console.paste', { terminal, text: COMPUTING });
  await sleep(WARM_UP_MS);
  const echoes = await sortedEchoes(page);
  return { idlePercent, pollingPercent, echoP95Ms: echoes[KEYS * 0.95] };
}

/** Takes about 80 seconds. Without a Wang system disk, it measures the built-in engine. */
export async function measureEcho(systemDisk?: string): Promise<EchoFigures> {
  const closeScreen = await prepareDesktop();
  try {
    return await withCrowd(systemDisk, async (dataFolder) => {
      const args = [...CHROMIUM_FLAGS, `--user-data-dir=${dataFolder}`];
      const app = await _electron.launch({ executablePath: process.env.MVP2200_APP, args });
      return measure(app).finally(() => app.close());
    });
  } finally {
    closeScreen();
  }
}
