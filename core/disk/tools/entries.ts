// Changes to a file's entry that leave its sectors where they are.
import { UserError } from '../../user-error';
import type { Disk } from '../disk';
import { quoteName, trimName } from '../file-name';
import { EntryState, isProgram, isScratched } from '../index-format';
import { renameHeader } from '../program-writer';
import { findFile, requireFile, surveyForChange } from './files';
import { requireFreeSlot } from './place';

export function renameFile(disk: Disk, platter: number, name: string, newName: string): void {
  const survey = surveyForChange(disk, platter);
  const entry = requireFile(survey, name);
  const taken = findFile(survey, newName);
  if (taken === entry) return;
  if (taken) {
    throw new UserError(`There is already a ${isScratched(taken) ? 'scratched ' : ''}file ${quoteName(newName)}.`);
  }
  // Vacating the old slot first lets a file be renamed in a full index.
  survey.catalog.writeEntry({ ...entry, state: EntryState.vacated });
  survey.catalog.writeEntry({ ...entry, name: trimName(newName), slot: requireFreeSlot(survey, newName) });
  if (isProgram(entry)) survey.platter.write(entry.first, renameHeader(survey.platter.read(entry.first), newName));
}

/** Scratches files, or brings them back. A scratched file keeps its sectors until the platter is compacted. */
export function setScratched(disk: Disk, platter: number, names: readonly string[], scratched: boolean): void {
  const survey = surveyForChange(disk, platter);
  const state = scratched ? EntryState.scratched : EntryState.active;
  const entries = names.map((name) => requireFile(survey, name));
  for (const entry of entries) if (entry.state !== state) survey.catalog.writeEntry({ ...entry, state });
}
