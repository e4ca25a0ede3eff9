import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { build, epub } from '../support/build.js';
import { block, book, chapter, hdoc, section } from '../support/documents.js';
import { byLine, layer, STOCK } from '../support/layers.js';
import { body } from '../support/man.js';
import { pdf } from '../support/pdf.js';

const BREAK = '<?hard-pagebreak?>';
const article = (content) => `<article lang="en"><title>Tides</title>${content}</article>`;
const para = (text) => `<para>${text}</para>`;
const item = (content) => `<listitem>${content}</listitem>`;
const row = (text, more = '') => `<row><entry${more}>${text}</entry></row>`;
const table = (rows, first = '') =>
  `<informaltable>${first}<tgroup cols="1"><thead>${row('Head')}</thead><tbody>${rows}</tbody></tgroup></informaltable>`;
const need = (height) => `<?dbfo-need height="${height}"?>`;
/** Leaves about a fifth of the first page of an article. */
const MOST_OF_A_PAGE = para('Filler').repeat(23);

/** The text of each page, without the title, the running head and the number. */
const sheetsOf = (made) =>
  made.pages.map((_, index) =>
    made
      .words()
      .filter(({ page, top, text }) => page === index + 1 && top > 70 && top < made.height - 75 && text !== 'Tides')
      .sort((a, b) => (Math.abs(a.top - b.top) < 4 ? a.left - b.left : a.top - b.top))
      .map(({ text }) => text)
      .join(' '),
  );

/** Breaks in all kinds of place, and the pages that they make. */
const EVERYWHERE = (turn) => `<article lang="en">${turn}<title>Tides</title>
  <para>Ay <emphasis>B ${turn} C</emphasis></para>
  <orderedlist>${item(para('D'))}${turn}${item(para('E') + turn + para('F'))}${item(para('G'))}</orderedlist>
  <note>${turn}${para('H')}${turn}${turn}${para('I')}</note>
  <screen>J\n${turn}K</screen>
  ${table(row('L') + turn + row('M'))}
  <variablelist><varlistentry><term>N</term>${item(turn + para('O'))}</varlistentry></variablelist>
  <simplelist><member>P</member>${turn}<member>Q</member></simplelist>
  <section>${turn}<info><title>R</title></info>${para('S')}</section>${turn}
  <section><title>T</title><para>U${turn}<screen>V</screen>${turn}</para></section>${turn}</article>`;
const SHEETS = [
  'Ay B',
  'C 1. D',
  '2. E',
  'F 3. G',
  'Note H',
  'I J',
  'K Head L',
  'Head M',
  'N O P',
  'Q',
  'R S',
  'T U',
  'V',
];
const printLayer = (name) =>
  layer(
    `<xsl:template match="processing-instruction('${name}')"><fo:block xmlns:fo="http://www.w3.org/1999/XSL/Format" break-after="page"/></xsl:template>`,
    `${STOCK}/fo/docbook.xsl`,
  );

test('a break turns the page wherever it stands, and leaves no page empty', async () => {
  const made = await pdf(EVERYWHERE(BREAK));
  assert.deepEqual([sheetsOf(made), made.warnings], [SHEETS, []]);
});

test('a layer’s template for a break gives one, under DocBook’s name or its own', async () => {
  for (const name of ['hard-pagebreak', 'pagebreak']) {
    const made = await pdf(EVERYWHERE(`<?${name}?>`), {}, { reader: { stylesheet: printLayer(name) } });
    assert.deepEqual([sheetsOf(made), byLine(made.warnings)], [SHEETS, []]);
  }
});

test('a break works in a section that a layer has indented, and the indent goes on', async () => {
  const stylesheet = layer(
    '<xsl:attribute-set name="section.properties"><xsl:attribute name="start-indent">1in</xsl:attribute></xsl:attribute-set>',
    `${STOCK}/fo/docbook.xsl`,
  );
  const text = article(`${para('Edge')}<section><title>One</title>${para('Ebb')}${BREAK}${para('Flow')}</section>`);
  const made = await pdf(text, {}, { reader: { stylesheet } });
  assert.deepEqual([sheetsOf(made), made.warnings], [['Edge One Ebb', 'Flow'], []]);
  assert.equal(Math.round(made.word('Flow').left - made.word('Edge').left), 72);
});

test('a table that a break cuts says that it goes on', async () => {
  const titled = table(row('Ebb') + BREAK + row('Flow'), '<title>Times</title>').replaceAll('informaltable', 'table');
  assert.equal(sheetsOf(await pdf(article(titled)))[1], 'Table 1. Times (continued) Head Flow');
});

test('breaks are kept in rich hdoc', async () => {
  const { files } = await build(EVERYWHERE('<?asciidoc-pagebreak?>'), [zipHdoc({ rich: true })]);
  assert.deepEqual(sheetsOf(await pdf({ 'doc.hdoc': files[0].contents })), SHEETS);
});

