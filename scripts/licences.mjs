// The notices that the libraries and fonts in the bundles ask to be shipped with.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|thirdpartynotices)/i;

/** The folders of the packages that these files belong to. */
export function packagesOf(paths) {
  return [...new Set(paths.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))];
}

export function licencesOf(folders) {
  const sections = [...new Set(folders)].sort().map((folder) => {
    const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const notices = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
    return [`===== ${name} ${version} (${license})`, ...notices.map(read)].join('\n\n');
  });
  return `mvp2200 includes these packages.\n\n${sections.join('\n\n')}\n`;
}
