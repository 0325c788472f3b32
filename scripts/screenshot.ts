// Makes docs/images/workstation.png from four windows of the real app: `npm run screenshot`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { launchApp } from '../tests/app/support/app';
import { enterLines, expectScreen } from '../tests/app/support/console';
import { ROOT } from '../tests/support/build';

const FOLDER = join(ROOT, 'docs/images');
const WINDOW = { width: 1100, height: 720 };

/** Runs in a page. A virtual screen draws no title bars, so this does. Gives a PNG in base64. */
async function tile({ windows, width, height }) {
  const [gap, bar] = [24, 32];
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: 2 * width + gap, height: 2 * (height + bar) + gap });
  const pen = canvas.getContext('2d');
  Object.assign(pen, { font: `600 14px ${getComputedStyle(document.body).fontFamily}`, textAlign: 'center' });
  for (const [index, { title, png }] of windows.entries()) {
    const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await picture.decode();
    pen.save();
    pen.translate((index % 2) * (width + gap), Math.floor(index / 2) * (height + bar + gap));
    pen.beginPath();
    pen.roundRect(0, 0, width, height + bar, 10);
    pen.clip();
    pen.fillStyle = '#34363a';
    pen.fill();
    pen.fillStyle = '#e8e6df';
    pen.fillText(title, width / 2, 21);
    pen.drawImage(picture, 0, bar);
    pen.restore();
  }
  return canvas.toDataURL().split(',')[1];
}

async function playReversi(page) {
  await enterLines(page, 'LOAD RUN "REVERSI"');
  for (let move = 0; move < 9; move++) {
    await expectScreen(page).toContain('Your move');
    await page.keyboard.type('H\n');
    await expectScreen(page).toContain('Thinking');
  }
  await expectScreen(page).toContain('Your move');
}

test("the README's picture", async () => {
  const app = await launchApp({ firstStart: true });
  try {
    const image = join(app.profile.diskFolder, 'starter.wvd');
    const terminal = await app.window('console-1');
    await playReversi(terminal);
    await enterLines(await app.window('console-2'), 'LOAD RUN "STATUS"');
    const editor = await app.open('editor', { image, platter: 0, file: 'EXCHANGE' });
    await editor.locator('.view-lines').getByText('DEFFN').first().waitFor();
    const library = await app.open('disks', { image, platter: 0, file: 'TALK' });
    await library.getByText('a party line').waitFor();
    const inspector = await app.open('inspector');
    await inspector.getByText('EXCHANGE').first().waitFor();

    const windows = [];
    for (const page of [terminal, editor, library, inspector]) {
      await app.resize(page, WINDOW.width, WINDOW.height);
      // The inspector's timeline takes this long to fill.
      await page.waitForTimeout(2000);
      windows.push({ title: await page.title(), png: (await page.screenshot()).toString('base64') });
    }
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'workstation.png'), await terminal.evaluate(tile, { windows, ...WINDOW }), 'base64');
  } finally {
    await app.close();
  }
});
