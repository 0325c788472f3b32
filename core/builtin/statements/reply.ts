// The values in a line typed for INPUT.
import { skipBlanks } from '../../bytes';
import { COMMA, QUOTE } from '../../language/characters';
import { BasicError, ERROR } from '../../language/errors';
import { scanNumber } from '../../language/numbers';
import type { Sink, Sinks } from '../expressions/receivers';
import type { Dialogue } from '../partition';

/** X73 or X75. Its caret is in the reply, not in the program. */
export class BadReply extends BasicError {}

/** Gives the offset of the comma or the end that must come next. */
function endOfField(reply: Uint8Array, from: number, error: number): number {
  const end = skipBlanks(reply, from);
  if (end < reply.length && reply[end] !== COMMA) throw new BadReply(error, end);
  return end;
}

/** Puts the value that starts at an offset into its variable, and gives where it ends. */
function takeField(reply: Uint8Array, start: number, sink: Sink): number {
  if (!sink.isAlpha) {
    const number = scanNumber(reply, start);
    if (!number) throw new BadReply(ERROR.illegalNumber, start);
    const end = endOfField(reply, number.end, ERROR.illegalNumber);
    sink.put(number.value);
    return end;
  }
  if (reply[start] !== QUOTE) {
    const comma = reply.indexOf(COMMA, start);
    const end = comma < 0 ? reply.length : comma;
    if (end > start) sink.put(reply.subarray(start, end));
    return end;
  }
  const closing = reply.indexOf(QUOTE, start + 1);
  if (closing <= start + 1) throw new BadReply(ERROR.illegalInput, start + 1);
  const end = endOfField(reply, closing + 1, ERROR.illegalInput);
  sink.put(reply.subarray(start + 1, closing));
  return end;
}

/** Fills variables, from the first that has no value yet, until they or the reply run out. */
export function takeReply(reply: Uint8Array, sinks: Sinks, dialogue: Dialogue): void {
  for (let at = skipBlanks(reply, 0); at < reply.length && dialogue.filled < sinks.count; dialogue.filled++) {
    at = skipBlanks(reply, takeField(reply, at, sinks.at(dialogue.filled)) + 1);
  }
}