test('an EPUB and a man page are the same with breaks as without', async () => {
  const shown = async (turn) => {
    const { html, warnings } = await epub(EVERYWHERE(turn));
    return [html.replace(/ data-hdoc-look="[^"]*"/g, '').replaceAll('<span></span>', ''), warnings];
  };
  const content = (turn) =>
    `${para(`a ${turn}b`)}${turn}${table(row('c') + turn + row('d'))}<screen>e\n${turn}f</screen>`;
  for (const turn of [BREAK, need('2in')]) {
    assert.deepEqual(await shown(turn), await shown(''));
    assert.equal(await body(content(turn)), await body(content('')));
  }
});

test('a break beside a chapter, or in Asciidoctor’s empty paragraph, adds no page', async () => {
  const chapters = (turn) => book(turn + chapter(para('One') + turn) + turn + chapter(para('Two') + turn, 'Two'));
  const options = { twoSided: true, cover: false };
  const { pages } = await pdf(chapters(''), options);
  assert.deepEqual((await pdf(chapters(BREAK), options)).pages, pages);
  const made = await pdf(article(`${para('A')}<simpara><?asciidoc-pagebreak?></simpara>`.repeat(2)));
  assert.deepEqual(sheetsOf(made), ['A', 'A']);
});

test('a break waits for the end of a cell that spans rows', async () => {
  const rows = `<row><entry morerows="1">A</entry><entry>B</entry></row>${BREAK}${row('C')}${row('D')}`;
  const made = await pdf(article(`<informaltable><tgroup cols="2"><tbody>${rows}</tbody></tgroup></informaltable>`));
  assert.deepEqual(sheetsOf(made), ['A B C', 'D']);
});

test('dbfo-need turns the page only where the room is lacking, and otherwise moves nothing', async () => {
  const places = [
    (wish) => wish + para('Next'),
    (wish) => `${wish}<section><title>Next</title>${para('Text')}</section>`,
    (wish) => `<itemizedlist>${item(para('First'))}${wish}${item(para('Next'))}</itemizedlist>`,
    (wish) => `<screen>${'x\n'.repeat(2)}${wish}Next${'\nx'.repeat(9)}</screen>`,
    (wish) => table(row('First') + wish + row('Next')),
  ];
  for (const place of places) {
    const next = async (wish) => (await pdf(article(MOST_OF_A_PAGE + place(wish)))).word('Next');
    const [plain, little, much] = [await next(''), await next(need('1cm')), await next(need('4in'))];
    assert.deepEqual([plain.page, little.page, much.page], [1, 1, 2], place(''));
    assert.ok(Math.abs(plain.top - little.top) < 0.5, place(''));
  }
  assert.deepEqual(sheetsOf(await pdf(article(para('A') + need('30cm') + para('B')))), ['A', 'B']);
});

test('keep-together holds a block on one page if it fits one, and auto lets a short listing break', async () => {
  const keep = (value) => `<?dbfo keep-together="${value}"?>`;
  const spread = async (content) => {
    const made = await pdf(article(MOST_OF_A_PAGE + content));
    assert.deepEqual(made.warnings, []);
    assert.ok(made.word('Last').bottom < made.height - 70);
    return made.pageOf('Last') - made.pageOf('First');
  };
  const rows = (count) => row('First') + row('Tide').repeat(count) + row('Last');
  assert.equal(await spread(table(rows(25))), 1);
  assert.equal(await spread(table(rows(25), keep('always'))), 0);
  assert.equal(await spread(table(rows(38), keep('always'))), 1);
  assert.equal(await spread(`<para>${keep('always')}First<screen>${'x\n'.repeat(20)}</screen>Last</para>`), 0);
  const listing = (first) => `${para('Filler').repeat(5)}<screen>${first}First\n${'x\n'.repeat(8)}Last</screen>`;
  assert.deepEqual([await spread(listing('')), await spread(listing(keep('auto')))], [0, 1]);
});

test('a style in hdoc breaks and keeps as in CSS', async () => {
  const list = '<ol start="4"><li>C</li><li style="page-break-before: always">D</li></ol>';
  const content = `<div><p style="break-after: page">A</p><p>B</p><div style="break-before: page"/>${list}</div>`;
  const made = await pdf(hdoc(section('One', content) + section('Two', '', 'style="break-before: page"')));
  assert.deepEqual(sheetsOf(made), ['One A', 'B', '4. C', '5. D', 'Two']);
  const lines = (count) => '<p>Filler</p>'.repeat(count);
  const kept = await pdf(block(`${lines(21)}<div style="break-inside: avoid"><p>First</p>${lines(12)}</div>`));
  assert.equal(kept.pageOf('First'), 2);
  const { warnings } = await pdf(block('<p>A</p>\n<p style="break-before: sheet">B</p>'));
  assert.match(warnings.join(), /^doc.xml:3: warning: break-before: sheet cannot be read/);
});
