import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { block, book, chapter } from '../support/documents.js';
import { byLine, layer, STOCK } from '../support/layers.js';
import { pdf, strayWords } from '../support/pdf.js';

const TWO = { cover: false, params: { 'column.count.body': 2 } };
const LONG_TITLE = 'A title that is wider than any column';
/** More than a column holds. */
const lines = (word) => `<para>${word}</para>`.repeat(40);
const article = (content) => `<article lang="en"><title>${LONG_TITLE}</title>${content}</article>`;

/** Where the columns start in which a word stands, on the first page that has it. */
function startsOf(made, word) {
  const found = made.words().filter(({ text }) => text === word);
  return [...new Set(found.filter(({ page }) => page === found[0].page).map(({ left }) => Math.round(left)))];
}

test('each kind of page has its own columns and gap', async () => {
  const terms = Array.from({ length: 150 }, (_, n) => `<indexterm><primary>term ${n}</primary></indexterm>`);
  const made = await pdf(
    book(`<preface><title>Before</title>${lines('front')}</preface>${chapter(`${lines('body')}<para>${terms.join('')}</para>`)}
      <appendix><title>After</title>${lines('back').repeat(2)}</appendix><index/>`),
    { params: { 'column.count.body': 2, 'column.gap.body': '1in', 'column.count.back': 3, 'column.count.index': 3 } },
  );
  const starts = ['front', 'body', 'back', 'term'].map((word) => startsOf(made, word));
  assert.deepEqual(
    starts.map(({ length }) => length),
    [1, 2, 3, 3],
  );
  assert.equal(starts[1][1], Math.round(made.width / 2 + 36));
});

test('the title of a chapter spans the columns, on a right-hand page, with its footnote and its bookmark', async () => {
  const title = `${LONG_TITLE}<footnote><para>Noted</para></footnote>`;
  const made = await pdf(book(chapter('<para>x</para>') + chapter(lines('body'), title)), { ...TWO, twoSided: true });
  const page = made.word('Noted').page;
  const last = made.words().find((word) => word.page === page && word.text.startsWith('column'));
  assert.ok(page % 2 === 1 && last.left > made.width / 2);
  assert.ok(made.words().every((word) => word.page !== page || word.text !== 'body' || word.top > last.bottom));
  includes(made.outline().join(), LONG_TITLE);
});

test('the contents may have columns, under their title', async () => {
  const made = await pdf(book(chapter('<section><title>Entry</title><para/></section>'.repeat(60))), {
    params: { 'column.count.lot': 2 },
  });
  assert.equal(startsOf(made, 'Entry').length, 2);
  const { page, bottom } = made.word('Contents');
  assert.ok(made.words().every((word) => word.page !== page || word.text !== 'Entry' || word.top > bottom));
});

test('an article starts its columns under its title, and they hold its appendix too', async () => {
  const made = await pdf(article(`${lines('body')}<appendix><title>After</title><para>back</para></appendix>`), TWO);
  assert.deepEqual([made.pages.length, startsOf(made, 'body').length], [1, 2]);
  assert.ok(made.word('column').left > made.width / 2 && made.word('back').left > made.width / 2);
});

test('the index of an article runs on in its columns, unless it is given others', async () => {
  const terms = Array.from({ length: 150 }, (_, n) => `<indexterm><primary>term ${n}</primary></indexterm>`);
  const text = article(`<para>x${terms.join('')}</para><index/>`);
  const own = { params: { ...TWO.params, 'column.count.index': 3 } };
  assert.deepEqual(
    [startsOf(await pdf(text, TWO), 'term').length, startsOf(await pdf(text, own), 'term').length],
    [2, 3],
  );
});

test('footnotes, listings and tables stay in their column', async () => {
  const words = 'the tide rises '.repeat(5);
  const made = await pdf(
    article(`<para>x<footnote><para>${words}</para></footnote> ${'w'.repeat(36)}</para><screen>${words}\n${'y'.repeat(60)}</screen>
      <informaltable><tgroup cols="2"><tbody><row><entry>${words}</entry><entry>${words}</entry></row></tbody></tgroup></informaltable>`),
    TWO,
  );
  const { bottom } = made.word('column');
  assert.deepEqual(
    made.words().filter(({ top, right, text }) => top > bottom && right > made.width / 2 && text !== '1'),
    [],
  );
});

test('a page break goes to the next page, from within a list too, and a column break to the next column', async () => {
  const made = await pdf(
    block('<ul><li>A</li><li style="break-before: page">B</li></ul><p style="break-before: column">C</p>'),
    TWO,
  );
  const placeOf = (word) => [made.word(word).page, made.word(word).left > made.width / 2];
  assert.deepEqual(['A', 'B', 'C'].map(placeOf), [
    [1, false],
    [2, false],
    [2, true],
  ]);
});

test('what is as wide as the page spans the columns, however long it is', async () => {
  for (const count of [1, 90]) {
    const listing = `<screen>${`${'wide '.repeat(14)}end\n`.repeat(count)}</screen>`;
    const example = `<example><?dbfo pgwide="1"?><title>Wide</title>${listing}</example>`;
    const made = await pdf(article(`<itemizedlist><listitem><para>A</para>${example}</listitem></itemizedlist>`), TWO);
    const ends = made.words().filter(({ text, left }) => text === 'end' && left > made.width * 0.7);
    assert.deepEqual([ends.length, strayWords(made), made.pages.length === 1], [count, [], count === 1]);
  }
});

test('a layer sets columns too, and a count or a gap that cannot be had is told', async () => {
  const stylesheet = layer(
    '<xsl:param name="column.count.body" select="2"/><xsl:param name="column.gap.body">wide</xsl:param>',
    `${STOCK}/fo/docbook.xsl`,
  );
  const made = await pdf(article(lines('body')), {}, { reader: { stylesheet } });
  assert.equal(startsOf(made, 'body').length, 2);
  assert.match(byLine(made.warnings).join(), /column.gap.body is "wide", and is not used; set it to a length/);
  for (const count of ['0', '1.5', '9'])
    await assert.rejects(
      pdf(article(''), { params: { 'column.count.body': count } }),
      /column.count.body is .*; set it to a whole number from 1 to 3/,
    );
});
