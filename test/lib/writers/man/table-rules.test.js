import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, manPages, refentry, use } from '../../../support/man.js';
import { RULED_TABLES } from '../../../support/ruled-tables.js';

/** The roff of a table with no widths, and with its cells' texts bare. */
const tbl = async (name, params) =>
  (await body(RULED_TABLES[name][0], params)).replace(/w\(1n\)|T\{\n|\nT\}/g, '').replaceAll('\t', ' ');

for (const [name, roff] of Object.entries({
  'no rules at all': '.TS\nnokeep;\nl l l.\na b c\nd e f\n.TE\n',
  'frame="all" alone': '.TS\nbox;\nl l l.\na b c\nd e f\n.TE\n',
  'frame="none"': '.TS\nnokeep;\nl | l | l.\na b c\n_\nd e f\n.TE\n',
  'frame="sides"': '.TS\nnokeep;\n| l l l |.\na b c\nd e f\n.TE\n',
  'a colspec before its table': '.TS\nnokeep;\nl | l l.\n_\na b c\nd e f\n_\n.TE\n',
  'an entry before its row, and that before its colspec':
    '.TS\nbox;\nl | l l\nl | l l\nl | l | l.\na b c\n\\& _ \\&\nd e f\n.TE\n',
}))
  test(`tbl’s rules follow ${name}`, async () => includes(await tbl(name), roff));

test('a table with bars and no box asks for room, since groff cannot break it', async () => {
  assert.match(await tbl('frame="sides"'), /^\.if n \.ne \d+\n\.TS/m);
});

test('default.table.frame is the frame of a table that names none', async () => {
  const params = { 'default.table.frame': 'top' };
  includes(await tbl('nothing said', params), 'nokeep;\nl | l | l.\n_\na b c\n_\nd e f\n.TE');
  includes(await tbl('frame="all" alone', params), '\nbox;');
});

test('a frame or rules that are not known are drawn, with a warning', async () => {
  const { warnings } = await manPages(
    refentry(use('<informaltable frame="oval" rules="some"><tr><td>a</td></tr></informaltable>')),
  );
  assert.match(warnings.join('\n'), /:1: warning: frame="oval" is not known.*\n.*rules="some" is not known/);
});
