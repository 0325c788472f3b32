import type { Chapter } from './topic';

export const LISTINGS: Chapter = {
  title: 'Listings',
  role: 'statement',
  topics: [
    {
      name: 'LIST',
      forms: ['LIST [S] [title$] [D] [line][,[line]]'],
      text: 'Lists the program, a screen at a time. `D` puts each statement on a row of its own.',
      example: 'LIST D 10,90',
    },
    {
      name: 'LIST V',
      forms: ['LIST V [variable][,[variable]]'],
      text: 'Lists variables, each with the lines that use it.',
      example: 'LIST V',
    },
    {
      name: 'LIST #',
      forms: ['LIST # [line][,[line]]'],
      text: 'Lists the lines that are referred to, each with the lines that refer to it.',
      example: 'LIST #',
    },
    {
      name: "LIST '",
      forms: ["LIST ' [number]"],
      text: "Lists the `DEFFN '` subroutines and their callers.",
      example: "LIST '",
    },
    {
      name: 'LIST T',
      forms: ['LIST T s$,...'],
      text: 'Lists the numbers of the lines that hold some text. Blanks do not count.',
      example: 'LIST T "GOSUB"',
    },
    {
      name: 'LIST DIM',
      also: ['LIST COM'],
      forms: ['LIST DIM', 'LIST COM', 'LIST COM/DIM'],
      text: 'Lists the noncommon variables, the common ones, or both, with their values.',
      example: 'LIST DIM',
    },
    {
      name: 'LIST DT',
      forms: ['LIST DT'],
      text: 'Lists the device table: what is selected, the open files, and who holds each device.',
      example: 'LIST DT',
    },
    {
      name: 'LIST ERROR',
      forms: ['LIST ERROR'],
      text: 'Lists every error code with its message.',
      example: 'LIST ERROR',
    },
    {
      name: 'LIST I',
      forms: ['LIST I'],
      text: 'Lists the interrupts that are defined.',
      example: 'LIST I',
    },
  ],
};

export const COMMANDS: Chapter = {
  title: 'Commands',
  role: 'command',
  topics: [
    {
      name: 'RUN',
      forms: ['RUN [line[,statement]]'],
      text: 'Checks the program, clears the noncommon variables and starts it. From a given line, the variables keep their values.',
      example: 'RUN 100',
    },
    {
      name: 'CONTINUE',
      forms: ['CONTINUE'],
      text: 'Goes on after `STOP` or the HALT key, unless the program has been changed.',
      example: 'CONTINUE',
    },
    {
      name: 'CLEAR',
      forms: ['CLEAR', 'CLEAR V', 'CLEAR N', 'CLEAR P [line][,line]'],
      text: 'Removes everything; all variables; the noncommon variables; or program lines.',
      example: 'CLEAR P 100,200',
    },
    {
      name: 'RENUMBER',
      forms: ['RENUMBER [line][-line] [TO line] [STEP n]', 'RENUMBER [line],[line][,step]'],
      text: 'Renumbers the program or a range of it, and every reference to those lines. The step is 1 to 99, by default 10, and the first number is the step.',
      example: 'RENUMBER 100-200 TO 1000 STEP 5',
    },
  ],
};
