// Running this package on a bare Electron runtime, which has no default app to hand a folder to.
import {
  constants,
  cpSync,
  existsSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../core/user-error';
import { explained } from '../../host/storage/file-errors';

const LAYOUTS: Partial<Record<NodeJS.Platform, { executable: string; resources: string }>> = {
  darwin: { executable: 'Electron.app/Contents/MacOS/Electron', resources: 'Electron.app/Contents/Resources' },
  win32: { executable: 'electron.exe', resources: 'resources' },
};
const LAYOUT = LAYOUTS[process.platform] ?? { executable: 'electron', resources: 'resources' };

/** Says what a copy was made from. It is written last, so a copy that was cut short is made again. */
const ORIGIN = 'origin.txt';

/**
 * Packages the app as Electron's manual says to by hand: a copy of the runtime in `folder`, with the app among its
 * resources. The app is a link, so a new build needs no new copy. Gives the executable.
 */
export function packageWithRuntime(runtime: string, app: string, folder: string): string {
  const source = join(runtime, LAYOUT.executable);
  if (!existsSync(source)) throw new UserError(`${runtime} is no Electron runtime: it has no ${LAYOUT.executable}.`);
  const origin = [realpathSync(source), statSync(source).mtimeMs, app].join('\n');
  const note = join(folder, ORIGIN);
  if (!existsSync(note) || readFileSync(note, 'utf8') !== origin) {
    explained(`Cannot copy the Electron runtime to ${folder}`, () => {
      rmSync(folder, { recursive: true, force: true });
      cpSync(realpathSync(runtime), folder, {
        recursive: true,
        verbatimSymlinks: true,
        mode: constants.COPYFILE_FICLONE,
      });
      symlinkSync(app, join(folder, LAYOUT.resources, 'app'), 'junction');
      writeFileSync(note, origin);
    });
  }
  return join(folder, LAYOUT.executable);
}
