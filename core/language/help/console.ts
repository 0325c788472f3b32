import type { Chapter } from './topic';

export const CONSOLE: Chapter = {
  title: 'Screen, printer and keyboard',
  role: 'statement',
  topics: [
    {
      name: 'PRINT',
      forms: ['PRINT [item] [; or , [item]]...'],
      text: 'Prints numbers and strings. A semicolon joins items, and a comma moves to the next zone of 16 columns. Either one at the end keeps the row open.',
      example: 'PRINT "TOTAL";T,',
    },
    {
      name: 'PRINTUSING',
      forms: ['PRINTUSING line[,value]...[;]', 'PRINTUSING s$[,value]...[;]', 'PRINTUSING TO a$,image[,value]...[;]'],
      text: 'Prints values in the fields of an image, which is a `%` line or a string. Digits are cut, not rounded. With `TO`, the text is added to a$, whose first two bytes count it and must start as zero.',
      example: 'PRINTUSING "-#,###.##",T',
    },
    {
      name: '%',
      forms: ['% text'],
      text: 'An image for `PRINTUSING`, which runs to the end of the line. A field is `#` for each digit, with an optional sign, `$`, commas, point and `^^^^` for an exponent. A field with no sign drops a minus.',
      example: '% ITEM ######## COSTS $#,###.##',
    },
    {
      name: 'HEXPRINT',
      forms: ['HEXPRINT a$[; or , a$]...[;]'],
      text: 'Prints strings as hex digits. A comma starts a new row.',
      example: 'HEXPRINT A$;B$',
    },
    {
      name: 'INPUT',
      forms: ['INPUT [literal[,]] variable,...'],
      text: 'Asks for values, which are typed with commas between them. An empty reply leaves the variables as they were.',
      example: 'INPUT "NAME AND AGE",N$,A',
    },
    {
      name: 'INPUT SCREEN',
      forms: ['INPUT SCREEN a$'],
      text: "Reads a terminal's screen through Wang's later multiplexer, the MXE. This machine has none, so it is A08.",
      example: 'INPUT SCREEN S$()',
    },
    {
      name: 'LINPUT',
      forms: ['LINPUT [literal[,]] [?] [-] a$'],
      text: 'Shows a$ to be edited in place, and takes it back whole, commas and quotes included. `-` underlines the field, and `?` starts outside edit mode.',
      example: 'LINPUT "TITLE",-T$',
    },
    {
      name: 'KEYIN',
      forms: ['KEYIN [device,] a$', 'KEYIN [device,] a$,,line', 'KEYIN [device,] a$,line,line'],
      text: 'Reads one key into the first byte of a$, without showing it. The last line is where a function key leads. With two lines it does not wait: an ordinary key leads to the first, and no key goes straight on.',
      example: 'KEYIN K$,10,10',
    },
    {
      name: 'PLOT',
      forms: ['PLOT [times]<[x],[y],[pen]>,...'],
      text: "Moves a plotter's pen by x and y: `U` up, `D` down, `R` home, or writing a string.",
      example: 'PLOT <100,0,D>',
    },
  ],
};

export const SELECT: Chapter = {
  title: 'SELECT and devices',
  role: 'statement',
  topics: [
    {
      name: 'SELECT',
      forms: ['SELECT item,...'],
      text: 'Chooses devices and settings, several at a time. An address is three hex digits, or `<a$>` for a string that holds them.',
      example: 'SELECT PRINT 215(132),D',
    },
    {
      name: 'SELECT PRINT',
      also: ['SELECT LIST', 'SELECT CO'],
      forms: ['SELECT PRINT address[(width)]', 'SELECT LIST address[(width)]', 'SELECT CO address[(width)]'],
      text: "Sends a program's output, listings or the console's messages to a device: 005 is the screen, 215 the system printer and 204 the terminal's printer. Width 0 never wraps.",
      example: 'SELECT PRINT 005(80)',
    },
    {
      name: 'SELECT INPUT',
      also: ['SELECT CI'],
      forms: ['SELECT INPUT address', 'SELECT CI address'],
      text: "Chooses where a program's input, or commands, come from. The keyboard is 001.",
      example: 'SELECT INPUT 001',
    },
    {
      name: 'SELECT DISK',
      also: ['SELECT #'],
      forms: ['SELECT DISK address', 'SELECT #slot address'],
      text: 'Chooses the default disk, which is slot #0, or the device of a slot up to #15.',
      example: 'SELECT DISK 320,#1 B10',
    },
    {
      name: 'SELECT PLOT',
      also: ['SELECT TAPE'],
      forms: ['SELECT PLOT address', 'SELECT TAPE address'],
      text: 'Chooses the plotter, or the device that `$GIO` uses when it names none.',
      example: 'SELECT PLOT 413',
    },
    {
      name: 'SELECT D',
      also: ['SELECT R', 'SELECT G'],
      forms: ['SELECT D', 'SELECT R', 'SELECT G'],
      text: 'Measures angles in degrees, radians or grads. Radians are the default.',
      example: 'SELECT D',
    },
    {
      name: 'SELECT P',
      forms: ['SELECT P[digit]'],
      text: 'Pauses for that many sixths of a second after each row on the screen. With no digit there is no pause.',
      example: 'SELECT P3',
    },
    {
      name: 'SELECT LINE',
      forms: ['SELECT LINE n'],
      text: 'Tells the system how many rows the screen has, for paging `LIST` and for `AT(`.',
      example: 'SELECT LINE 16',
    },
    {
      name: 'SELECT ERROR',
      forms: ['SELECT ERROR [>code]'],
      text: 'Lets math errors up to that code, 60 to 69, pass with a default result. With no code even underflow is reported.',
      example: 'SELECT ERROR >62',
    },
    {
      name: 'SELECT ROUND',
      also: ['SELECT NO ROUND'],
      forms: ['SELECT ROUND', 'SELECT NO ROUND'],
      text: 'Chooses whether results are rounded or cut to 13 digits.',
      example: 'SELECT NO ROUND',
    },
    {
      name: 'SELECT DRIVER',
      also: ['SELECT TC', 'SELECT TERMINAL'],
      forms: ['SELECT DRIVER address [OFF]', 'SELECT TC address', 'SELECT TERMINAL address'],
      text: "Turns a printer's driver on or off, or gives a multiplexer's port to telecommunications or back to a terminal.",
      example: 'SELECT DRIVER 215 OFF',
    },
    {
      name: '$GIO',
      forms: ['$GIO [comment] [device[,]] (commands[,registers$]) [a$[<start,length>]]'],
      text: 'Drives a device directly, by commands of four hex digits. `40hh` sends a byte, and `A000` sends all of a$ without counting columns.',
      example: '$GIO /005 (4001 A000,R$) B$()',
    },
    {
      name: '$IF ON',
      also: ['$IF OFF'],
      forms: ['$IF ON [device,] line', '$IF OFF [device,] line'],
      text: 'Jumps if the device is ready, or is not, without waiting. /001 is ready when a key waits, and /005 while the partition has its terminal.',
      example: '$IF ON /001,10',
    },
    {
      name: 'REWIND',
      also: ['SKIP', 'BACKSPACE'],
      forms: ['REWIND', 'SKIP', 'BACKSPACE'],
      text: "Wang BASIC's cassette statements. They can be listed, but `RUN` refuses a program that has one, with A08.",
      example: 'REWIND',
    },
  ],
};
