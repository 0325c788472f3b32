// Makes assets/font/console.otf from the dots in glyphs.txt. Run it after changing a glyph: `node scripts/font.mjs`.
import { readFileSync, writeFileSync } from 'node:fs';
import opentype from 'opentype.js';

// A cell is 10 dots by 11 scan lines, and twice as high as it is wide. A glyph starts clear of the box line above it.
const DOT = 55;
const LINE = 100;
const ADVANCE = 10 * DOT;
const ASCENT = 8.5 * LINE;
const DESCENT = 2.5 * LINE;
const LEFT = 1.5 * DOT;
const TOP = 7 * LINE;

// The beam is round, wider than a dot, and leaves a thin dark gap between scan lines.
const RADIUS = 48;
const BULGE = 1.5;

/** Each band of the file is a row of characters, and under it their dots. */
function readGlyphs(text) {
  return text
    .trimEnd()
    .split('\n\n')
    .flatMap((band) => {
      const [characters, ...lines] = band.split('\n').map((row) => row.split(/ +/));
      return characters.map((character, i) => ({ character, lines: lines.map((line) => line[i]) }));
    });
}

function addStroke(path, line, firstDot, lastDot) {
  const y = TOP - (line + 0.5) * LINE;
  const [left, right] = [firstDot, lastDot].map((dot) => Math.round(LEFT + (dot + 0.5) * DOT));
  const [top, bottom] = [y + RADIUS, y - RADIUS];
  const reach = Math.round(RADIUS * BULGE);
  path.moveTo(left, bottom);
  path.lineTo(right, bottom);
  path.curveTo(right + reach, bottom, right + reach, top, right, top);
  path.lineTo(left, top);
  path.curveTo(left - reach, top, left - reach, bottom, left, bottom);
  path.close();
}

function outline({ character, lines }) {
  const path = new opentype.Path();
  lines.forEach((dots, line) => {
    for (const run of dots.matchAll(/#+/g)) addStroke(path, line, run.index, run.index + run[0].length - 1);
  });
  const unicode = character.codePointAt(0);
  const name = `uni${unicode.toString(16).toUpperCase().padStart(4, '0')}`;
  return new opentype.Glyph({ name, unicode, advanceWidth: ADVANCE, path });
}

const blanks = [' ', '\u00a0'].map((character) => ({ character, lines: [] }));
const font = new opentype.Font({
  familyName: 'mvp2200 Console',
  styleName: 'Regular',
  license: 'MIT',
  unitsPerEm: ASCENT + DESCENT,
  ascender: ASCENT,
  descender: -DESCENT,
  glyphs: [
    new opentype.Glyph({ name: '.notdef', advanceWidth: ADVANCE, path: new opentype.Path() }),
    ...[...blanks, ...readGlyphs(readFileSync('assets/font/glyphs.txt', 'utf8'))].map(outline),
  ],
  // Browsers take the line's height from these on some systems.
  tables: { os2: { usWinAscent: ASCENT, usWinDescent: DESCENT } },
});
writeFileSync('assets/font/console.otf', Buffer.from(font.toArrayBuffer()));
