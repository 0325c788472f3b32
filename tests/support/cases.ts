import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { scriptOutput } from './machine';

const CASE_OPTIONS = {
  partitions: { type: 'string' },
  terminals: { type: 'string' },
  boot: { type: 'string' },
  disk: { type: 'string', multiple: true, default: [] },
};

function optionsOf(args) {
  const { disk, terminals, ...others } = parseArgs({ args, options: CASE_OPTIONS }).values;
  const disks = Object.fromEntries(disk.map((mount) => mount.split('=')));
  return { ...others, disks, terminals: terminals && Number(terminals) };
}

/** The cases of a .cases file: keyboard scripts, each with the rows that it should print. */
export function readCases(path) {
  const [, ...blocks] = readFileSync(path, 'utf8')
    .trimEnd()
    .split(/^case /m);
  return blocks.map((block) => {
    const [title, ...rows] = block.split('\n');
    const after = (prefix) => rows.filter((row) => row.startsWith(prefix)).map((row) => row.slice(prefix.length));
    return {
      name: `${basename(path, '.cases')}/${title}`,
      options: optionsOf(after('options ').flatMap((words) => words.trim().split(/ +/))),
      script: rows.filter((row) => !/^(\||options )/.test(row)).join('\n'),
      expected: after('|').map((row) => row.slice(1)),
    };
  });
}

/** Runs a case in this process, on the built-in engine or on the system disk `os`, and gives the rows printed. */
export function caseOutput({ script, options }, os) {
  const rows = scriptOutput(script, { ...options, os });
  // A .cases file is UTF-8, and the script's output is bytes.
  return rows.map((row) => Buffer.from(row, 'latin1').toString());
}
