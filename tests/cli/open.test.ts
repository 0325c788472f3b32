import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, ROOT } from '../support/build';
import { makeProfile } from '../support/profile';
import { linksOf, PATIENTLY, startCommand } from '../support/serve';

beforeAll(() => build('cli', 'worker'));

/** Runs `mvp2200`, with shell scripts in the place of Electron and the browser. */
function open({ electron, words = [], display = ':stand-in' }) {
  const profile = makeProfile({ firstStart: true });
  const path = (name) => join(profile.dataFolder, name);
  const writeScript = (name, body) => writeFileSync(path(name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  mkdirSync(path('stand-in/resources'), { recursive: true });
  if (electron) writeScript('stand-in/electron', electron);
  writeScript('browser', `echo "$1" > '${path('opened')}'`);
  const env = {
    MVP2200_ELECTRON_DIST: path('stand-in'),
    BROWSER: path('browser'),
    DISPLAY: display,
    WAYLAND_DISPLAY: '',
  };
  const command = startCommand(words, { profile, env });
  onTestFinished(command.close);
  return Object.assign(command, { path });
}

describe.runIf(process.platform === 'linux')('mvp2200 with no command', () => {
  test('it packages the app with the runtime that it is given, and hands it the images', async () => {
    const command = open({ electron: 'echo "$@"', words: ['games.wvd'] });
    expect(await command.exited).toBe(0);
    expect(command.stdout).toMatch(/games\.wvd\n$/);
    expect(realpathSync(command.path('runtime/resources/app'))).toBe(realpathSync(ROOT));
  });

  test.each([
    ['is no Electron runtime', {}],
    ['Electron stopped as it started (status 127)', { electron: 'exit 127' }],
    ['There is no screen', { electron: 'exit 0', display: '' }],
  ])('it says "%s", and serves a browser instead', async (reason, options) => {
    const command = open(options);
    const { owner } = await linksOf(command);
    expect(command.stderr).toContain(reason);
    await vi.waitFor(() => expect(readFileSync(command.path('opened'), 'utf8')).toBe(`${owner}\n`), PATIENTLY);
  });
});
