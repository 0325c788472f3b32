import { MEGABYTE, textOf } from '../../bytes';
import { UserError } from '../../user-error';

/** Far above the 10,000 lines that a program can have. */
export const LARGEST_PROGRAM_TEXT = 8 * MEGABYTE;

/** Codes 80 to 9F. Some versions of Node decode this encoding as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** What a decoder gives for bytes that are not in its encoding. */
export const UNDECODABLE = '\ufffd';

const CTRL_Z = '\u001a';
const PADDING = new Set([CTRL_Z, '\0', '\r', '\n']);

/** Without a mark, UTF-16 shows itself by the zero half of its first characters, which are ASCII. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (bytes.length < 2) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

/** A stray byte in UTF-8 is reported in its own row, and does not make nonsense of every accent. */
function isMostlyUndecodable(utf8: string): boolean {
  const beyondAscii = utf8.replace(/[\0-\x7f]+/g, '');
  const undecodable = beyondAscii.length - beyondAscii.replaceAll(UNDECODABLE, '').length;
  return undecodable > 0 && undecodable * 2 >= beyondAscii.length;
}

/** UTF-8, UTF-16 or Windows-1252, whichever it is. */
export function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) {
    const endsInCtrlZ = bytes.length % 2 === 1 && bytes[bytes.length - 1] === CTRL_Z.charCodeAt(0);
    return new TextDecoder(order).decode(endsInCtrlZ ? bytes.subarray(0, -1) : bytes);
  }
  const utf8 = new TextDecoder().decode(bytes);
  if (!isMostlyUndecodable(utf8)) return utf8;
  return textOf(bytes)
    .replace(/^ï»¿/, '')
    .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** DOS ends a file with Ctrl-Z, and CP/M fills its last record with them. */
function withoutEndMark(text: string): string {
  let end = text.length;
  while (end > 0 && PADDING.has(text[end - 1])) end--;
  return text.slice(0, end);
}

/** The rows of a text file in UTF-8, UTF-16 or Windows-1252, whatever ends them. */
export function rowsOf(file: Uint8Array | string): string[] {
  if (file.length > LARGEST_PROGRAM_TEXT) {
    throw new UserError(
      `The text is over ${LARGEST_PROGRAM_TEXT / MEGABYTE} MB, which is more than any BASIC-2 program.`,
    );
  }
  const text = withoutEndMark(typeof file === 'string' ? file : decodeBytes(file));
  if (text.includes('\0')) throw new UserError('This is not a text file: it has NUL bytes in it.');
  return text.normalize('NFC').split(/\r\n|\r|\n/);
}
