import { SHOW_ALPHAS } from './operands';

const onAlphas = (statement) => (g) => ({ lines: [g.alphas(), statement(g)], afterwards: SHOW_ALPHAS });

function operand(g) {
  const bin = () => `BIN(${g.pick([g.count(0, 255), g.number()])}${g.maybe(`,${g.count(1, 4)}`)})`;
  return g.rarely(4, g.pick([bin, () => `ALL(${g.byte()})`, () => `ERR$(${g.count(0, 99)})`]), g.value);
}

const bool = (g) => `BOOL${g.text(1, 1, '0123456789ABCDEF')}`;
const operator = (g) => g.pick(['AND', 'OR', 'XOR', bool(g), 'ADD', 'ADDC', 'SUB', 'SUBC', 'DAC', 'DSC']);
const receivers = (g) => g.list(1, g.pick([1, 1, 3]), g.variable);

function numberText(g) {
  const spelt = () =>
    g.number().replace(/./g, (c) =>
      g.rarely(
        12,
        () => g.pick([` ${c}`, c + c, '']),
        () => c,
      ),
    ) || '0';
  return g.pick([spelt, spelt, () => g.text(1, 8, '0019 .+-Ee'), () => g.text(12, 20, '00123456789 .')])();
}

export const STRING_FAMILIES = {
  concatenation: onAlphas((g) => `${receivers(g)}=${g.list(1, 3, () => operand(g), '&')}`),
  operators: onAlphas(
    (g) => `${receivers(g)}=${g.maybe(operand(g))}${g.list(1, 2, () => ` ${operator(g)} ${operand(g)}`, '')}`,
  ),
  byteStatements: onAlphas((g) =>
    g.pick([
      `INIT(${g.byte()})${receivers(g)}`,
      `${g.pick(['AND', 'OR', 'XOR', bool(g), 'ADD', 'ADDC'])}(${g.variable()},${g.pick([g.hexByte, g.variable])()})`,
      `BIN(${g.variable()})=${g.count(0, 255)}`,
      `ROTATE${g.maybe('C')}(${g.variable()},${g.count(-8, 8)})`,
      `HEXPACK ${g.variable()} FROM ${g.variable()}`,
      `HEXUNPACK ${g.variable()} TO ${g.variable()}`,
    ]),
  ),
  translation: onAlphas((g) => {
    // A list of odd length makes Wang's system read a byte of whatever follows it.
    const pairs = g.pick(['A$', 'S$()', 'STR(B$,2)', g.literal(2, 2), g.literal(8, 8)]);
    const [table, form] = g.pick([
      [g.variable() + g.range(), ''],
      [g.literal(), ''],
      [pairs, 'R'],
    ]);
    return `$TRAN(${g.variable()}${g.range()},${table})${g.pick(['', '07', '0F', g.hexByte()])}${form}`;
  }),
  functions: onAlphas((g) =>
    g.pick([
      `PRINT LEN(${g.variable()});NUM(${g.variable()})`,
      `PRINT VAL(${g.value()}${g.maybe(`,${g.count(1, 4)}`)})`,
      `PRINT POS(${g.maybe('-')}${g.value()}${g.relation()}${g.byte()})`,
      `PRINT VER(${g.value()},${g.pick([g.value(), `"${g.text(1, 9, 'A#NHP+XXXNB ')}"`])})`,
      `B$="${g.text(1, 4, 'AX# ')}":PRINT VER("${g.text(1, 6, 'A1   ')}",B$)`,
      `IF ${g.value()}${g.relation()}${g.value()} THEN PRINT "TRUE"`,
    ]),
  ),
  copying: onAlphas(
    (g) => `MAT COPY ${g.maybe('-')}${g.variable()}${g.range()} TO ${g.maybe('-')}${g.variable()}${g.range()}`,
  ),
  searching: onAlphas(
    (g) =>
      `MAT SEARCH ${g.pick([g.variable() + g.range(), g.literal()])},${g.relation()}${g.pick([g.value(), g.literal(1, 2)])} TO ${g.variable()}${g.maybe(` STEP ${g.count(1, 3)}`)}`,
  ),
  numberText: (g) => ({
    lines: [
      `DIM A$${g.pick([6, 24, 24])}:A$="${numberText(g)}":PRINT NUM(A$)`,
      'CONVERT A$ TO X:PRINTUSING "+#.############^^^^",X',
    ],
  }),
};
