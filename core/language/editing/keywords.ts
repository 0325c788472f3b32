// Finds the help for a keyword in a row, and the keywords that could finish what is being typed.
import { FUNCTION_KEYWORDS, keyOf, type Keyword, STATEMENT_KEYWORDS } from '../help/chapters';
import type { Topic } from '../help/topic';
import type { Span } from '../syntax';
import type { ProgramRow } from '../text/read-row';
import { type Token, tokensOf } from './tokens';

const OPENS_STATEMENT = ['THEN', 'ELSE', 'ERROR'];

/** One letter is usually a variable. */
const VARIABLE_LETTER = /^[A-Z]$/;
const LONGEST_TYPED = 24;

/** Text that ends where a statement may begin. */
const BEFORE_STATEMENT = /(?:^\s*\d+|:|THEN|ELSE|ERROR)\s*$/i;
/** Text that ends inside a literal, a remark or an image. */
const IN_TEXT = /^(?:"[^"]*"|[^"])*?(?:"[^"]*|(?:^\s*\d+|:|THEN|ELSE)\s*(?:REM[^:]*|%.*))$/i;

interface TopicAt extends Span {
  readonly topic: Topic;
}

/** The tokens of the statement that holds a token, up to that one. */
function statementUpTo(text: string, tokens: readonly Token[]): Token[] {
  let statement: Token[] = [];
  for (const token of tokens.slice(1)) {
    const last = statement.at(-1);
    const word = last?.kind === 'keyword' ? keyOf(text.slice(last.start, last.end)) : '';
    const opens = OPENS_STATEMENT.includes(word) && (word === 'THEN' || statement.length === 1);
    if (opens || last?.kind === 'colon') statement = [];
    statement.push(token);
  }
  return statement;
}

export function topicAt(text: string, row: ProgramRow, column: number): TopicAt | undefined {
  const statement = statementUpTo(
    text,
    tokensOf(text, row).filter(({ start }) => start <= column),
  );
  const [first, token] = [statement[0], statement.at(-1)];
  if (token?.kind !== 'keyword' || column >= token.end) return undefined;

  /** A keyword that begins at `from`, as if `lead` came first, and reaches the token. */
  const reaching = (keywords: readonly Keyword[], from: Token, lead: string = ''): Keyword | undefined => {
    const typed = lead + keyOf(text.slice(from.start));
    const passed = lead.length + keyOf(text.slice(from.start, token.start)).length;
    return keywords.find(({ key }) => key.length > passed && typed.startsWith(key));
  };
  const verb = keyOf(text.slice(first.start, first.end));
  const before = statement.at(-2);
  const keyword =
    reaching(STATEMENT_KEYWORDS, first) ??
    (before?.kind === 'keyword' ? reaching(FUNCTION_KEYWORDS, before) : undefined) ??
    // A later item of SELECT or LIST.
    reaching(STATEMENT_KEYWORDS, token, ['SELECT', 'LIST'].includes(verb) ? verb : '\n') ??
    reaching(FUNCTION_KEYWORDS, token) ??
    STATEMENT_KEYWORDS.find(({ key }) => keyOf(text.slice(first.start)).startsWith(key));
  // In an assignment, a word such as the K of SPACEK goes with the keyword before it.
  const earlier = statement.slice(0, -1).findLast(({ kind }) => kind === 'keyword');
  const topic = keyword?.topic ?? (earlier && topicAt(text, row, earlier.start)?.topic);
  return topic && { topic, start: token.start, end: token.end };
}

interface Completions {
  /** The column from which the text is replaced. */
  readonly start: number;
  readonly keywords: readonly Keyword[];
}

/** The keywords that could finish the end of `typed`, which is a row up to the cursor. */
export function completionsAfter(typed: string): Completions | undefined {
  if (IN_TEXT.test(typed)) return undefined;
  for (let start = Math.max(0, typed.length - LONGEST_TYPED); start <= typed.length; start++) {
    const [before, begun] = [typed.slice(0, start), keyOf(typed.slice(start))];
    const isStatement = BEFORE_STATEMENT.test(before);
    const isInWord = (begun ? /[A-Z]$/i : /[A-Z\d$]$/i).test(before) && !(begun && isStatement);
    if (typed[start] === ' ' || isInWord || VARIABLE_LETTER.test(begun)) continue;
    const keywords = (isStatement ? STATEMENT_KEYWORDS : FUNCTION_KEYWORDS).filter(({ key }) => key.startsWith(begun));
    if (keywords.some(({ key }) => key !== begun)) return { start, keywords };
  }
  return undefined;
}
