// What every tool starts with: finding a file, and making sure that a platter may be changed.
import { UserError } from '../../user-error';
import type { Catalog } from '../catalog';
import type { Disk } from '../disk';
import { quoteName, trimName } from '../file-name';
import { type Entry, IndexKind, isScratched } from '../index-format';
import { type Survey, surveyPlatter } from './survey';

/** A platter whose index is sound. */
export interface SoundSurvey extends Survey {
  readonly catalog: Catalog;
}

/** Why the tools will not change this platter's files, if they will not. */
export function refusalOf({ catalog, damage }: Survey): string | undefined {
  if (damage.length > 0) return `The index is damaged, so the platter is read-only. ${damage[0]}`;
  if (!catalog) return 'The platter has no catalog.';
  const wide = catalog.header.kind === IndexKind.wide;
  return wide ? 'The catalog has 3-byte addresses, which can be read but not changed.' : undefined;
}

export function surveyForChange(disk: Disk, platter: number): SoundSurvey {
  const survey = surveyPlatter(disk, platter);
  const refusal = refusalOf(survey);
  if (refusal || !survey.catalog) throw new UserError(refusal);
  return { ...survey, catalog: survey.catalog };
}

/** Goes by the list and not the hash, so that it finds a file in a damaged index too. */
export function findFile({ files }: Survey, name: string): Entry | undefined {
  const wanted = trimName(name);
  const namesakes = files.filter((entry) => entry.name === wanted);
  return namesakes.find((entry) => !isScratched(entry)) ?? namesakes[0];
}

export function requireFile(survey: Survey, name: string): Entry {
  const entry = findFile(survey, name);
  if (entry) return entry;
  const alike = survey.files.find((file) => file.name.toUpperCase() === trimName(name).toUpperCase());
  const hint = alike ? ` Did you mean ${quoteName(alike.name)}?` : '';
  const doubt = survey.damage.length > 0 ? ' The index is damaged, and recovery may still find it.' : '';
  throw new UserError(`There is no file ${quoteName(name)}.${hint || doubt}`);
}
