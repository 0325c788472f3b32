// The open programs. Commands change them from outside React, so they live in stores.
import { showName } from '../../core/disk/file-name';
import type { Draft } from '../../host/editor/drafts';
import type { ProgramFile, Revision } from '../../host/editor/programs';
import { Store } from '../shared/store';
import { editor, LANGUAGE, type Model, rangeOf } from './monaco';

export interface Note {
  readonly kind: 'info' | 'warning';
  readonly text: string;
}

export interface Tab extends Omit<Draft, 'text'> {
  readonly model: Model;
  /** The model's version that needs no saving, if any does. */
  readonly cleanVersion: number | undefined;
  readonly isDirty: boolean;
  /** What the disk holds now. Undefined while that is not known. */
  readonly diskRevision?: Revision;
  readonly note?: Note;
}

export const tabs = new Store<readonly Tab[]>([]);
export const activeId = new Store<string | undefined>(undefined);

export function tabWithId(id: string | undefined): Tab | undefined {
  return tabs.get().find((tab) => tab.id === id);
}

export function titleOf({ name, origin }: Pick<Tab, 'name' | 'origin'>): string {
  return name === '' && !origin ? 'Untitled' : showName(name);
}

export function fileOf({ name, origin }: Pick<Tab, 'name' | 'origin'>): ProgramFile | undefined {
  return origin && { path: origin.path, platter: origin.platter, name };
}

export function tabOfFile({ path, platter, name }: ProgramFile): Tab | undefined {
  return tabs.get().find((tab) => tab.name === name && tab.origin?.path === path && tab.origin.platter === platter);
}

const differsFrom = (model: Model, version: number | undefined): boolean => model.getAlternativeVersionId() !== version;

export function updateTab(id: string, change: Partial<Omit<Tab, 'isDirty'>>): void {
  const changed = (tab: Tab): Tab => ({ ...tab, isDirty: differsFrom(tab.model, tab.cleanVersion) });
  tabs.set(tabs.get().map((tab) => (tab.id === id ? changed({ ...tab, ...change }) : tab)));
}

interface NewTab extends Partial<Pick<Tab, 'id' | 'origin' | 'note'>> {
  readonly name: string;
  readonly text: string;
  /** Whether closing it would lose anything. */
  readonly isDirty: boolean;
}

export function addTab({ text, id = Math.random().toString(36).slice(2), ...fields }: NewTab): Tab {
  const model = editor.createModel(text, LANGUAGE);
  model.updateOptions({ trimAutoWhitespace: false });
  model.onDidChangeContent(() => {
    const now = tabWithId(id);
    if (now && now.isDirty !== differsFrom(model, now.cleanVersion)) updateTab(id, {});
  });
  const tab = { ...fields, id, model, cleanVersion: fields.isDirty ? undefined : model.getAlternativeVersionId() };
  tabs.set([...tabs.get(), tab]);
  return tab;
}

export function removeTab(id: string): void {
  const index = tabs.get().findIndex((tab) => tab.id === id);
  if (index < 0) return;
  const { model } = tabs.get()[index];
  const rest = tabs.get().toSpliced(index, 1);
  if (activeId.get() === id) activeId.set((rest[index] ?? rest.at(-1))?.id);
  tabs.set(rest);
  model.dispose();
}

export function showNeighbour(direction: 1 | -1): void {
  const all = tabs.get();
  const index = all.findIndex(({ id }) => id === activeId.get());
  activeId.set(all.at((index + direction) % all.length)?.id);
}

/** As one step that Undo takes back. Only the rows that differ are touched, so the cursor and the view stay put. */
export function replaceText(model: Model, text: string): void {
  const [before, after] = [model.getLinesContent(), text.split('\n')];
  const byRow = after.flatMap((row, index) => {
    const old = before[index] ?? row;
    return old === row ? [] : { range: rangeOf(index, { start: 0, end: old.length }), text: row };
  });
  model.pushStackElement();
  const edits = before.length === after.length ? byRow : [{ range: model.getFullModelRange(), text }];
  model.pushEditOperations(null, edits, () => null);
  model.pushStackElement();
}
