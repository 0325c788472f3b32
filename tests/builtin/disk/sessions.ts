// Seeded sessions of disk statements and of $GIO, mostly right and sometimes wrong, as lines to type.
import { seeded } from '../../support/seeded';

const NAMES = ['"A"', '"B"', '"C"', '"DD"', '"a b"', '"LONGNAME"', 'N$', '"E"', '"F1"'];
const ODD_NAMES = ['"TOO LONG!"', '" "', 'STR(N$,1,3)', 'HEX(41FF)', 'S$'];
const ODD_NUMBERS = ['0', '-1', '2.9', '255', '256', '1231', '1232', '65535', '65536', '1/0'];
const ODD_DISKS = ['T#4,', 'T#N,', 'T#5,', 'F#6,', 'T#6,', 'T #1 , '];
const ADDRESSES = ['320', 'B20', 'D21', 'D20', '3A0', '340', '360', 'D22', '330', '215'];
const VALUES = ['1', '-2.5E-9', 'X', 'A()', '"TEXT"', 'S$', 'N$', 'B$()', 'STR(S$,2,5)', 'A(2)', 'B$(1)', 'X+1', 'M()'];
const TARGETS = ['X', 'Y', 'A()', 'S$', 'T$', 'B$()', 'STR(T$,2,3)', 'A(3)', 'B$(2)', 'M()'];
const PROGRAM_LINES = [
  'PRINT "LINE"; 1 + 2',
  'REM A REMARK: PRINT HEX(41)',
  '% IMAGE ##.##',
  `PRINT "${'LONG '.repeat(12)}"`,
  'REM',
  'IF X = 9 THEN PRINT X',
];

/** The variables are common, so that overlays keep them. */
const PRELUDE = [
  'COM N$8,S$20,T$10,L$2,A(30),M(2,2),B$(3)100,Z$(16),P$(3)8,N,X,Y,L,A,B,C,D',
  'SELECT DISK 320,#1 320,#2 B20,#3 340,#5 360,#6 D21:N=16:N$="NAME"',
  'SELECT LINE 255',
  'S$="TWENTY LETTERS LONG.":P$()="A       B       C"',
];

