import type { Chapter } from './topic';

export const PROGRAM_FILES: Chapter = {
  title: 'Programs on disk',
  role: 'statement',
  topics: [
    {
      name: 'LOAD',
      forms: ['LOAD [DC] disk name$ [line][,line] [BEG line]', 'LOAD [DC] disk <n> a$ [line][,line] [BEG line]'],
      text: "At the prompt, adds a program's lines to those in memory. In a program it is an overlay: it removes the range of lines (all, by default) and the noncommon variables, loads, and runs. `<n>` loads n programs named in a$.",
      example: 'LOAD T "PART2" 10,9999',
    },
    {
      name: 'LOAD RUN',
      forms: ['LOAD RUN [disk] [name$]'],
      text: 'Clears memory, loads a program and runs it. The default name is `START`.',
      example: 'LOAD RUN T/320,"MENU"',
    },
    {
      name: 'SAVE',
      forms: ['SAVE [DC] [<S> or <SR> or <W>] disk [(spare) or (old$)] [P or !] name$ [line][,line]'],
      text: 'Saves the program as a new file, with spare sectors or over a scratched file. `<S>` drops blanks and `<SR>` remarks too; `<W>` packs lines across sectors. `P` protects it from listing, and `!` scrambles it as well.',
      example: 'SAVE T/320,(5)"GAME"',
    },
    {
      name: 'RESAVE',
      forms: ['RESAVE [DC] [<S> or <SR> or <W>] disk [P or !] name$ [line][,line]'],
      text: 'Saves the program over a file that exists and is large enough.',
      example: 'RESAVE T "GAME"',
    },
    {
      name: 'LOAD DA',
      forms: ['LOAD DA disk (sector[,next]) [line][,line] [BEG line]'],
      text: 'Loads the program that starts at a sector, without using the catalog.',
      example: 'LOAD DA T (100,N)',
    },
    {
      name: 'SAVE DA',
      forms: ['SAVE DA [<S> or <SR>] disk [P or !] (sector[,next]) [line][,line]'],
      text: 'Writes the program from a sector on, without using the catalog.',
      example: 'SAVE DA T (100,N)',
    },
  ],
};

export const DATA_FILES: Chapter = {
  title: 'Data on disk',
  role: 'statement',
  topics: [
    {
      name: 'DATA SAVE DC OPEN',
      forms: [
        'DATA SAVE DC OPEN disk (sectors) name$',
        'DATA SAVE DC OPEN disk (old$) name$',
        'DATA SAVE DC OPEN disk TEMP,first,last',
      ],
      text: "Makes a data file, new or in place of a scratched one, and opens it in the slot that is named. `TEMP` uses sectors beyond the catalog's area.",
      example: 'DATA SAVE DC OPEN T#1,(50)"SCORES"',
    },
    {
      name: 'DATA LOAD DC OPEN',
      forms: ['DATA LOAD DC OPEN disk name$', 'DATA LOAD DC OPEN disk TEMP,first,last'],
      text: 'Opens a data file that exists, for reading or writing, at its first record.',
      example: 'DATA LOAD DC OPEN T#1,"SCORES"',
    },
    {
      name: 'DATA SAVE DC',
      forms: ['DATA SAVE DC [$] [#slot,] value,...', 'DATA SAVE DC [$] [#slot,] END'],
      text: 'Writes one record to an open file. `END` marks the end of the data, and records how many sectors are used. `$` reads back what was written.',
      example: 'DATA SAVE DC #1,N$,S()',
    },
    {
      name: 'DATA LOAD DC',
      forms: ['DATA LOAD DC [#slot,] variable,...'],
      text: 'Reads the next record of an open file, and more if the variables need it.',
      example: 'DATA LOAD DC #1,N$,S()',
    },
    {
      name: 'IF END THEN',
      forms: ['IF END THEN line or statement'],
      text: 'Tests whether the last read met the end of the data.',
      example: 'IF END THEN 10',
    },
    {
      name: 'DATA SAVE DC CLOSE',
      forms: ['DATA SAVE DC CLOSE [#slot or ALL]'],
      text: 'Closes a file, or every file. It writes nothing.',
      example: 'DATA SAVE DC CLOSE #1',
    },
    {
      name: 'DSKIP',
      forms: ['DSKIP [#slot,] n[S]', 'DSKIP [#slot,] END'],
      text: 'Moves on by n records, by n sectors with `S`, or to the end of the data.',
      example: 'DSKIP #1,END',
    },
    {
      name: 'DBACKSPACE',
      forms: ['DBACKSPACE [#slot,] n[S]', 'DBACKSPACE [#slot,] BEG'],
      text: 'Moves back by n records, by n sectors with `S`, or to the start of the file.',
      example: 'DBACKSPACE #1,1',
    },
    {
      name: 'DATA SAVE DA',
      forms: ['DATA SAVE DA disk (sector[,next]) value,...', 'DATA SAVE DA disk (sector[,next]) END'],
      text: 'Writes a record at a sector, and sets next to the sector after it.',
      example: 'DATA SAVE DA T (S,S) N$,X',
    },
    {
      name: 'DATA LOAD DA',
      forms: ['DATA LOAD DA disk (sector[,next]) variable,...'],
      text: 'Reads the record at a sector, and sets next to the sector after it.',
      example: 'DATA LOAD DA T (S,S) N$,X',
    },
    {
      name: 'DATA SAVE BA',
      also: ['DATA SAVE BM'],
      forms: ['DATA SAVE BA disk (sector[,next]) s$', 'DATA SAVE BM disk (sector[,next]) s$'],
      text: 'Writes raw bytes: one sector, or with `BM` as many as the string fills.',
      example: 'DATA SAVE BA T (S) B$()',
    },
    {
      name: 'DATA LOAD BA',
      also: ['DATA LOAD BM'],
      forms: ['DATA LOAD BA disk (sector[,next]) a$', 'DATA LOAD BM disk (sector[,next]) a$'],
      text: 'Reads raw bytes: one sector of 256, or with `BM` enough to fill the string.',
      example: 'DATA LOAD BA T (0) B$()',
    },
    {
      name: 'DATA LOAD',
      also: ['DATA SAVE BT'],
      forms: ['DATA LOAD [device,] variable,...', 'DATA LOAD BT [(N=count)] [device,] a$', 'DATA SAVE BT [device,] s$'],
      text: 'Reads or writes paper tape or cards. Without such a device it is P48.',
      example: 'DATA LOAD /618,A,B$',
    },
  ],
};

