import { join, resolve } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, vi } from 'vitest';
import { parametersIn, windowName } from '../../../host/protocol/views';
import { makeProfile } from '../../support/profile';
import { CHROMIUM_FLAGS } from './flags';

const RESULTS = resolve(import.meta.dirname, '../../../test-results');
const PATIENCE_MS = 60_000;

/** Unlike `expect.poll`, this works in a `beforeAll`. */
const until = (assert) => vi.waitFor(assert, { timeout: PATIENCE_MS, interval: 100 });

/** Saves test-results/NAME.png. */
export const screenshot = (page, name) => page.screenshot({ path: join(RESULTS, `${name}.png`) });

/** As if the file were dragged from the desktop onto the middle of the page. */
export async function dropFile(page, path) {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
}

/** Collects a page's exceptions and logged errors, which include breaches of the content policy. */
export function collectErrors(page, errors) {
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
}

function nameOf(page) {
  const [, view, fragment] = /(\w+)\.html(.*)$/.exec(page.url()) ?? [];
  return view && windowName(view, parametersIn(fragment));
}

/** Runs in a page. Ids below zero are never the page's own. */
function callFromPage([name, input]) {
  const id = (window.lastTestId = (window.lastTestId ?? 0) - 1);
  return new Promise((resolve, reject) => {
    window.mvp2200.listen((reply) => {
      if (reply.id === id) return reply.kind === 'failure' ? reject(new Error(reply.message)) : resolve(reply.value);
    });
    window.mvp2200.send({ kind: 'call', id, name, input });
  });
}

/** Node's inspector now and then loses an answer of the main process, so what is asked of it must be safe to repeat. */
async function untilAnswered(ask) {
  try {
    return await ask();
  } catch (error) {
    if (/promise was garbage collected/.test(error.message)) return untilAnswered(ask);
    throw error;
  }
}

/** Runs in the main process. Each menu item of the window, as its labels joined by ' > '; one may be clicked, once. */
function walkMenus(window, { wanted, click }) {
  const walk = (menu, path) =>
    menu.items.flatMap((item) => {
      const labels = [...path, item.label];
      if (item.submenu) return walk(item.submenu, labels);
      return item.label && item.enabled ? [{ item, name: labels.join(' > ') }] : [];
    });
  const items = window.menu ? walk(window.menu, []) : [];
  if (window.lastClick === click) return [wanted];
  const chosen = items.find(({ name }) => name === wanted);
  if (chosen) window.lastClick = click;
  chosen?.item.click();
  return items.map(({ name }) => name);
}

class App {
  errors = [];
  clicks = 0;

  constructor(electron, profile) {
    this.electron = electron;
    this.profile = profile;
    for (const page of electron.windows()) collectErrors(page, this.errors);
    electron.on('window', (page) => collectErrors(page, this.errors));
    electron.process().stderr.on('data', (text) => /^\s+at /m.test(text) && this.errors.push(String(text)));
  }

  /** Such as 'console-1' and 'editor'. */
  windowNames() {
    return this.electron.windows().map(nameOf).sort();
  }

  /** Waits for a window to be open and drawn. */
  async window(name) {
    await until(() => expect(this.windowNames()).toContain(name));
    const page = this.electron.windows().find((other) => nameOf(other) === name);
    await page.locator('main').waitFor();
    return page;
  }

  /** Opens a view as another view would, or hands it the parameters. */
  async open(view, parameters = {}) {
    await this.call('desktop.openView', { view, parameters });
    return this.window(windowName(view, parameters));
  }

  /** Any request of the API. */
  async call(name, input) {
    await until(() => expect(this.windowNames().some(Boolean)).toBe(true));
    return (await this.window(this.windowNames().find(Boolean))).evaluate(callFromPage, [name, input]);
  }

  /** Runs a function in the main process, on the page's `BrowserWindow`. It may be run twice. */
  inWindow(page, action, argument) {
    return untilAnswered(async () => (await this.electron.browserWindow(page)).evaluate(action, argument));
  }

  /** The same, on the `electron` module. */
  inMain(action, argument) {
    return untilAnswered(() => this.electron.evaluate(action, argument));
  }

  /** Chooses from the window's menu bar, such as 'File > Save', as soon as that item is enabled. */
  async menu(page, item) {
    const choice = { wanted: item, click: ++this.clicks };
    await until(async () => expect(await this.inWindow(page, walkMenus, choice)).toContain(item));
  }

  /** Answers the desktop's open and save dialogs with this path from now on; undefined cancels them. */
  answerFileDialogs(path) {
    return this.inMain(({ dialog }, answer) => {
      dialog.showOpenDialog = async () => ({ canceled: !answer, filePaths: answer ? [answer] : [] });
      dialog.showSaveDialog = async () => ({ canceled: !answer, filePath: answer ?? '' });
    }, path);
  }

  /** Ends the worker at its next message, as a crash would. */
  async killWorker() {
    await this.inMain(() => {
      const { prototype } = process.getBuiltinModule('worker_threads').Worker;
      const postMessage = (globalThis.realPostMessage ??= prototype.postMessage);
      prototype.postMessage = function endThisWorker() {
        prototype.postMessage = postMessage;
        void this.terminate();
      };
    });
    await this.call('machine.setup').catch(() => undefined);
  }

  async resize(page, width, height) {
    await this.inWindow(page, (it, size) => it.setContentSize(...size), [width, height]);
    await page.waitForFunction((wanted) => innerWidth === wanted, width);
  }

  /** Quits, keeping the profile for another launch. Fails if any window or the host met an error. */
  async quit() {
    await this.electron.close();
    expect(this.errors).toEqual([]);
  }

  async close() {
    await this.quit().finally(this.profile.remove);
  }
}

/** Starts the packaged app with the options of `makeProfile`, or on the `profile` of an earlier launch. */
export async function launchApp({ profile: earlier, args = [], ...options } = {}) {
  const profile = earlier ?? makeProfile(options);
  const electron = await _electron.launch({
    executablePath: process.env.MVP2200_APP,
    args: [...CHROMIUM_FLAGS, `--user-data-dir=${profile.dataFolder}`, ...args],
    colorScheme: 'dark',
    timeout: PATIENCE_MS,
  });
  return new App(electron, profile);
}

export const expectText = (locator) => expect.poll(() => locator.innerText());
