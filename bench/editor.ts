// The editor's work on a long program: all that it does between a key and the marks on the screen, but the painting.
import { Analysis } from '../core/language/editing/analysis';
import { outlineOf } from '../core/language/editing/outline';
import { problemsOf } from '../core/language/editing/problems';
import { tokensOf } from '../core/language/editing/tokens';
import { readRow } from '../core/language/text/read-row';
import { median, timed } from './timing';

const LINES = 3000;
const TYPED = ': IF A$(I)<>"STOP" THEN PRINT AT(R,C);HEX(0E);A$(I)';

/** Lines of about 70 characters, no two alike, that refer to each other. */
function longProgram(lines: number): string[] {
  return Array.from({ length: lines }, (_, i) => {
    const other = ((i * 7) % lines) + 1;
    const bodies = [
      `DEFFN'${i % 256}(X,N$): PRINT AT(${i % 24},10);"ITEM ${i}";TAB(40);N$: GOSUB ${other}: RETURN`,
      `FOR I=1 TO ${i}: T=T+INT(B(I)*${i}.5/SQR(X+1)): IF T>9999 THEN ${other}: NEXT I`,
      `IF STR(A$(I),2,3)="${i}" OR POS(N$=20)>3 THEN ${other}: A$(I)=N$&HEX(0D 0A): REM NOTE ${i}`,
    ];
    return `${i + 1} ${i === 0 ? 'DIM A$(99),B(99)' : bodies[i % bodies.length]}`;
  });
}

interface EditorTimes {
  /** Colouring the changed row, which is all that a key waits for. A median. */
  readonly keyMs: number;
  /** Checking the whole program again and making its outline, once typing pauses. A median. */
  readonly checkMs: number;
}

export async function checkLongProgram(): Promise<EditorTimes> {
  const rows = longProgram(LINES);
  let analysis: Analysis | undefined;
  function check(): void {
    analysis = new Analysis(rows, analysis);
    problemsOf(analysis);
    outlineOf(analysis);
  }
  function colour(text: string): void {
    const row = readRow(text);
    if (row.kind === 'line') tokensOf(text, row);
  }
  check();
  const times = Array.from(TYPED, (key) => {
    rows[LINES / 2] += key;
    return [timed(() => colour(rows[LINES / 2])), timed(check)];
  });
  return { keyMs: median(times.map(([key]) => key)), checkMs: median(times.map(([, all]) => all)) };
}
