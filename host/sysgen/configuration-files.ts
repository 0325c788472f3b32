import type { NamedConfig } from '../../core/partitions/configuration';
import { parseConfigurationFile } from '../../core/partitions/configuration-file';
import { readFileUpTo } from '../read-file';
import { explained } from '../storage/file-errors';

const MAX_FILE_BYTES = 2 ** 20;

/** Windows's Notepad and PowerShell save UTF-16, with a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** `name` is for messages. */
export function decodeConfigurationFile(name: string, bytes: Uint8Array): NamedConfig {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  return explained(`Cannot use ${name}`, () => parseConfigurationFile(text));
}

export function readConfigurationFile(path: string): NamedConfig {
  return decodeConfigurationFile(path, readFileUpTo(path, MAX_FILE_BYTES));
}
