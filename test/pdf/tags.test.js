import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { block, book, chapter } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';
import { pdf } from '../support/pdf.js';
import { assertConform } from '../support/verapdf.js';

const made = [];

/** Builds a PDF that must claim PDF/UA-1. The last test holds them all to it. */
async function tagged(text, template) {
  const options = template ? { template: path.join(folder({ 'look.typ': template }), 'look.typ') } : {};
  const one = await pdf({ 'doc.xml': text, 'a.png': PNG, 'tides.csv': '1,2' }, options);
  assert.deepEqual([one.warnings, one.notices, one.claim()], [[], [], 'ua-1']);
  made.push(one.file);
  return one;
}

const only = (one, names) => one.tags().match(new RegExp(`^ *(${names})$`, 'gm'));
const media = (more, data = '<imagedata fileref="a.png"/>') =>
  `<mediaobject><imageobject>${data}</imageobject>${more}</mediaobject>`;
const math = (content) => `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;
const TWO = book(
  chapter('<section><title>Inside</title><para>Ebb</para></section>') + chapter('<para>Flow</para>', 'Two'),
);
const NESTED = ['  TOC', '    TOCI', '    TOC', '      TOCI', '    TOCI'];

test('the contents are a TOC whose items nest, also where a template sets them', async () => {
  const one = await tagged(TWO);
  assert.deepEqual(only(one, 'TOCI?'), NESTED);
  assert.match(one.tags(), /"Chapter\s1\. "\s+"One"/);
  const own = '#let contents(title: "", mark: none, entries) = columns(2, entries)';
  assert.deepEqual(only(await tagged(TWO, own), 'TOCI?'), NESTED);
});

test('a template’s own entries are no items of a TOC, even if it makes them with Typst’s outline', async () => {
  for (const entry of ['block(body)', '{ show outline.entry: par(body); outline.entry(1, []) }'])
    assert.equal(only(await tagged(TWO, `#let contents-entry(body, ..rest) = ${entry}`), 'TOCI?'), null);
});

test('a drawn cover is not read out, and the lines of the title page are read one by one', async () => {
  const info = '<bookinfo><subtitle>Ebb</subtitle><author><surname>Moon</surname></author></bookinfo>';
  assert.match(
    (await tagged(book(info + chapter('<para>Flow</para>')))).tags(),
    /^Document\s+P\s+"Tides"\s+P\s+"Ebb"\s+P\s+"Moon"\s+H1/,
  );
});

test('a bridgehead and an index’s letter are headings one level down, and no bookmarks', async () => {
  const content =
    '<bridgehead renderas="sect4">Aside</bridgehead><para>Ebb<indexterm><primary>ebb</primary></indexterm></para>';
  const one = await tagged(book(`${chapter(content)}<index/>`));
  assert.deepEqual(only(one, 'H\\d').join('').trim().split(/\s+/), ['H1', 'H1', 'H2', 'H1', 'H2']);
  assert.deepEqual(one.outline(), ['Contents', 'Chapter 1. One', 'Index']);
});

test('a heading that is only a number, or only decoration, still has a title', async () => {
  const icon = '<inlinemediaobject><alt/><imageobject><imagedata fileref="a.png"/></imageobject></inlinemediaobject>';
  const one = await tagged(book(chapter(`<section><title>${icon}</title><para>Ebb</para></section>`, '')));
  assert.deepEqual(one.outline(), ['Contents', 'Chapter 1.', '  Untitled']);
});

test('a picture is read by its own text, or else by other words of its author; decoration is not read', async () => {
  const drawing =
    '<imagedata><svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg></imagedata>';
  const content = [
    media('<textobject><phrase>A wave</phrase></textobject>'),
    media('<textobject><para>A long swell</para></textobject>'),
    media('<textobject><phrase>A square</phrase></textobject>', drawing),
    `<figure><title>A quay</title>${media('', drawing)}</figure>`,
    media('<alt/>'),
  ];
  const one = await tagged(book(chapter(content.join(''))));
  assert.deepEqual(one.alternatives().sort(), ['A long swell', 'A quay', 'A square', 'A wave']);
  assert.equal(only(one, 'Figure').length, 4);
});

test('a formula is read with its fractions and powers, and an empty one is not read', async () => {
  const half = '<mfrac><mrow><msup><mi>x</mi><mn>2</mn></msup><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac>';
  const one = await tagged(
    block(`<p>${math(half)} <a href="https://example.org/">${math('<mspace width="1em"/>')}</a></p>`),
  );
  assert.deepEqual(one.alternatives(), ['(x^2 + 1)/2']);
});

test('a figure of words, or of nothing, is not taken for a picture', async () => {
  const one = await tagged(block('<figure>Ebb</figure><figure><figcaption>Flow</figcaption></figure>'));
  assert.equal(only(one, 'Figure'), null);
});

test('a repeated head has its links and its file on the first page only', async () => {
  const head = '<thead><row><entry><xref linkend="c"/> <ulink url="tides.csv">Data</ulink></entry></row></thead>';
  const table = `<informaltable><tgroup cols="1">${head}<tbody>${'<row><entry>Ebb</entry></row>'.repeat(50)}</tbody></tgroup></informaltable>`;
  const one = await tagged(book(chapter(table) + chapter('<para>Flow</para>', 'Two', 'id="c"')));
  const last = one.pageOf('Ebb');
  assert.match(one.pages[last - 1], /Chapter\s2, Two Data/);
  assert.deepEqual([[...new Set(one.linksOn(last - 1))], one.linksOn(last)], [[one.pageOf('Flow')], []]);
});

test('a link or an emphasis may hold a picture that stands apart', async () => {
  const wide = '<img src="a.png" alt="A wave" width="400"/>';
  const one = await tagged(
    block(
      `<p><a href="https://example.org/">Ebb ${wide} flow</a></p><div><strong>Neap<br/><u>${wide} spring</u> tide</strong></div>`,
    ),
  );
  assert.match(one.tags(), /Link\s+"Ebb ?"\s+Link\s+Figure\s+""\s+P\s+Link\s+"flow"/);
});

test('in a list of questions, one that holds a listing is given by its first words', async () => {
  const entry = (question) => `<qandaentry><question><para>${question}</para></question></qandaentry>`;
  const questions = entry('Why does this fail? <screen>row\nsink</screen> Tell me.') + entry('<screen>bail</screen>');
  const one = await tagged(book(chapter(`<qandaset><?dbhtml toc="1"?><?dbfo toc="1"?>${questions}</qandaset>`)));
  assert.match(one.pages.at(-1), /1\. Why does this fail\? … 1\n2\. … 1\n/);
});

test('a zero-width no-break space does not cost the claim', () => tagged(block('<p>Ebb&#xFEFF;tide</p>')));

test('veraPDF passes each of those', async () => {
  assert.deepEqual(new Set(await assertConform(made)), new Set(['PDF/UA-1']));
});
