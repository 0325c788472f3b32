// Other ways to write or run a program of any family.

/** Blanks before punctuation move some carets. */
function spaced(g, line) {
  return line.replace(/"[^"]*"|^%.*|HEX\(\w*\)|[,):;&<=]/g, (piece) =>
    piece.length === 1 && g.below(2) ? ` ${piece}` : piece,
  );
}

const VARIATIONS = [
  (g, lines) => lines.map((line) => spaced(g, line)),
  (_, lines) =>
    lines.map((line, i) => (i > 0 && !/^(%|DATA|REM)/.test(line) ? `${line}:ERROR PRINT "TRAPPED";ERR` : line)),
  (_, [first, ...others]) => (first.startsWith('DIM') ? [`${first}:TRACE`, ...others] : [first, ...others]),
  (g, lines) => [`SELECT NO ROUND,ERROR>69,PRINT 005(${g.between(5, 40)}):${lines[0]}`, ...lines.slice(1)],
];

export function varied(g, program) {
  return { ...program, lines: g.pick(VARIATIONS)(g, program.lines) };
}
