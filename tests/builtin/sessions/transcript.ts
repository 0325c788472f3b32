import { play, startMachine } from '../../support/machine';

/** Entering a line of a program shows nothing that the later screens do not. */
const storesLine = (row) => /^line \d+ /.test(row);

const AFRESH = 'reset\nline SELECT CO 005(80),LINE 24\nline CLEAR\nline PRINT ERR\nline CLEAR\nprinter';

/**
 * Gives a function that plays a session on one machine, and gives the screen and the paper after each row. It gives
 * undefined if the machine is ever left busy, because what that shows depends on its speed.
 */
export function transcriber(os, disks) {
  const driver = startMachine({ os, disks });
  return (session) => {
    const rows = [];
    play(driver, AFRESH);
    for (const row of session) {
      play(driver, row);
      if (!driver.machine.engine.waitsForKey(1)) return undefined;
      if (!storesLine(row)) rows.push(...play(driver, 'screen'), JSON.stringify(play(driver, 'printer').join('\n')));
    }
    return rows;
  };
}
