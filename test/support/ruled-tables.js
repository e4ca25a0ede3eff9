const UPPER = '<row><entry>a</entry><entry>b</entry><entry>c</entry></row>';
const LOWER = '<row><entry>d</entry><entry>e</entry><entry>f</entry></row>';
const ROWS = UPPER + LOWER;
const cals = (table, group = '', specs = '', body = ROWS) =>
  `<informaltable ${table}><tgroup cols="3" ${group}>${specs}<tbody>${body}</tbody></tgroup></informaltable>`;
const html = (table, columns = '') =>
  `<informaltable ${table}>${columns}<thead><tr><td>a</td><td>b</td><td>c</td></tr></thead><tbody><tr><td>d</td><td>e</td><td>f</td></tr></tbody></informaltable>`;
const OFF = 'colsep="0" rowsep="0"';
const NAMED = '<colspec colname="x"/><colspec colname="y"/><colspec colname="z"/>';

/**
 * Tables of the cells a to f, with the rules that each must have, from the top: those over the first row, that row with
 * its bars, those between the rows, the second row, and those under it.
 */
export const RULED_TABLES = {
  'nothing said': [cals(''), '--- |a|b|c| --- |d|e|f| ---'],
  'frame="none"': [cals('frame="none"'), '... a|b|c --- d|e|f ...'],
  'no rules at all': [cals(`frame="none" ${OFF}`), '... abc ... def ...'],
  'frame="all" alone': [cals('frame="all"', OFF), '--- |abc| ... |def| ---'],
  'frame="top"': [cals(`frame="top" ${OFF}`), '--- abc ... def ...'],
  'frame="bottom"': [cals(`frame="bottom" ${OFF}`), '... abc ... def ---'],
  'frame="sides"': [cals(`frame="sides" ${OFF}`), '... |abc| ... |def| ...'],
  'a colspec before its table': [cals(`frame="topbot" ${OFF}`, '', '<colspec colsep="1"/>'), '--- a|bc ... d|ef ---'],
  'a tgroup before its table': [cals(`frame="none" ${OFF}`, 'rowsep="1"'), '... abc --- def ...'],
  'an entry before its row, and that before its colspec': [
    cals(
      '',
      '',
      '<colspec rowsep="1"/>',
      ROWS.replace('<row>', '<row rowsep="0">').replace('<entry>b', '<entry rowsep="1" colsep="0">b'),
    ),
    '--- |a|bc| .-. |d|e|f| ---',
  ],
  'a row before a spanspec, and that before a colspec': [
    cals(
      '',
      '',
      `${NAMED}<spanspec spanname="s" namest="x" nameend="x" colsep="0" rowsep="0"/>`,
      ROWS.replace('<row><entry>', '<row rowsep="1"><entry spanname="s">'),
    ),
    '--- |ab|c| --- |d|e|f| ---',
  ],
  'a foot, which is written before the body': [
    cals('rowsep="0"', '', `<tfoot>${LOWER}</tfoot>`, UPPER),
    '--- |a|b|c| ... |d|e|f| ---',
  ],
  'border="0"': [html('border="0"'), '... abc ... def ...'],
  'frame="hsides" rules="cols"': [html('frame="hsides" rules="cols"'), '--- a|b|c ... d|e|f ---'],
  'frame="lhs" rules="rows"': [html('frame="lhs" rules="rows"'), '... |abc --- |def ...'],
  'rules="groups"': [html('rules="groups"', '<colgroup span="2"/><colgroup/>'), '--- |ab|c| --- |de|f| ---'],
};

/** With those that a terminal cannot show so. */
export const PAGE_TABLES = {
  ...RULED_TABLES,
  'columns that run leftwards': [
    cals(`dir="rtl" frame="sides" ${OFF}`, '', '<colspec colsep="1"/>'),
    '... |cb|a| ... |fe|d| ...',
  ],
  'two groups in one frame': [
    cals(OFF, '', '', `${UPPER}</tbody></tgroup><tgroup cols="3"><tbody>${LOWER}`),
    '--- |abc| ... |def| ---',
  ],
};

/** Spells rules in that way. `cells` have a `text` and their middle, `x` and `y`; a line is `[left, top, right, bottom]`. */
export function spellRules(cells, lines) {
  const ordered = ['abc', 'def'].map((texts) =>
    cells.filter(({ text }) => texts.includes(text)).sort((a, b) => a.x - b.x),
  );
  const across = ({ x }, from, to) =>
    lines.some(([left, top, right]) => left < x && x < right && from < top && top < to) ? '-' : '.';
  const bar = (y, from, to) =>
    lines.some(([left, top, , bottom]) => top < y && y < bottom && from < left && left < to) ? '|' : '';
  const spell = (row) =>
    bar(row[0].y, -Infinity, row[0].x) +
    row.map(({ text, x, y }, index) => text + bar(y, x, row[index + 1]?.x ?? Infinity)).join('');
  const [upper, lower] = ordered.map(([{ y }]) => y);
  const between = (from, to) => ordered[0].map((cell) => across(cell, from, to)).join('');
  return [
    between(2 * upper - lower, upper),
    spell(ordered[0]),
    between(upper, lower),
    spell(ordered[1]),
    between(lower, 2 * lower - upper),
  ].join(' ');
}
