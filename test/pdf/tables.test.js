import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { article } from '../support/docbook.js';
import { block, book, chapter } from '../support/documents.js';
import { folder, REPO } from '../support/files.js';
import { pdf, strayWords } from '../support/pdf.js';

const row = (cells) =>
  `<row>${cells.map((cell) => (/^<entry/.test(cell) ? cell : `<entry>${cell}</entry>`)).join('')}</row>`;
function table(rows, { title = 'Flow', head, attributes = '' } = {}) {
  const name = title ? 'table' : 'informaltable';
  const group = `<tgroup cols="${rows[0].length}">${head ? `<thead>${row(head)}</thead>` : ''}<tbody>${rows.map(row).join('')}</tbody></tgroup>`;
  return `<${name} ${attributes}>${title && `<title>${title}</title>`}${group}</${name}>`;
}
const rowsOf = (count, name = 'r') => Array.from({ length: count }, (_, index) => [`${name}${index}e`, 'x']);
const para = (text) => `<para>${text}</para>`;
const item = (content) => `<listitem>${content}</listitem>`;
const LAND = { head: ['Weir', 'Level'], attributes: 'id="t" orient="land"' };
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** A letter for each page: `u` for an upright one, and `l` for one on its side. */
const shapesOf = (made) =>
  [...made.run('pdfinfo', '-l', '99').matchAll(/size: +([\d.]+) x ([\d.]+)/g)]
    .map(([, width, height]) => (Number(width) > Number(height) ? 'l' : 'u'))
    .join('');

test('a landscape table has landscape pages, with heads and numbers, and links give the first', async () => {
  const link = para('Before, on <xref linkend="t" xrefstyle="template:page %p"/>.');
  const made = await pdf(book(chapter(link + table(rowsOf(30), LAND) + para('After'))), { twoSided: true });
  const first = made.pageOf('r0e');
  assert.equal(shapesOf(made).slice(first - 2), 'ullu');
  assert.deepEqual([made.folio(first), made.folio(first + 1), made.pageOf('After')], ['2', '3', first + 2]);
  assert.match(made.pages[first], /^Chapter 1\. One\nTable 1\.1\. Flow \(continued\)\nWeir Level\n/);
  includes(made.text, 'Before, on page 2.', '1.1. Flow 2');
  assert.deepEqual(made.linksOn(first - 1), [first]);
  assert.deepEqual(made.warnings, []);
});

const AROUND = para('Before') + table(rowsOf(2), LAND) + para('After');
for (const [where, content] of Object.entries({
  'a paragraph': para(`Before ${table(rowsOf(2), LAND)} After`),
  'a note in a list': `<itemizedlist>${item(`<note>${AROUND}</note>`)}</itemizedlist>`,
  'an example': `<example><title>E</title>${AROUND}</example>`,
  'a definition': `<variablelist><varlistentry><term>T</term>${item(AROUND)}</varlistentry></variablelist>`,
  'an answer': `<qandaset><qandaentry><question>${para('Q')}</question><answer>${AROUND}</answer></qandaentry></qandaset>`,
  'the HTML model': `${para('Before')}<informaltable orient="land"><tr><td>r0e</td></tr></informaltable>${para('After')}`,
}))
  test(`a landscape table in ${where} turns its page, and no other`, async () => {
    const made = await pdf(article(content));
    assert.equal(shapesOf(made), 'ulu');
    assert.deepEqual(['Before', 'r0e', 'After'].map(made.pageOf), [1, 2, 3]);
    assert.deepEqual(made.warnings, []);
  });

test('a list goes on counting after a landscape table, and no mark is shown twice', async () => {
  const made = await pdf(
    article(`<orderedlist>${item(para('One')) + item(AROUND) + item(para('Last'))}</orderedlist>`),
  );
  includes(made.pages[0], '1. One\n2. Before');
  includes(made.pages[2], 'After\n3. Last');
  assert.equal(made.text.match(/\b2\. /g).length, 1);
});

test('the headings right before a landscape table go with it, and a second table shares its page', async () => {
  const tables = table(rowsOf(2), LAND) + table(rowsOf(2, 's'), { attributes: 'orient="land"' });
  const made = await pdf(
    article(`${para('x')}<section><title>Outer</title><section><title>Inner</title>${tables}</section></section>`),
  );
  assert.equal(shapesOf(made), 'ul');
  includes(made.pages[1], 'Outer\nInner\nTable 1. Flow', 's1e');
});

