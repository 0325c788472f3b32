import { readRow, type Row } from '../text/read-row';
import { type Occurrence, occurrencesIn } from './symbols';

export interface ReadRow {
  readonly text: string;
  readonly row: Row;
  readonly occurrences: readonly Occurrence[];
}

export interface Located {
  /** From 0. */
  readonly index: number;
  readonly occurrence: Occurrence;
}

function read(text: string): ReadRow {
  const row = readRow(text);
  // A number alone stores no line.
  const isStored = row.kind === 'line' && row.line.body.length > 0;
  return { text, row, occurrences: isStored ? occurrencesIn(text, row) : [] };
}

/** The rows of a program's text as BASIC-2 would take them, and where each name occurs. */
export class Analysis {
  readonly rows: readonly ReadRow[];
  /** By name, in the order of the text. */
  readonly symbols = new Map<string, Located[]>();

  /** Only the rows that `earlier` did not have are parsed. */
  constructor(texts: readonly string[], earlier?: Analysis) {
    const known = new Map(earlier?.rows.map((row) => [row.text, row]));
    this.rows = texts.map((text) => known.get(text) ?? read(text));
    this.rows.forEach(({ occurrences }, index) => {
      for (const occurrence of occurrences) {
        const places = this.symbols.get(occurrence.name);
        if (places) places.push({ index, occurrence });
        else this.symbols.set(occurrence.name, [{ index, occurrence }]);
      }
    });
  }

  /** The name that a cursor in this column touches. */
  occurrenceAt(index: number, column: number): Occurrence | undefined {
    return this.rows[index]?.occurrences.findLast(({ start, end }) => start <= column && column <= end);
  }

  placesOf(name: string): readonly Located[] {
    return this.symbols.get(name) ?? [];
  }

  definitionOf(name: string): Located | undefined {
    return this.placesOf(name).find(({ occurrence }) => occurrence.role === 'defines');
  }
}
