import type { Command } from 'commander';
import { MEGABYTE } from '../core/bytes';
import { decodeBytes } from '../core/language/text/decode';
import { parseScript } from '../core/machine/script/parse';
import { runScript } from '../core/machine/script/run';
import { powerUp } from '../core/machine/script/setup';
import { UserError } from '../core/user-error';
import { readInput } from './arguments';
import { addMachineOptions, machineConfig, type MachineOptions, withDrives } from './machine-options';
import { harmless } from './output';

const MAX_SCRIPT_BYTES = 16 * MEGABYTE;

const COMMANDS_HELP = `
A script has one command a line:
  term N        address terminal N from here on (at first, 1)
  type TEXT     type the text
  line TEXT     type the text, then RETURN
  key HH        press one key, by its Wang code in hex: 82 is RUN
  sf N          press function key N: 0 to 127, or 240 for EDIT
  halt, reset   press HALT or RESET
  run MS        let this many emulated milliseconds pass
  wait MS TEXT  run until the screen shows the text, or fail after MS
  screen        print the screen
  printer       print, and clear, what /215 has received
  mem HHHH HH   print bank 1 from this address, this many bytes (hex)
  # ...         a comment`;

interface ScriptOptions extends MachineOptions {
  readonly boot?: string;
}

/** A file or a pipe gets the printer's bytes as they are. */
function print(bytes: string): void {
  if (process.stdout.isTTY) process.stdout.write(harmless(bytes));
  else process.stdout.write(bytes, 'latin1');
}

async function script(file: string, options: ScriptOptions): Promise<void> {
  if (options.boot !== undefined && options.os === undefined) {
    throw new UserError('--boot starts a file of a Wang system disk. Name that disk with --os.');
  }
  const config = await machineConfig(options);
  const bytes = await readInput(file, MAX_SCRIPT_BYTES);
  const commands = parseScript(decodeBytes(bytes), config.terminals);
  await withDrives('mvp2200 script', options, (drives) => {
    runScript(powerUp(config, drives, options.boot), commands, print);
  });
}

export function define(command: Command): void {
  addMachineOptions(command)
    .description('Powers up a machine, works it from a keyboard script at full speed, and prints what the script asks.')
    .argument('<file>', 'the script, or - for standard input')
    .option('--boot <name>', 'start this microcode file of the --os disk, such as @VP, and generate nothing')
    .addHelpText('after', COMMANDS_HELP)
    .action(script);
}
