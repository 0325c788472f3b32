import type { Chapter } from './topic';

export const MATRICES: Chapter = {
  title: 'Matrices and sorting',
  role: 'statement',
  topics: [
    {
      name: 'MAT',
      forms: [
        'MAT C=A',
        'MAT C=A+B',
        'MAT C=A-B',
        'MAT C=A*B',
        'MAT C=(n)*A',
        'MAT C=TRN(A)',
        'MAT C=INV(A)[,determinant[,normalized]]',
        'MAT C=CON or ZER or IDN [(rows[,columns])]',
      ],
      text: 'Works on whole arrays, and gives C the shape of the result. `TRN` transposes and `INV` inverts; `CON`, `ZER` and `IDN` are all ones, all zeros and the identity. C cannot be an operand of `*` or `TRN`.',
      example: 'MAT B=INV(A),D',
    },
    {
      name: 'MAT REDIM',
      forms: ['MAT REDIM name(rows[,columns])[length],...'],
      text: 'Gives arrays a new shape, within the room that they were declared with. No byte moves.',
      example: 'MAT REDIM A(N,N),L$(K)8',
    },
    {
      name: 'MAT READ',
      forms: ['MAT READ name[(rows[,columns])],...'],
      text: 'Fills arrays from `DATA`, a row at a time.',
      example: 'MAT READ A(3,3)',
    },
    {
      name: 'MAT INPUT',
      forms: ['MAT INPUT name[(rows[,columns])],...'],
      text: 'Asks for every element of the arrays, a row at a time.',
      example: 'MAT INPUT A(2,2)',
    },
    {
      name: 'MAT PRINT',
      forms: ['MAT PRINT name[, or ; name]...[;]'],
      text: 'Prints arrays in rows: in zones, or close together if a semicolon follows the name.',
      example: 'MAT PRINT A;',
    },
    {
      name: 'MAT SORT',
      forms: ['MAT SORT A$()[(start,length)] TO work$(),locators$()'],
      text: 'Lists the subscripts of A$() in the order of its elements, or of a part of each. The other two arrays need two bytes for each element. `MAT MOVE` then puts the data in that order.',
      example: 'MAT SORT N$() TO W$(),L$()',
    },
    {
      name: 'MAT MOVE',
      forms: ['MAT MOVE from()[(start,length)][,locators$(i)][,v] TO to(j)[(start,length)]'],
      text: 'Copies elements, in the order of the locators if there are any. v limits the count, and is set to the number moved. Numbers moved into strings take a form that sorts correctly.',
      example: 'MAT MOVE N$(),L$(1) TO S$(1)',
    },
    {
      name: 'MAT CONVERT',
      forms: ['MAT CONVERT A() TO A$()[(start,length)]'],
      text: 'Turns numbers into strings that sort as the numbers do.',
      example: 'MAT CONVERT A() TO K$()',
    },
    {
      name: 'MAT MERGE',
      forms: ['MAT MERGE A$()[(start,length)] TO control$(),work$(),locators$()'],
      text: "Merges the sorted rows of A$(), writing locators until they are full or a row runs out. The control array holds each row's next column, and then the number of the row that ran out.",
      example: 'MAT MERGE A$() TO C$(),W$(),L$()',
    },
  ],
};
