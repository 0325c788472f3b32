import type { Chapter } from './topic';

export const STRINGS: Chapter = {
  title: 'Strings and bytes',
  role: 'statement',
  topics: [
    {
      name: 'INIT(',
      forms: ['INIT(hh or s$) a$,...'],
      text: 'Fills strings with one byte.',
      example: 'INIT(00) A$,B$()',
    },
    {
      name: 'AND(',
      also: ['OR(', 'XOR(', 'BOOL', 'ADD'],
      forms: ['AND(a$,hh or b$)', 'OR(a$,hh or b$)', 'XOR(a$,hh or b$)', 'BOOLh(a$,hh or b$)', 'ADD[C](a$,hh or b$)'],
      text: "Wang BASIC's way to write `a$=AND b$` and the like. Two hex digits apply to every byte, but for `ADDC` only to the last.",
      example: 'AND(A$,7F)',
    },
    {
      name: 'ROTATE',
      forms: ['ROTATE[C](a$,n)'],
      text: 'Rotates the bits of each byte left by n, from -8 to 8. With `C` the string turns as a whole.',
      example: 'ROTATEC(A$,4)',
    },
    {
      name: 'HEXPACK',
      forms: ['HEXPACK a$ FROM b$'],
      text: 'Turns each pair of hex digits in b$ into a byte of a$.',
      example: 'HEXPACK A$ FROM H$',
    },
    {
      name: 'HEXUNPACK',
      forms: ['HEXUNPACK a$ TO b$'],
      text: 'Writes each byte of a$ into b$ as two hex digits.',
      example: 'HEXUNPACK A$ TO H$',
    },
    {
      name: '$TRAN',
      forms: ['$TRAN(a$[<start,length>],table$)[hh][R]'],
      text: "Replaces each byte, masked by hh, with the table's byte at that offset. With `R` the table is pairs instead: a new byte, then the one that it replaces.",
      example: '$TRAN(A$,"AaBbCc")R',
    },
    {
      name: 'MAT COPY',
      forms: ['MAT COPY [-]a$[<start,length>] TO [-]b$[<start,length>]'],
      text: 'Copies bytes, and pads with blanks. A minus works that side from its right end.',
      example: 'MAT COPY A$()<1,80> TO B$()<81,80>',
    },
    {
      name: 'MAT SEARCH',
      forms: ['MAT SEARCH s$[<start,length>],relation key$ TO b$ [STEP n]'],
      text: 'Tries the key at every n-th byte. Each position that matches goes into b$ as two binary bytes, and `HEX(0000)` follows the last.',
      example: 'MAT SEARCH T$(),=K$ TO P$ STEP 8',
    },
  ],
};

export const PACKING: Chapter = {
  title: 'Conversion and packing',
  role: 'statement',
  topics: [
    {
      name: 'CONVERT',
      forms: ['CONVERT a$ TO v', 'CONVERT n TO a$,(image)'],
      text: 'Reads a number from text, or writes one as text with leading zeros. Text that is no number is X75, and a number too large for the image X71.',
      example: 'CONVERT X TO A$,(-###.##)',
    },
    {
      name: 'PACK(',
      forms: ['PACK(image) a$ FROM n,...'],
      text: 'Stores numbers, or whole arrays, as packed decimal with two digits to a byte.',
      example: 'PACK(+####.##) P$ FROM X,A()',
    },
    {
      name: 'UNPACK(',
      forms: ['UNPACK(image) a$ TO v,...'],
      text: 'Reads back what `PACK` stored with the same image.',
      example: 'UNPACK(+####.##) P$ TO X,A()',
    },
    {
      name: '$PACK',
      forms: ['$PACK [(D=s$) or (F=s$)] a$ FROM value,...'],
      text: 'Builds a record from numbers, strings and arrays: in the form used on disk, with a delimiter (`D`), or in fixed fields (`F`).',
      example: '$PACK (F=F$) R$() FROM N$,X',
    },
    {
      name: '$UNPACK',
      forms: ['$UNPACK [(D=s$) or (F=s$)] a$ TO variable,...'],
      text: 'Takes a record apart. With `D`, the second byte of s$ is the delimiter, and the first is 01 to allow missing values, plus 02 to pass over empty ones.',
      example: '$UNPACK (D=D$) R$ TO N$,X',
    },
    {
      name: '$FORMAT',
      forms: ['$FORMAT a$=field,...'],
      text: 'Describes fields for `$PACK` and `$UNPACK`. Each is a type and a width: `A` text, `C` compressed text, `B` and `B+` binary, `F` a number as printed, `I` sign and digits, `D` and `U` zoned, `P` and `P+` packed, or `SKIP`. `.d` implies decimals.',
      example: '$FORMAT F$=A20,SKIP2,P+4.2',
    },
  ],
};
