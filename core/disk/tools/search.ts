import { textOf } from '../../bytes';
import { listLine } from '../../language/lister';
import { escaped } from '../../language/text/escapes';
import type { Disk } from '../disk';
import { isProgram, isScratched } from '../index-format';
import { rationed } from '../platter';
import { loadEntry } from './programs';
import { surveyPlatter } from './survey';

export interface Match {
  readonly name: string;
  readonly line: number;
  /** The line as it lists, number and all. */
  readonly text: string;
}

/** Case and blanks are ignored, as Wang's own entry ignores them: `goto100` finds `GOTO 100`. */
const essence = (text: string): string => text.replaceAll(' ', '').toUpperCase();

/** Where in a matching line the wanted text starts and ends. */
export function spanOf(text: string, wanted: string): [start: number, end: number] {
  const places = Array.from(text.matchAll(/[^ ]/g), ({ index }) => index);
  const start = essence(text).indexOf(essence(wanted));
  return [places[start], places[start + essence(wanted).length - 1] + 1];
}

/** Gives the matching lines of each active program in turn. A caller that stops can go on later, with `skip`. */
export function* searchPlatter(disk: Disk, platter: number, wanted: string, skip: number = 0): Generator<Match[]> {
  const survey = surveyPlatter(disk, platter);
  const reading = rationed(survey.platter);
  const sought = essence(wanted);
  for (const entry of survey.files.filter((file) => isProgram(file) && !isScratched(file)).slice(skip)) {
    yield loadEntry(reading, entry)
      .lines.map((line) => ({ name: entry.name, line: line.number, text: escaped(textOf(listLine(line))) }))
      .filter(({ text }) => essence(text).includes(sought));
  }
}
