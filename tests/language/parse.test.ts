import { describe, expect, test } from 'vitest';
import { bytesOf, textOf } from '../../core/bytes';
import { ERROR } from '../../core/language/errors';
import { listLine, withoutControls } from '../../core/language/lister';
import { scanNumber } from '../../core/language/numbers';
import { enterLine, parseLine } from '../../core/language/parse';
import { programToText, textToProgram } from '../../core/language/program-text';
import { renumber } from '../../core/language/renumber';
import { ourVerdict } from './referee';
import { COMMANDS, STATEMENTS } from './samples';

const entered = (typed) => enterLine(bytesOf(typed));

function listed(typed) {
  const { number, line } = entered(typed);
  return textOf(listLine({ number, body: line.body }));
}

describe('entry', () => {
  test('makes atoms and line references', () => {
    expect(ourVerdict('10 PRINT "A";X: GOTO 10').stored).toBe('A0 22 41 22 3B 58 3A 9C FF 00 10');
  });

  test.each([
    ['1 0 g o to 0 0 0 2 0', '10 GOTO 20'],
    ['10 FORI=ATOBSTEPC', '10 FOR I=ATO BSTEP C'],
    ['10 print hex(0d 0a4 1):rem Kept "as:a=1', '10 PRINT HEX(0D 0A 41): REM Kept "as: A=1'],
    ['10    A = 1 :   % a:b ', '10    A = 1 :   % a:b '],
    ['10 A=1:B:print hex(0D0A)', '10 A=1: B:PRINT HEX(0D0A)'],
  ])('of %s lists as %s', (typed, shown) => expect(listed(typed)).toBe(shown));

  test.each([
    ['10 HELLO', 'S13  10 H‸ELLO'],
    ['10 IF A=0 PRINT', 'S19  10 IF A=0 ‸PRINT'],
    ['10 A=2*-3', 'S24  10 A=2*‸-3'],
    ['10 PRINT 1E', 'X75  10 PRINT ‸1E'],
    ['10 IF A=1 THEN DATA 1', 'A08  10 IF A=1 THEN DATA ‸1'],
    ['READ A', 'A07  READ ‸A'],
  ])('of %s gives %s', (typed, error) => expect(ourVerdict(typed).error).toBe(error));

  test('takes a body of 248 bytes and no more', () => {
    const errors = [247, 248].map((length) => entered(`10 REM ${'X'.repeat(length)}`).line.error?.code);
    expect(errors).toEqual([undefined, ERROR.lineTooLong]);
  });

  test('takes every command', () => {
    expect(COMMANDS.filter((command) => entered(command).line.error)).toEqual([]);
  });
});

describe('a stored line', () => {
  test('gives the tree that entry gave', () => {
    for (const statement of STATEMENTS) {
      const { line } = entered(`10 ${statement}`);
      expect({ statement, ...parseLine(line.body) }).toEqual({ statement, ...line, error: undefined });
    }
  });

  test('is not atomised again', () => {
    expect(parseLine(bytesOf('PRINT 1')).error).toMatchObject({ code: ERROR.missingComma, at: 1 });
  });

  test('has no literal where entry refused one', () => {
    const { error, body } = entered('10 PRINT "AB').line;
    expect([error.code, parseLine(body).error.code]).toEqual([ERROR.invalidLiteral, ERROR.illegalExpression]);
  });

  test('lists its control codes as full stops', () => expect(withoutControls('A\x07\x10')).toBe('A.\x10'));
});

test.each([
  ['- 1 2.5 E+1', -125],
  ['0000000000000001', 1],
  ['.1E-98', 1e-99],
  ['.1E-99', undefined],
  ['10000000000000', undefined],
  ['.', undefined],
])('the number %s is %s', (text, value) => expect(scanNumber(bytesOf(text), 0)?.value).toBe(value));

describe('renumbering', () => {
  const { lines } = textToProgram('1 GOTO 3: REM GOTO 3\n2 ON A GOSUB 1,,9\n3 PRINT "3": GOTO 2');

  test('follows references, but not remarks, literals or missing lines', () => {
    expect(programToText(renumber(lines, {}))).toBe(
      '10 GOTO 30: REM GOTO 3\n20 ON A GOSUB 10,,9\n30 PRINT "3": GOTO 20\n',
    );
  });

  test('moves a block past other lines', () => {
    expect(renumber(lines, { from: 1, through: 1, to: 7 }).map(({ number }) => number)).toEqual([2, 3, 7]);
  });

  test.each([{ through: 2, to: 2, step: 2 }, { to: 9990 }])('refuses %o', (options) => {
    expect(() => renumber(lines, options)).toThrow(expect.objectContaining({ code: ERROR.lineNumberConflict }));
  });
});
