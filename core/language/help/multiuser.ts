import type { Chapter } from './topic';

export const MULTIUSER: Chapter = {
  title: 'Partitions',
  role: 'statement',
  topics: [
    {
      name: '$BREAK',
      forms: ['$BREAK [n]', '$BREAK !'],
      text: 'Gives up n turns at the processor: one by default, 255 at most. `!` sleeps until an interrupt or RESET.',
      example: '$BREAK 5',
    },
    {
      name: '$RELEASE TERMINAL',
      forms: ['$RELEASE TERMINAL [TO n or name$ [,STOP]]'],
      text: "Hands the terminal to another partition, and runs on in the background. With no `TO`, the next of the terminal's partitions that is waiting gets it. `STOP` halts the one that gets it.",
      example: '$RELEASE TERMINAL TO 3',
    },
    {
      name: '$RELEASE PART',
      forms: ['$RELEASE PART'],
      text: 'Frees this partition from its terminal, so that any terminal can take it.',
      example: '$RELEASE PART',
    },
    {
      name: '$OPEN',
      forms: ['$OPEN [line,] device,...'],
      text: 'Keeps devices for this partition alone. If another has one of them it waits, or goes to the line.',
      example: '$OPEN 10,/215',
    },
    {
      name: '$CLOSE',
      forms: ['$CLOSE [device,...]'],
      text: 'Lets go of devices taken by `$OPEN`: all of them, if none is named.',
      example: '$CLOSE /215',
    },
    {
      name: 'DEFFN @PART',
      forms: ['DEFFN @PART name$ [FOR terminal,...]'],
      text: "Makes this partition global under a name, so that others can use its `DEFFN '` subroutines and its `@` variables. `FOR` admits only those terminals.",
      example: 'DEFFN @PART "SHARED"',
    },
    {
      name: 'SELECT @PART',
      forms: ['SELECT @PART name$'],
      text: 'Chooses the global partition whose subroutines and `@` variables are used. It is X77 until one of that name is in reach. A blank name chooses none.',
      example: 'SELECT @PART "SHARED"',
    },
    {
      name: 'SELECT ON',
      also: ['SELECT OFF'],
      forms: [
        'SELECT ON or OFF ALERT [GOSUB line]',
        'SELECT ON or OFF device [GOSUB line]',
        'SELECT ON or OFF',
        'SELECT ON CLEAR',
      ],
      text: 'Defines, enables or disables an interrupt: a subroutine that is called between statements after an `$ALERT`, or while a device is ready. Alone, `OFF` suspends them all and `ON` resumes. `CLEAR` forgets them.',
      example: 'SELECT ON ALERT GOSUB 10',
    },
    {
      name: '$ALERT',
      forms: ['$ALERT n'],
      text: 'Raises the alert interrupt of partition n.',
      example: '$ALERT 2',
    },
    {
      name: '$DISCONNECT',
      forms: ['$DISCONNECT ON [seconds]', '$DISCONNECT OFF'],
      text: "Tells the multiplexer whether to watch for the terminal's line being dropped.",
      example: '$DISCONNECT OFF',
    },
    {
      name: '$INIT',
      forms: ['$INIT(sizes$,terminals$,modes$,programs$,devices$[,password$])', '$INIT "password"'],
      text: 'Divides an unconfigured machine into partitions. The second form, typed at terminal 1, returns it to that state, and every program is lost.',
      example: '$INIT(S$(),T$(),M$(),P$(),D$())',
    },
  ],
};
