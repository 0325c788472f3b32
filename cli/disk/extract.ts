import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { count } from '../../core/counting';
import { extractPlatter } from '../../core/disk/tools/extract';
import { UserError } from '../../core/user-error';
import { explained } from '../../host/storage/file-errors';
import { chosenPlatters, fail, imageCommand, look, type PlatterOption, print, warn } from './common';

/** Checks every name before it writes any, and never follows a link that is in a file's place. */
function writeAll(files: readonly { path: string; content: Uint8Array }[]): void {
  const obstacle = files.find(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
  if (obstacle) throw new UserError(`${obstacle.path} already exists, so nothing was written`);
  for (const { path, content } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  }
}

function extract(path: string, folder: string, options: PlatterOption): void {
  const platters = look(path, (image) =>
    chosenPlatters(image, options).map((platter, _, all) => ({
      ...extractPlatter(image, platter),
      folder: all.length > 1 ? join(folder, `platter-${platter + 1}`) : folder,
    })),
  );
  const files = platters.flatMap((platter) =>
    platter.files.map(({ fileName, content }) => ({ path: join(platter.folder, fileName), content })),
  );
  explained(`Cannot extract to ${folder}`, () => writeAll(files));
  for (const { warnings, losses } of platters) {
    for (const warning of warnings) warn(warning);
    for (const loss of losses) fail(loss);
  }
  print([`Extracted ${count(files.length, 'file')} to ${folder}.`]);
}

export function defineExtract(disk: Command): void {
  imageCommand(
    disk,
    'extract',
    'write each program as NAME.bas and each data file as NAME.dat; never overwrites',
    'all',
  )
    .argument('<folder>', 'where they go; several platters get a folder each')
    .action(extract);
}
