// A Wang name is any 8 bytes, so it can be `..`, hold a slash, or differ from another only in case.
import { hex } from '../../bytes';

/** Anything but a letter, a digit and a few harmless marks; and at either end, a mark that a shell or Windows minds. */
const UNSAFE = /[^A-Za-z0-9 @#$_.+-]|^[ .-]|[ .]$/g;
const WINDOWS_DEVICE = /^(CON|PRN|AUX|NUL|COM\d|LPT\d|CONIN\$|CONOUT\$) *(\.|$)/i;

const escaped = (character: string): string => `%${hex(character.charCodeAt(0))}`;

/** A name, without an extension, that is one harmless file name on Windows, macOS and Linux. */
export function hostName(name: string): string {
  const safe = (name || ' ').replace(UNSAFE, escaped);
  return WINDOWS_DEVICE.test(safe) ? escaped(safe) + safe.slice(1) : safe;
}

/** Gives a function that never returns the same name twice, even to a file system that ignores case. */
export function hostNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const safe = hostName(name);
    const use = (uses.get(safe.toUpperCase()) ?? 0) + 1;
    uses.set(safe.toUpperCase(), use);
    return use === 1 ? safe : `${safe}~${use}`;
  };
}
