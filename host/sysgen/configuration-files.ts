import { type NamedConfig, parseConfigurationFile } from '../../core/partitions/configuration-file';
import { readFileUpTo } from '../read-file';
import { explained } from '../storage/file-errors';

const MAX_FILE_BYTES = 2 ** 20;

/** Windows's Notepad and PowerShell save UTF-16, with a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

export function readConfigurationFile(path: string): NamedConfig {
  const bytes = readFileUpTo(path, MAX_FILE_BYTES);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  return explained(`Cannot use ${path}`, () => parseConfigurationFile(text));
}
