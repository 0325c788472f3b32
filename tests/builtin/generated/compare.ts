import { startFastMachine } from '../../support/engines';
import { enter, WANG_SYSTEM } from '../../support/machine';

/** Runs a program, and then a line that shows what it left behind. Gives the screen. */
function outcome(driver, { lines, afterwards }) {
  const entered = enter(driver, 'CLEAR', ...lines.map((line, i) => `${i + 1}0 ${line}`));
  if (entered.some((row) => row.startsWith('ERROR'))) return entered;
  return enter(driver, 'PRINT HEX(03)', 'RUN', ...(afterwards ? [afterwards] : []));
}

/** Starts both engines. Gives a function that runs programs on each, and gives those whose screens differ. */
export function startComparing() {
  const wang = startFastMachine({ os: WANG_SYSTEM });
  const builtin = startFastMachine();
  return (programs) =>
    programs
      .map((program) => ({ program, wang: outcome(wang, program), builtin: outcome(builtin, program) }))
      .filter((screens) => screens.wang.join('\n') !== screens.builtin.join('\n'));
}