test('a landscape table is turned when a layer frames tables in its own way', async () => {
  const layer = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="http://docbook.sourceforge.net/release/xsl/current/html/docbook.xsl"/>
    <xsl:template name="formal.object"><div><xsl:call-template name="formal.object.heading"/><xsl:apply-templates/></div></xsl:template></xsl:stylesheet>`;
  const stylesheet = path.join(folder({ 'my.xsl': layer }), 'my.xsl');
  const made = await pdf(article(AROUND), {}, { reader: { stylesheet } });
  assert.equal(shapesOf(made), 'ulu');
  includes(made.pages[1], 'Flow', 'r0e');
});

test('a landscape table in a cell stays upright, with a warning at its line', async () => {
  const made = await pdf(article(table([[`\n${table(rowsOf(1), { ...LAND, title: '' })}`]])));
  assert.equal(shapesOf(made), 'u');
  assert.match(
    made.warnings.join(),
    /^doc\.xml:2: warning: a page cannot be turned inside a cell.*turn the outer table$/,
  );
});

test('a page-wide table or example leaves the indent of its list', async () => {
  const wide = table([['Cell', '<entry align="right">End</entry>']], { attributes: 'pgwide="1"' });
  const example = `<example pgwide="1"><title>E</title>${para('Shown')}</example>`;
  const made = await pdf(
    article(`${para('Text')}<orderedlist>${item(para('In') + wide + para('Still') + example)}</orderedlist>`),
  );
  const margin = made.word('Text').left;
  assert.deepEqual([made.word('Table').left, made.word('Shown').left], [margin, margin]);
  assert.ok(made.word('End').right > made.width - margin - 7);
  assert.ok(made.word('Still').left > margin + 10);
});

test('a rotated entry reads upwards, in a narrow column', async () => {
  const made = await pdf(article(table([['a', 'b']], { head: ['<entry rotate="1">Temperature</entry>', 'Level'] })));
  const { left, right, top, bottom } = made.word('Temperature');
  assert.ok(bottom - top > 3 * (right - left));
  assert.ok(made.word('b').left - made.word('a').left < 35);
  assert.match(made.run('mutool', 'draw', '-q', '-F', 'stext', '-o', '-'), /dir="\S+ -1"/);
});

const NUMBERS = [
  '12,345.67',
  '1 234 567,5',
  '-3.2e-10',
  '50 %',
  '2026-01-15',
  '15-Jan-2026',
  '1.2.3-rc1',
  '$1,234,567.89',
];

test('no number in a table is divided, however little room there is', async () => {
  const made = await pdf(article(table([[...NUMBERS, ...NUMBERS, 'some words '.repeat(30)]])));
  includes(made.pages[0], [...NUMBERS, ...NUMBERS].join(' '));
  assert.deepEqual(strayWords(made), []);
});

test('a number with spaces stays on one line beside a column that wants the room', async () => {
  const made = await pdf(
    block(`<table><col style="width: 1%"/><col style="width: 99%"/><tr><td>1 234 567,5</td><td>x</td></tr></table>`),
  );
  includes(made.pages[0], '1 234 567,5 x');
});

test('a long number in a sentence is not divided either', async () => {
  const number = '9,223,372,036,854,775,807.25';
  const made = await pdf(
    article(Array.from({ length: 12 }, (_, count) => para(`${'tide '.repeat(12 + count)}${number}`)).join('')),
  );
  assert.equal(made.words().filter(({ text }) => text === number).length, 12);
});

test('a table that is too wide to read says so, and fits once its page is turned', async () => {
  const head = ['Station', ...MONTHS, 'Average', 'Maximum'];
  const flows = (attributes) => pdf(article(`\n${table([head.map(() => '12,345.67')], { head, attributes })}`));
  assert.match(
    (await flows('')).warnings.join(),
    /^doc\.xml:2: warning: .* very small; turn its page with orient="land", /,
  );
  const turned = await flows('orient="land"');
  includes(turned.pages[1], head.join(' '));
  assert.deepEqual(turned.warnings, []);
});

for (const lang of ['en', 'cy'])
  test(`a head that cannot stay whole is divided with a hyphen, in ${lang}`, async () => {
    const head = [...MONTHS, ...MONTHS.slice(6)];
    const made = await pdf(article(table([head.map(() => '1')], { head }), `lang="${lang}"`));
    const pieces = made
      .words()
      .map(({ text }) => text)
      .filter((text) => /^(Se|No|De)/.test(text));
    assert.equal(pieces.length, 6);
    for (const piece of pieces) assert.match(piece, /[-\xad]$/);
  });

test('the words of a cell are not hyphenated while each fits its column', async () => {
  const made = await pdf(article(table([Array(4).fill('a non-reserved identifier, internationally '.repeat(6))])));
  assert.ok(!made.text.includes('\xad'));
});

test('each part of a table has its title: the first as it is, and the others as continued', async () => {
  const lengths = Array.from({ length: 40 }, (_, index) => 2 + ((index * 7) % 23));
  const tables = lengths.map((length, index) =>
    table(rowsOf(length, `r${index}_`), { title: `Flow${index}x`, head: index % 2 ? ['Weir', 'Level'] : undefined }),
  );
  const { pages, text } = await pdf(article(tables.join(para('Text'))));
  assert.ok(text.split('(continued)').length > 8);
  for (const index of lengths.keys())
    for (const page of pages) {
      const rest = page.includes(`r${index}_0e`) ? '' : page.includes(`r${index}_`) ? ' (continued)' : undefined;
      assert.equal(new RegExp(`Flow${index}x(.*)`).exec(page)?.[1], rest);
    }
});

test('what a table repeats is in the book’s language, and is neither tagged, a link, nor a link’s target', async () => {
  const link = '<ulink url="https://example.org/">Lien</ulink>';
  const content =
    para('<xref linkend="h" xrefstyle="template:Voir %p."/>') +
    table(rowsOf(60), { title: link, head: [link, '<entry id="h">Niveau</entry>'] });
  const made = await pdf(article(content, 'lang="fr"'));
  assert.match(made.pages[1], /Lien \(suite\)\nLien Niveau/);
  includes(made.text, 'Voir 1.');
  assert.deepEqual(
    made
      .run('pdfinfo', '-url')
      .match(/^ *\d+/gm)
      .map(Number),
    [1, 1],
  );
  const tags = made.run('pdfinfo', '-struct-text');
  assert.deepEqual([tags.includes('suite'), tags.match(/\bTR\b/g).length], [false, 61]);
});

test('a released template’s own tables are turned and continued too', async () => {
  const released = readFileSync(path.join(REPO, 'test/stored/d4ef264/template.typ'));
  const template = path.join(folder({ 'mine.typ': released }), 'mine.typ');
  const made = await pdf(article(table(rowsOf(30), LAND)), { template });
  assert.equal(shapesOf(made), 'ull');
  includes(made.pages[2], 'Flow (continued)\nWeir Level');
});
