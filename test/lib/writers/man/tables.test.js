import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body } from '../../../support/man.js';

const table = (columns, ...rows) =>
  `<informaltable><tgroup cols="${columns}"><tbody>${rows.map((row) => `<row>${row}</row>`).join('')}</tbody></tgroup></informaltable>`;
const entries = (...cells) => cells.map((cell) => `<entry>${cell}</entry>`).join('');
/** The text of each of tbl's cells, in order. */
const cellsOf = async (content) =>
  [...(await body(table(1, content))).matchAll(/T\{\n(.*?)\nT\}/gs)].map(([, text]) => text.replaceAll('\\ ', '_'));

test('a table is written for tbl, with its spans', async () => {
  const spanned = `<informaltable><tgroup cols="2"><colspec colname="a"/><colspec colname="b"/><thead><row><entry namest="a" nameend="b">H</entry></row></thead>
    <tbody><row><entry morerows="1">1</entry><entry>2</entry></row><row><entry>3</entry></row></tbody></tgroup></informaltable>`;
  assert.equal(
    await body(spanned),
    '.TS\nallbox;\nlbw(1n)z s\nlw(1n) lw(1n)\n^ lw(1n).\nT{\nH\nT}\nT{\n1\nT}\tT{\n2\nT}\n\tT{\n3\nT}\n.TE\n.sp\n',
  );
});

test('a column is as wide as its text, and one that must wrap takes the rest of the line', async () => {
  includes(await body(table(2, entries('two words', 'many words '.repeat(20)))), '\nlw(9n) lx.\n');
});

test('a column that is spanned in every row is left out', async () => {
  includes(
    await body('<informaltable><tr><td colspan="2">a</td><td>b</td></tr></informaltable>'),
    '\nlw(1n) lw(1n).\n',
  );
});

test('each line of a cell is a row, and only the author’s rows are ruled', async () => {
  assert.equal(
    await body(table(2, entries('a', '<screen>b\nc</screen>'), entries('d', 'e'))),
    '.TS\nbox;\nltw(1n) | lw(1n)\n^ | lw(1n)\nlw(1n) | lw(1n).\nT{\na\nT}\tT{\nb\nT}\n\tT{\nc\nT}\n_\nT{\nd\nT}\tT{\ne\nT}\n.TE\n.sp\n',
  );
});

test('a listing in a cell keeps its spaces and tabs, and cannot end the cell', async () => {
  assert.deepEqual(await cellsOf(entries('<screen>  a  b\nab\tc\nT}\n.TE</screen>')), [
    '__a__b',
    'ab______c',
    '\\&T}',
    '\\&.TE',
  ]);
});

test('a list in a cell keeps its marks and its terms', async () => {
  const item = (text) => `<listitem><para>${text}</para></listitem>`;
  const lists = `<orderedlist>${item('a')}${item('b')}</orderedlist><variablelist><varlistentry><term>t</term>${item('c')}</varlistentry></variablelist>`;
  assert.deepEqual(await cellsOf(entries(lists)), ['1._a', '2._b', 't', '__c']);
});

test('a table in a cell keeps its rows and columns apart', async () => {
  const inner = `<entrytbl cols="2"><tbody><row>${entries('a', 'b')}</row><row>${entries('c', 'd')}</row></tbody></entrytbl>`;
  assert.deepEqual(await cellsOf(inner), ['a | b', 'c | d']);
});

test('a cell of many lines beside many columns counts against the limit', async () => {
  const row = entries(`<screen>${'x\n'.repeat(5000)}</screen>`, ...Array(900).fill(''));
  await assert.rejects(body(table(901, row)), /too many empty cells/);
});
