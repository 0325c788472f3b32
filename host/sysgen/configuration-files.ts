import {
  MAX_CONFIGURATION_LENGTH,
  type NamedConfig,
  parseConfigurationFile,
} from '../../core/partitions/configuration-file';
import { explained } from '../storage/file-errors';
import { HostFile } from '../storage/host-file';

/** Windows's Notepad and PowerShell save UTF-16, with a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

export function readConfigurationFile(path: string): NamedConfig {
  return explained(`Cannot use ${path}`, () => {
    const file = HostFile.open(path);
    try {
      // Enough to show that a file is too long, at four bytes a character.
      const bytes = file.read(0, 4 * (MAX_CONFIGURATION_LENGTH + 2));
      return parseConfigurationFile(new TextDecoder(encodingOf(bytes)).decode(bytes));
    } finally {
      file.close();
    }
  });
}
