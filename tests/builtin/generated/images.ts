import { SHOW_ALPHAS } from './operands';

const SHOW_NUMBERS = 'PRINTUSING "+#.############^^^^ ",X;Y;N(1);N(2)';
const DECLARATIONS = 'DIM A$8,C$3,F$12,N(2),S$(2)3:X,Y=7';

function image(g) {
  const piece = () =>
    g.rarely(
      6,
      () => g.text(1, 7, '###,.+-$^ A'),
      () => g.field() + g.pick([' ', ' X ', '']),
    );
  return g.maybe('A ') + g.list(1, 3, piece, '');
}

function usingValues(g) {
  return (
    g.list(0, 4, () => g.pick([',', ',', ';']) + g.rarely(6, () => g.quoted(1, 9), g.number), '') +
    g.maybe(g.maybe(';'))
  );
}

const packedValue = (g) => g.pick([g.number(), g.number(), String(g.between(-99, 99) / 10), 'N()']);
const buffer = (g) => `DIM B$${g.pick([g.between(1, 12), 38, 38])}:B$=ALL(EE)`;
const filled = (g) =>
  `${DECLARATIONS}:${buffer(g)}:N(1)=${g.between(-99, 99)}:S$()=${g.quoted(1, 6)}:C$=${g.quoted(1, 3)}`;

function fieldItem(g, isAlpha) {
  const skip = g.rarely(
    8,
    () => `SKIP${g.between(1, 3)},`,
    () => '',
  );
  if (isAlpha) return `${skip}${g.pick(['A', 'A', 'C'])}${g.between(1, 6)}`;
  const type = g.pick(['F', 'I', 'D', 'U', 'P', 'P+', 'B', 'B+']);
  return `${skip}${type}${g.between(1, 8)}${type === 'F' ? '' : g.maybe(`.${g.pick([1, 2, 4, 15])}`)}`;
}

/** A form, with values and receivers that mostly suit it. */
function record(g) {
  const areAlpha = g.several(1, 3, () => g.below(3) === 0);
  const each = (make) => areAlpha.map((isAlpha) => make(g.below(15) === 0 ? !isAlpha : isAlpha)).join(',');
  const fields = () =>
    g.rarely(
      5,
      () =>
        `F$=HEX(${g.list(1, 3, () => `${g.text(1, 1, '0123456777789AB')}${g.pick('0012')}0${g.between(0, 7)}`, '')})`,
      () => `$FORMAT F$=${each((isAlpha) => fieldItem(g, isAlpha))}`,
    );
  const [setup, form] = g.pick([
    ['REM', ''],
    [`F$=HEX(0${g.between(0, 3)}${g.pick(['2C', '2C', '20'])})`, '(D=F$)'],
    [fields(), '(F=F$)'],
    [fields(), '(F=F$)'],
  ]);
  return {
    setup,
    form,
    values: each((isAlpha) => (isAlpha ? g.pick(['C$', 'S$()', g.quoted(1, 4)]) : packedValue(g))),
    receivers: each((isAlpha) => g.pick(isAlpha ? ['A$', 'C$', 'S$()'] : ['X', 'Y', 'N()'])),
  };
}

export const IMAGE_FAMILIES = {
  printUsing: (g) => ({
    lines: g.pick([
      [`PRINTUSING "${image(g)}"${usingValues(g)}:PRINT "/"`],
      [`PRINTUSING 20${usingValues(g)}:PRINT "/"`, `%${image(g)}`],
    ]),
  }),
  imageVariables: (g) => ({
    lines: [
      `${g.alphas()}:DIM F$20:F$="${image(g)}"&${g.pick(['" "', 'HEX(0A)&"#"', 'HEX(0D)&"#"', 'HEX(08)'])}`,
      `PRINT "X";:PRINTUSING ${g.pick(['F$', 'F$', 'STR(F$)', g.variable()])}${g.list(0, 3, () => g.pick(',;') + g.pick([g.number(), g.variable(), g.quoted(1, 4), 'HEX(410D42)', '1/0']), '')}${g.maybe(';')}:PRINT TAB(30);"/"`,
    ],
  }),
  sharedBytes: (g) => ({
    lines: [
      `${g.alphas()}:DIM N(2):N(1)=${g.between(0, 99)}`,
      g.pick([
        `$PACK${g.pick(['', '(D=HEX(002C))', '(F=HEX(A002A003))'])}${g.variable()} FROM ${g.list(1, 2, g.variable)}`,
        `$UNPACK${g.pick(['(D=HEX(0120))', '(F=HEX(A002A003))'])}${g.variable()} TO ${g.list(1, 2, g.variable)}`,
        `$FORMAT ${g.variable()}=${g.list(1, 3, () => fieldItem(g, g.below(2)))}`,
        `PACK(##)${g.variable()} FROM N(),N(${g.count(1, 2)})`,
        `CONVERT ${g.variable()} TO N(${g.count(1, 2)})`,
        `CONVERT N(${g.count(1, 2)}) TO ${g.variable()},(${g.pick(['##', '#', g.variable()])})`,
      ]),
    ],
    afterwards: SHOW_ALPHAS,
  }),
  printUsingTo: (g) => ({
    lines: [
      `DIM B$${g.between(3, 38)}:B$=HEX(000${g.pick('0003')})`,
      `PRINTUSING TO B$,"${image(g)}"${usingValues(g)}`,
    ],
    afterwards: 'HEXPRINT B$',
  }),
  convert: (g) => ({
    lines: [
      `DIM A$${g.pick([4, 40, 40])},F$40:A$=ALL("*"):F$="${g.rarely(5, () => image(g), g.field)}"`,
      `CONVERT ${g.number()} TO A$,(${g.pick([g.field(), 'F$'])})`,
    ],
    afterwards: 'PRINT A$',
  }),
  pack: (g) => {
    const field = g.field();
    return {
      lines: [
        filled(g),
        `PACK(${field})B$ FROM ${g.list(1, 2, () => packedValue(g))}`,
        `UNPACK(${field})B$ TO ${g.pick(['X', 'X,Y', 'N()'])}`,
      ],
      afterwards: `HEXPRINT B$:${SHOW_NUMBERS}`,
    };
  },
  unpack: (g) => ({
    lines: [
      `${DECLARATIONS}:B$=HEX(${g.text(32, 32, g.pick(['0123456789', '0019', '01234567890123456789AF']))})`,
      `UNPACK(${g.field()})B$ TO X,Y`,
    ],
    afterwards: SHOW_NUMBERS,
  }),
  records: (g) => {
    const { setup, form, values, receivers } = record(g);
    return {
      lines: [filled(g), setup, `$PACK${form}B$ FROM ${values}`, `$UNPACK${form}B$ TO ${receivers}`],
      afterwards: `HEXPRINT B$,A$;C$;S$():${SHOW_NUMBERS}`,
    };
  },
  foreignRecords: (g) => {
    const { setup, form, receivers } = record(g);
    const coded = form
      ? g.text(40, 40, '0123456789301CDF')
      : `8001${g.list(1, 3, () => g.pick(['081105000000000000', '824142', 'FD', '90']), '')}`;
    const bytes = g.pick([`"${g.text(1, 20, '0123,,, +-.A')}"`, `HEX(${coded})`]);
    return {
      lines: [`${DECLARATIONS}:DIM B$${g.between(4, 20)}:B$=${bytes}`, setup, `$UNPACK${form}B$ TO ${receivers}`],
      afterwards: `HEXPRINT A$;C$;S$():${SHOW_NUMBERS}`,
    };
  },
};
