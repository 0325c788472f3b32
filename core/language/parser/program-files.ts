import { ATOM } from '../atoms';
import { ERROR } from '../errors';
import type { Overlay, SaveOptions, Statement } from '../syntax';
import { diskReference, optionalAllocation, sectorAddress, seesPlatter } from './disk-operands';
import { expression } from './expressions';
import { lineRange, lineReference } from './line-numbers';
import type { Bare, Reader } from './reader';
import { loadTape } from './tape';
import { END_OF_LINE } from './text';
import { alphaValue, alphaVariable, loneLetter } from './variables';

function overlay(r: Reader): Overlay {
  if (r.mode === 'immediate') return { lines: { hasSeparator: false } };
  return { lines: lineRange(r), begin: r.atom(ATOM.BEG) ? lineReference(r, false) : undefined };
}

function loadRun(r: Reader): Bare<Statement> {
  const disk = diskReference(r, { defaultPlatter: 'T' });
  return { kind: 'loadRun', disk, name: r.peek() === END_OF_LINE ? undefined : alphaValue(r) };
}

export function load(r: Reader): Bare<Statement> {
  if (r.atom(ATOM.RUN)) return loadRun(r);
  if (r.atom(ATOM.DA)) return { kind: 'loadDa', disk: diskReference(r), address: sectorAddress(r), ...overlay(r) };
  if (!r.atom(ATOM.DC) && !seesPlatter(r)) return loadTape(r);
  const disk = diskReference(r);
  const count = r.word('<') ? expression(r) : undefined;
  if (count) r.expect('>', ERROR.missingAngle);
  return { kind: 'load', disk, count, name: count ? alphaVariable(r) : alphaValue(r), ...overlay(r) };
}

function compression(r: Reader): Pick<SaveOptions, 'wrap' | 'dropBlanks' | 'dropRemarks'> {
  if (!r.word('<')) return { wrap: false, dropBlanks: false, dropRemarks: false };
  const options = { wrap: r.word('W'), dropBlanks: r.word('S'), dropRemarks: r.word('R') };
  r.expect('>', ERROR.missingAngle);
  return options;
}

function protection(r: Reader): SaveOptions['protection'] {
  if (r.word('!')) return 'scrambled';
  return loneLetter(r, 'P') ? 'protected' : 'none';
}

export function save(r: Reader): Bare<Statement> {
  const isDirect = r.atom(ATOM.DA);
  if (!isDirect) r.atom(ATOM.DC);
  const head = { ...compression(r), disk: diskReference(r, { writes: true }) };
  if (isDirect) {
    return { kind: 'saveDa', ...head, protection: protection(r), address: sectorAddress(r), lines: lineRange(r) };
  }
  const allocation = optionalAllocation(r);
  return { kind: 'save', ...head, allocation, protection: protection(r), name: alphaValue(r), lines: lineRange(r) };
}

export function resave(r: Reader): Bare<Statement> {
  r.atom(ATOM.DC);
  const head = { ...compression(r), disk: diskReference(r, { writes: true }) };
  return { kind: 'resave', ...head, protection: protection(r), name: alphaValue(r), lines: lineRange(r) };
}
