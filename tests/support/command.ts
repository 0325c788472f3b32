import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { build, CLI } from './build';
import { makeProfile } from './profile';

/** A folder, for as long as the test file runs, in which to use the real `mvp2200`. */
export function commandFolder() {
  const { dataFolder, diskFolder, addDisk, remove } = makeProfile();
  beforeAll(() => build('cli'));
  afterAll(remove);
  // Loading extra certificates would take a third of each launch.
  const options = {
    cwd: diskFolder,
    env: { ...process.env, MVP2200_HOME: dataFolder, NODE_EXTRA_CA_CERTS: undefined },
  };
  const path = (name) => join(diskFolder, name);

  /** `words` is an array, or text to split at its blanks. */
  function mvp2200(words, input = '') {
    const argv = [CLI, ...(Array.isArray(words) ? words : words.split(' '))];
    const { status, stdout, stderr } = spawnSync(process.execPath, argv, { ...options, input, encoding: 'utf8' });
    return { status, stdout, stderr };
  }

  /** The output of a command that succeeds without a word of warning. */
  function outputOf(words, input) {
    const { status, stdout, stderr } = mvp2200(words, input);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  const write = (name, content) => writeFileSync(path(name), content);
  const read = (name) => readFileSync(path(name));
  return { mvp2200, outputOf, options, path, write, read, addDisk };
}

/** One message that names the cause, and no output. */
export function expectRefusal({ status, stdout, stderr }, cause) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^.+\n$/);
  expect(stderr).toMatch(cause);
}
