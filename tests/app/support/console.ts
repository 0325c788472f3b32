import { expect } from 'vitest';

/** The text that xterm.js has painted in a console window, with no trailing blanks or empty rows. */
export async function screenText(page) {
  const rows = await page.locator('.xterm-rows > div').allTextContents();
  return rows
    .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
    .join('\n')
    .trimEnd();
}

export const expectScreen = (page) => expect.poll(() => screenText(page));

/** A line that prints nothing moves only the cursor. */
const sight = (page) => Promise.all([screenText(page), page.locator('.raster .cursor').getAttribute('style')]);

/** Types each line at the prompt, once that is there: keys typed ahead of `CLEAR` would be lost, as on a Wang. */
export async function enterLines(page, ...lines) {
  for (const line of lines) {
    await expectScreen(page).toMatch(/(^|\n):$/);
    await page.keyboard.type(line);
    await expectScreen(page).not.toMatch(/(^|\n):$/);
    const before = await sight(page);
    await page.keyboard.press('Enter');
    await expect.poll(() => sight(page)).not.toEqual(before);
  }
}