export function diskSession(seed, length = 60) {
  const { below, between, pick, several } = seeded(seed);
  const rarely = (odd, usual) => (below(14) === 0 ? odd() : usual());
  const maybe = (make) => (below(2) ? make() : '');
  const number = (least, most) =>
    rarely(
      () => pick(ODD_NUMBERS),
      () => between(least, most),
    );
  const name = () =>
    rarely(
      () => pick(ODD_NAMES),
      () => pick(NAMES.slice(0, between(2, NAMES.length))),
    );
  const slotDisk = () =>
    rarely(
      () => pick(ODD_DISKS),
      () => pick(['T', 'T', 'T', 'F', 'T#1,', 'T#1,', 'R', 'T#2,']),
    );
  const disk = () => rarely(() => `${pick(['T', 'T', 'F', 'R'])}/${pick(ADDRESSES)},`, slotDisk);
  const slot = () =>
    rarely(
      () => pick(['#2,', '#3,', '#4,', '#N,']),
      () => pick(['', '', '#1,']),
    );
  const list = (items) => several(1, 3, () => pick(items)).join(',');
  const direct = () =>
    `(${rarely(
      () => pick(['1231', '1232', '-1', '65535']),
      () => between(300, 306),
    )}${pick(['', ',L', ',L', ',L$'])})`;
  const lines = () => pick(['', '', '', '20', '20,30', ',20', '30,10']);
  const room = () => pick(['', '', '', `(${number(0, 4)})`, '()', `(${name()})`]);
  const options = () => pick(['', '', '', '', '<S>', '<SR>', '<W>']);
  const range = () => `(${number(300, 303)},${number(303, 308)})`;
  const position = () => `:LIMITS T${pick(['', '#1,'])}A,B,C:PRINT A;B;C`;
  const read = ':PRINT X;Y;A(3);T$;L;HEXOF(L$):IF END THEN PRINT "END"';
  const scratchDisk = (where) => `SCRATCH DISK ${maybe(() => "'")}${where}LS=${number(1, 3)},END=${number(30, 200)}`;

  const statements = [
    [4, () => [`${between(1, 5) * 10} ${pick(PROGRAM_LINES)}`]],
    [6, () => [`SAVE ${options()}${disk()}${room()}${name()}${lines()}`]],
    [2, () => [`RESAVE ${options()}${disk()}${name()}${lines()}`]],
    [1, () => [`SAVE DA ${disk()}${direct()}${lines()}:PRINT L`]],
    [2, () => ['CLEAR P', `LOAD ${disk()}${name()}`, 'LIST']],
    [1, () => [`LOAD DA ${disk()}${direct()}`, 'LIST']],
    [
      2,
      () => [
        `1 LOAD ${disk()}${rarely(() => `<${pick([0, 1, 1, 4])}>P$()`, name)}${lines()}${maybe(() => ' BEG 20')}`,
        'RUN',
        '1',
        'LIST',
      ],
    ],
    [5, () => [`SCRATCH ${disk()}${several(1, 2, name)}`]],
    [2, () => [`RENAME ${disk()}${name()} TO ${name()}`]],
    [
      3,
      () => [
        `LIST DC ${disk()}${pick(['', '', '', '"?"', '"*E"', '"A*"', '"*A*E"', '"??"', '"*"', '"?*B"', '"L*N?M?"'])}${pick(['', '', 'W'])}`,
      ],
    ],
    [2, () => [`LIMITS ${slotDisk()}${name()},A,B,C${maybe(() => ',D')}:PRINT A;B;C;D`]],
    [6, () => [`DATA SAVE DC OPEN ${slotDisk()}(${below(4) ? number(2, 12) : name()})${name()}${position()}`]],
    [4, () => [`DATA LOAD DC OPEN ${slotDisk()}${name()}${position()}`]],
    [1, () => [`DATA ${pick(['SAVE', 'LOAD'])} DC OPEN ${slotDisk()}TEMP,${range().slice(1, -1)}${position()}`]],
    [8, () => [`DATA SAVE DC ${slot()}${list(VALUES)}${position()}`]],
    [3, () => [`DATA SAVE DC ${slot()}END${position()}`]],
    [6, () => [`DATA LOAD DC ${slot()}${list(TARGETS)}${read}`, position().slice(1)]],
    [4, () => [`DSKIP ${slot()}${pick(['END', number(0, 3), `${number(0, 5)}S`])}${position()}`]],
    [7, () => [`DBACKSPACE ${slot()}${pick(['BEG', 'BEG', number(0, 3), `${number(0, 3)}S`])}${position()}`]],
    [1, () => [`DATA SAVE DC CLOSE ${pick(['', '#1', 'ALL', '#N'])}${position()}`]],
    [3, () => [`DATA SAVE DA ${disk()}${direct()}${below(5) ? list(VALUES) : 'END'}:PRINT L;HEXOF(L$)`]],
    [3, () => [`DATA LOAD DA ${disk()}${direct()}${list(TARGETS)}${read}`]],
    [
      1,
      () => [
        `DATA SAVE ${pick(['BA', 'BM'])} ${disk()}(${number(400, 402)},L)${pick(['S$', 'B$()', '"RAW"', 'Z$()'])}:PRINT L`,
      ],
    ],
    [
      1,
      () => [
        `DATA LOAD ${pick(['BA', 'BM'])} ${disk()}(${number(400, 402)},L)${pick(['T$', 'Z$()'])}:PRINT L;HEXOF(T$);HEXOF(Z$(1))`,
      ],
    ],
    [
      1,
      () => [
        `COPY ${disk()}(${between(300, 303)},${between(302, 308)})TO ${disk()}${maybe(() => `(${number(300, 310)})`)}`,
      ],
    ],
    [1, () => [`VERIFY ${disk()}(${between(1226, 1232)},${between(1229, 1233)})${maybe(() => 'X')}:PRINT X`]],
    [2, () => [`MOVE ${disk()}${name()}TO ${disk()}${room()}`]],
    [
      1,
      () => [
        `MOVE ${pick(['F TO R', 'F TO R', 'R TO F', 'T TO T#3,'])}${pick(['', '', ` LS=${number(1, 3)}`, ` END=${number(10, 200)}`])}`,
      ],
    ],
    [1, () => [`MOVE END ${pick(['T', 'R', 'T#1,'])}=${number(5, 200)}`]],
    [
      1,
      () => [
        rarely(
          () => 'COPY F TO R',
          () => `SELECT #1 ${pick(['320', '320', 'B20', 'D21'])}`,
        ),
      ],
    ],
    [
      1,
      () => [
        rarely(
          () => scratchDisk(disk()),
          () => `FOR I=1 TO ${between(5, 17)}:DATA SAVE DC OPEN R(1)STR(S$,I,2):NEXT I`,
        ),
      ],
    ],
  ].flatMap(([weight, make]) => Array(weight).fill(make));

  const catalogs = ['F ', 'R ', 'T#3,'].map(
    (where) => `SCRATCH DISK ${maybe(() => "'")}${where}LS=${between(1, 3)},END=${between(40, 200)}`,
  );
  return [...PRELUDE, ...catalogs, ...several(length, length, () => pick(statements)()).flat()];
}

/** Each line is one `$GIO` on the screen, followed by all that it could have changed. It never branches back. */
export function gioSession(seed, length = 30) {
  const { below, between, pick, several } = seeded(seed);
  const digit = (most) =>
    below(most + 1)
      .toString(16)
      .toUpperCase();
  const register = () => pick(['1', '2', '3', '5', '8', 'A', 'B']);
  const letter = () => `4${digit(15)}`;
  const commands = [
    () => `0${pick(['1', '2', '3', '5', '8'])}${letter()}`,
    () => `1${pick([...'145CDEF'])}${register()}${register()}`,
    () => `1${pick([...'67'])}${pick(['00', '08', '41', '48'])}`,
    () => `19${pick([...'12'])}${digit(8)}`,
    () => `1B${pick([...'123'])}${pick([...'1122223'])}`,
    () => pick(['1A00', `180${digit(2)}`, '1000', '1200', '7105', '7115', '7603']),
    () => pick([`40${letter()}`, `40${letter()}`, '4210', '4220']),
    () => pick(['A000', 'A200', 'A604', 'A004']),
    (index) => `${pick([...'DE'])}00${index + between(1, 3)}`,
    () => (below(4) ? '4041' : pick(['4141', '2121', 'A300', '8701', '7121'])),
  ];
  const sequence = () => several(1, 6, (index) => pick(commands)(index)).join(' ');
  const buffers = () => pick(['', 'A$', 'A$;B$', 'A$;B$', 'B$<2,2>;A$<3>']);
  const statement = () => [
    'R$=HEX(4142434445464748494A4B4C):A$="WXYZ":B$="abc"',
    `$GIO/005(${sequence()},R$)${buffers()}`,
    'PRINT HEXOF(R$);A$;B$',
  ];
  return ['DIM R$16,A$4,B$3', ...several(length, length, statement).flat()];
}
