const FAMILY = '"mvp2200 Console"';

export const CONSOLE_FONT = `${FAMILY}, monospace`;

/** The font's size is the height of a cell, and this many times its width. */
export const CELL_ASPECT = 2;

/** xterm.js measures a font once, so it must be there first. */
export async function loadConsoleFont(): Promise<void> {
  await document.fonts.load(`20px ${FAMILY}`).catch(console.error);
}