export const CATALOGS: Chapter = {
  title: 'Catalogs and platters',
  role: 'statement',
  topics: [
    {
      name: 'LIST DC',
      forms: ['LIST [title$] DC disk [mask$] [W]'],
      text: 'Lists a catalog. In the mask `?` is any character and `*` any run of them. `W` gives only the names.',
      example: 'LIST DC T "G*"',
    },
    {
      name: 'LIMITS',
      forms: ['LIMITS disk name$,first,last,used[,status]', 'LIMITS disk first,last,current'],
      text: "Gives a file's sectors. The status is 1 for a program, 2 for data, negative if scratched, and 0 if there is no such file. With no name it describes the slot's open file.",
      example: 'LIMITS T "SCORES",A,B,U,S',
    },
    {
      name: 'SCRATCH',
      forms: ['SCRATCH disk name$,...'],
      text: 'Marks files as deleted. They keep their sectors, which a new file can take over.',
      example: 'SCRATCH T "OLD"',
    },
    {
      name: 'RENAME',
      forms: ['RENAME disk name$ TO name$'],
      text: "Changes a file's name.",
      example: 'RENAME T "NEW" TO "GAME"',
    },
    {
      name: 'SCRATCH DISK',
      forms: ["SCRATCH DISK ['] disk [LS=sectors,] END=last"],
      text: "Writes an empty catalog, so every file on the platter is lost. `LS` is the size of the index, 24 sectors by default. `'` chooses the newer way of placing names in it.",
      example: 'SCRATCH DISK T/320,LS=10,END=1231',
    },
    {
      name: 'MOVE',
      forms: [
        'MOVE disk TO disk [LS=sectors,] [END=last]',
        'MOVE [device,] FR or RF',
        'MOVE disk name$ TO disk [(spare) or (old$)]',
      ],
      text: 'Copies all the files that are not scratched into a fresh catalog on another platter, or copies one file.',
      example: 'MOVE T/310,"GAME" TO T/320,',
    },
    {
      name: 'MOVE END',
      forms: ['MOVE END disk =last'],
      text: 'Changes the last sector that the catalog may use.',
      example: 'MOVE END T=1000',
    },
    {
      name: 'COPY',
      forms: ['COPY disk [(first,last)] TO disk [(sector)]', 'COPY [device,] FR or RF [(first,last)]'],
      text: 'Copies sectors as they are: by default, all that the catalog has used. `FR` is from the first drive to the second.',
      example: 'COPY T/310,(0,99) TO T/320,(0)',
    },
    {
      name: 'VERIFY',
      forms: ['VERIFY disk [(first,last)] [v]'],
      text: 'Checks that sectors can be read. v is set to 0 if all can; without v, faults are printed.',
      example: 'VERIFY T (0,99) E',
    },
    {
      name: '$FORMAT DISK',
      forms: ['$FORMAT DISK disk'],
      text: 'Formats a platter, which erases all of it.',
      example: '$FORMAT DISK T/320',
    },
  ],
};
