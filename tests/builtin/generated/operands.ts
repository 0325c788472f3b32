/** Pieces of program text, from a `seeded` source of choices. */
export function operands(random) {
  const { below, between, pick, text, decimal } = random;
  const rarely = (times, rare, usual) => (below(times) === 0 ? rare() : usual());
  const maybe = (piece) => (below(2) ? piece : '');
  const constant = (x) => x.toExponential().toUpperCase();

  const number = () =>
    pick([
      () => String(between(-9, 12)),
      () => String(between(-99_999, 99_999) / pick([1, 10, 100, 1000])),
      () => constant(decimal(-4, 6)),
      () => constant(decimal(-15, 15)),
      () =>
        rarely(
          3,
          () => constant(decimal(-99, 99)),
          () => pick(['0', '1', '-1', '.5', '-.001', '99.99', '100']),
        ),
    ])();
  /** Usually in the range. */
  const count = (least, most) =>
    rarely(
      12,
      () => pick(['0', '-1', '-.5', '.5', `${most + 1}`, `${most}.9`, '255', '256', '65535', '65536', '1E20']),
      () => String(between(least, most)),
    );

  const hexByte = () => text(2, 2, pick(['0123456789ABCDEF', '0123456789', '0F', '2034']));
  const hex = (least, most) => `HEX(${Array.from({ length: between(least, most) }, hexByte).join('')})`;
  const quoted = (least, most) => `"${text(least, most, pick(['AB ', 'ABCabc019 +-.,', '0123456789ABCDEF']))}"`;
  const literal = (least = 1, most = 9) => pick([hex, quoted, quoted])(least, most);

  /** Of those that `ALPHAS` declares. */
  const whole = () => pick(['A$', 'A$', 'B$', 'B$', 'C$', 'S$()', `S$(${count(1, 3)})`]);
  const part = () => pick([`,${count(1, 3)}`, `,${count(1, 2)},${count(1, 2)}`, `,,${count(1, 3)}`, '']);
  const variable = () => rarely(4, () => `STR(${whole()}${part()})`, whole);
  const value = () => pick([variable, literal])();
  const byte = () => pick([hexByte, value])();
  const range = () => maybe(pick([`<${count(1, 3)}>`, `<${count(1, 2)},${count(1, 2)}>`, `<,${count(1, 3)}>`]));
  const relation = () => pick(['=', '=', '<', '>', '<=', '>=', '<>']);

  const field = () => {
    const digits = pick(['#', '##', '###', '#####', '#,###', '###,###,###', '#'.repeat(between(1, 16)), '']);
    const fraction = digits && below(2) ? maybe(maybe('.')) : `.${'#'.repeat(pick([1, 2, 2, 4, 14]))}`;
    const body = `${maybe(maybe('$'))}${digits}${fraction}${maybe(maybe('^^^^'))}`;
    return pick([body, body, `+${body}`, `-${body}`, body + pick(['+', '-', '++', '--'])]);
  };

  const alphas = () => `DIM A$8,B$5,C$3,S$(3)4:A$=${literal()}:B$=${literal()}:C$=${literal()}:S$()=${literal(4, 12)}`;
  const list = (least, most, make, separator = ',') => random.several(least, most, make).join(separator);
  return {
    ...random,
    rarely,
    maybe,
    constant,
    number,
    count,
    hexByte,
    hex,
    quoted,
    literal,
    variable,
    value,
    byte,
    range,
    relation,
    field,
    alphas,
    list,
  };
}

export const SHOW_ALPHAS = 'HEXPRINT A$,B$,C$,S$()';
