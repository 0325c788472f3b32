import type { Chapter } from './topic';

export const VARIABLES: Chapter = {
  title: 'Variables and data',
  role: 'statement',
  topics: [
    {
      name: 'LET',
      forms: ['[LET] v[,v]...=n', '[LET] a$[,a$]...=s$[&s$]...', '[LET] a$=[s$] operator s$...'],
      text: 'Gives every variable on the left the value on the right. A string is cut or padded with blanks to fit, and is built in the receiver itself, a byte at a time.',
      example: 'LET X,Y=0: N$="MS "&S$',
    },
    {
      name: 'DIM',
      forms: ['DIM name[(rows[,columns])][length],...'],
      text: "Makes arrays, and sets the length of strings: 1 to 124 bytes, or 16 if none is given. Subscripts start at 1. It takes effect at `RUN`, and must stand before the array's first use.",
      example: 'DIM A(10,10),N$30,L$(50)8',
    },
    {
      name: 'COM',
      forms: ['COM name[(rows[,columns])][length],...'],
      text: 'Declares variables as `DIM` does, but they keep their values through `RUN` and overlays. It must come before any other variable is mentioned.',
      example: 'COM T,F$8,S(12)',
    },
    {
      name: 'COM CLEAR',
      forms: ['COM CLEAR [variable]'],
      text: 'Moves the end of the common variables to just before the one named. With no name, none is common any more. Values do not change.',
      example: 'COM CLEAR F$',
    },
    {
      name: 'DATA',
      forms: ['DATA constant,...'],
      text: 'Holds numbers and literals for `READ`.',
      example: 'DATA 31,"JANUARY",-2.5',
    },
    {
      name: 'READ',
      forms: ['READ variable,...'],
      text: "Takes the next values from the program's `DATA` statements. Reading past the last is X70.",
      example: 'READ D,M$',
    },
    {
      name: 'RESTORE',
      forms: ['RESTORE [n]', 'RESTORE LINE line[,n]'],
      text: 'Makes `READ` go on from the first value or the n-th, counted from the start of the program or from a line.',
      example: 'RESTORE LINE 10,2',
    },
    {
      name: 'REM',
      forms: ['REM text'],
      text: 'A remark, which ends at the next colon. `REM %` makes it a heading in `LIST D`.',
      example: 'REM DRAW THE BOARD',
    },
  ],
};

export const CONTROL: Chapter = {
  title: 'Control',
  role: 'statement',
  topics: [
    {
      name: 'GOTO',
      forms: ['GOTO line'],
      text: 'Goes on at that line. At the prompt, it only sets where `CONTINUE` will start.',
      example: 'GOTO 10',
    },
    {
      name: 'IF',
      forms: ['IF condition THEN line', 'IF condition THEN statement'],
      text: 'Does the one statement after `THEN` if the condition holds. The rest of the line runs either way. A condition is comparisons (`=` `<>` `<` `<=` `>` `>=`) joined by `AND`, `OR` and `XOR`, taken from left to right, without brackets.',
      example: 'IF X>0 AND A$="Y" THEN PRINT X',
    },
    {
      name: 'ELSE',
      forms: ['IF ... THEN statement: ELSE statement'],
      text: 'Runs its statement only if the `IF` or `ON` just before it did not.',
      example: 'IF X<0 THEN S=-1: ELSE S=1',
    },
    {
      name: 'ENDDO',
      also: ['DO'],
      forms: ['THEN DO: statements: ENDDO', 'ELSE DO: statements: ENDDO', 'ERROR DO: statements: ENDDO'],
      text: '`DO` and `ENDDO` make several statements count as one. A group may cover many lines, but cannot hold another group.',
      example: 'IF X>9 THEN DO: X=0: Y=Y+1: ENDDO',
    },
    {
      name: 'ON',
      forms: ['ON n GOTO [line],...', 'ON n GOSUB [line],...', 'ON n SELECT item,...;item,...'],
      text: 'Picks the n-th entry of the list, and does nothing if there is none. An alpha variable in place of n gives the value of its first byte.',
      example: 'ON K GOTO 10,,10',
    },
    {
      name: 'FOR',
      forms: ['FOR v=first TO last [STEP n]'],
      text: 'Starts a loop that ends at `NEXT`. The body runs at least once, and v keeps its last value afterwards.',
      example: 'FOR I=10 TO 1 STEP -1',
    },
    {
      name: 'NEXT',
      forms: ['NEXT v[,v]...'],
      text: 'Steps the loop of v and repeats it, unless the step would pass the limit.',
      example: 'NEXT J,I',
    },
    {
      name: 'GOSUB',
      forms: ['GOSUB line'],
      text: 'Calls the subroutine at that line. `RETURN` comes back to the next statement.',
      example: 'GOSUB 10',
    },
    {
      name: "GOSUB '",
      forms: ["GOSUB 'number[(value,...)]"],
      text: "Calls the `DEFFN '` of that number, in this program or else in the selected global partition, and assigns the values to its parameters in turn.",
      example: 'GOSUB \'40(R,"READY")',
    },
    {
      name: "DEFFN '",
      forms: ["DEFFN 'number[(variable,...)]", "DEFFN 'number literal[;literal]..."],
      text: 'Marks a subroutine with a number from 0 to 255, and must start its line. Numbers up to 31 are also called by the function keys. With literals, the key types them instead.',
      example: "DEFFN '40(R,M$)",
    },
    {
      name: 'RETURN',
      forms: ['RETURN'],
      text: 'Ends a subroutine, and any loops begun in it.',
      example: 'RETURN',
    },
    {
      name: 'RETURN CLEAR',
      forms: ['RETURN CLEAR [ALL]'],
      text: 'Forgets the latest call, or with `ALL` every call and loop, and goes on with the next statement.',
      example: 'RETURN CLEAR ALL',
    },
    {
      name: 'DEFFN',
      forms: ['DEFFN letter(v)=n'],
      text: 'Defines a function of one argument, named by a letter or a digit, and called as `FN`.',
      example: 'DEFFN R(X)=INT(RND(1)*X)+1',
    },
    {
      name: 'STOP',
      forms: ['STOP [literal] [#]', 'STOP [line]'],
      text: 'Stops and prints `STOP`, the literal, and for `#` the line number. `CONTINUE` goes on from there. Typed at the prompt, it sets a line before which the program will stop, or with no line clears that.',
      example: 'STOP "CHANGE THE DISK" #',
    },
    {
      name: 'END',
      forms: ['END'],
      text: 'Ends the program and prints the free memory. A program need not have one.',
      example: 'END',
    },
    {
      name: 'ERROR',
      forms: ['statement: ERROR statement...'],
      text: 'Runs the rest of the line only if the statement before it met error 48, or 60 to 99. `ERR` gives the number.',
      example: 'CONVERT A$ TO X: ERROR PRINT "NOT A NUMBER"',
    },
    {
      name: 'ON ERROR',
      forms: ['ON ERROR a$,b$ GOTO line'],
      text: 'Sends every error that is not otherwise trapped to a line, with its code in a$ and its line number in b$. It takes effect wherever it stands.',
      example: 'ON ERROR E$,L$ GOTO 10',
    },
    {
      name: 'TRACE',
      forms: ['TRACE', 'TRACE OFF', 'TRACE DISK [OFF]'],
      text: 'Prints each assignment and jump as it happens, until `TRACE OFF`. `TRACE DISK` does the same for disk operations.',
      example: 'TRACE OFF',
    },
  ],
};
