import { ATOM, type AtomName, atomText } from '../atoms';
import type { Reader } from './reader';

/** The keywords that the grammar allows at some point, each with what it means there. */
export class AtomTable<Meaning> {
  private readonly meanings = new Map<number, Meaning>();
  /** By the byte that starts them, stored or typed. The longest spelling comes first. */
  private readonly candidates: number[][] = [];

  constructor(entries: Partial<Record<AtomName, Meaning>>) {
    for (const [name, meaning] of Object.entries(entries)) this.meanings.set(ATOM[name as AtomName], meaning);
    const length = (atom: number): number => atomText(atom).trimEnd().length;
    for (const atom of [...this.meanings.keys()].sort((a, b) => length(b) - length(a))) {
      this.candidates[atom] = [atom];
      (this.candidates[atomText(atom).charCodeAt(0)] ??= []).push(atom);
    }
  }

  sees(reader: Reader): boolean {
    return this.candidates[reader.peek()]?.some((candidate) => reader.seesAtom(candidate)) ?? false;
  }

  /** Takes the next keyword, if it is one of these. */
  take(reader: Reader): Meaning | undefined {
    const atom = this.candidates[reader.peek()]?.find((candidate) => reader.atom(candidate));
    return atom === undefined ? undefined : this.meanings.get(atom);
  }
}
