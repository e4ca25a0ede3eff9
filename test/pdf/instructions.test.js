import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { openPdf, pdf } from '../support/pdf.js';

const article = (content) => `<article lang="en"><title>Tides</title>${content}</article>`;
const entry = (term, text) =>
  `<varlistentry><term>${term}</term><listitem><para>${text}</para></listitem></varlistentry>`;
const near = (length, expected) => assert.ok(Math.abs(length - expected) < 3, `${length} is not about ${expected}`);
const table = (inTable, inRow) =>
  `<informaltable>${inTable}<tgroup cols="2"><tbody><row>${inRow}<entry>Left</entry><entry align="right">Right</entry></row>
  <row><entry>Below</entry></row></tbody></tgroup></informaltable>`;

test('what cannot be followed is told at its line, by a PDF alone', async () => {
  const text = article(`<info><pubdate>2020</pubdate><?hard-pagebreak?></info>
<para><?dbfo term-width="2in"?>A</para>
<para><?dbfo keep-together="never"?>B</para>
<para><?dbfo keep-togther="always"?>C</para>
<sidebar><?dbfo float-type="left"?><para>D</para></sidebar>
<?dbfo-need height="much"?>
<para>E<footnote><para>F<?hard-pagebreak?>G</para></footnote></para>
<?page-break?>
<para><?dbfo keep-together?>H</para>`);
  const { warnings, pages } = await pdf(text);
  const expected = [
    /^doc.xml:1: .* among the facts of the title page/,
    /^doc.xml:2: .*term-width="2in"\?> does nothing in <para>; put it right inside <variablelist>$/,
    /^doc.xml:3: .* cannot be read, and is left out; give always or auto$/,
    /^doc.xml:4: .* is not known, .*did you mean keep-together\?$/,
    /^doc.xml:5: .* a sidebar stays in the text/,
    /^doc.xml:6: .* has no height that can be read/,
    /^doc.xml:7: .* a footnote cannot turn the page/,
    /^doc.xml:8: .*<\?page-break\?> is not known, .* write <\?hard-pagebreak\?>/,
    /^doc.xml:9: .* has words that cannot be read/,
  ];
  assert.deepEqual([warnings.length, pages.length], [expected.length, 1]);
  for (const [index, pattern] of expected.entries()) assert.match(warnings[index], pattern);
  assert.deepEqual((await epub(text)).warnings, []);
});

test('terms stand beside their definitions, or over them, as the list asks', async () => {
  const set = async (settings, more = '') =>
    pdf(article(`<variablelist><title>T</title><?dbfo ${settings}?>${entry('ebb', 'Out')}${more}</variablelist>`));
  const isBeside = (made) => Math.abs(made.word('ebb').top - made.word('Out').top) < 2;
  const long = entry('a term that is far too long to stand beside anything', 'Under');
  const asked = await set('list-presentation="list"', long);
  assert.deepEqual([asked, await set('', long), await set(''), await set('list-presentation="blocks"')].map(isBeside), [
    true,
    false,
    true,
    false,
  ]);
  assert.ok(asked.word('Under').top > asked.word('anything').top + 8);
  const wide = await set('term-width="2in"');
  near(wide.word('Out').left - wide.word('ebb').left, 144);
  const glossary = await pdf(
    article(`<glossary><?dbfo glossterm-width="1in"?><glossdiv><title>E</title>
      <glossentry><glossterm>ebb</glossterm><glossdef><para>Out</para></glossdef></glossentry></glossdiv></glossary>`),
  );
  near(glossary.word('Out').left - glossary.word('ebb').left, 72);
});

test('a table takes its width, and a row its height and its colour, on paper alone', async () => {
  const text = article(table('<?dbfo table-width="3in"?>', '<?dbfo row-height="1in" bgcolor="#00ff00"?>'));
  const made = await pdf(text);
  near(made.word('Right').right - made.word('Left').left, 216 - 10);
  near(made.word('Below').top - made.word('Left').top, 72);
  assert.equal(made.drawn().match(/<fill_path[^>]*color="0 1 0"/g).length, 2);
  assert.doesNotMatch((await epub(text)).html, /style="[^"]*(width|background)/);
});

test('a listing takes its size, from SUSE’s instruction too, and a sidebar its width', async () => {
  const made = await pdf(
    article(`<screen><?dbfo font-size="10pt"?>aaaaaaaaaa</screen><screen><?dbsuse-fo font-size="5pt"?>bbbbbbbbbb</screen>
      <sidebar><?dbfo sidebar-width="2in"?><para>${'tide '.repeat(40)}</para></sidebar>`),
  );
  const widthOf = ({ left, right }) => right - left;
  near(widthOf(made.word('a'.repeat(10))), 60);
  near(widthOf(made.word('b'.repeat(10))), 30);
  assert.ok(made.words().every(({ text, right }) => text !== 'tide' || right < 75 + 144));
});

test('the labels of a list take their width, and a cell is turned', async () => {
  const made = await pdf(
    article(`<para>Edge</para><orderedlist><?dbfo label-width="1in"?><listitem><para>Item</para></listitem></orderedlist>
      ${table('', '<?dbfo orientation="90"?>')}`),
  );
  near(made.word('Item').left - made.word('Edge').left, 72);
  const isTurned = ({ left, right, top, bottom }) => bottom - top > right - left;
  assert.deepEqual([made.word('Right'), made.word('Below')].map(isTurned), [true, false]);
});

test('what changes the words is followed when the text is read for a PDF alone, and told when it is not', async () => {
  const text = article(`<orderedlist><?dbfo start="7"?><listitem><para>Seventh</para></listitem></orderedlist>
    <screen linenumbering="numbered"><?dbfo linenumbering.everyNth="1" linenumbering.separator="|"?>a\nb</screen>`);
  const root = project({ 'doc.xml': text });
  const { output } = await gulp(root, 'pdf', '--input', 'doc.xml', '--output', 'out');
  includes(output, '0 warnings');
  includes(openPdf(path.join(root, 'out/doc.pdf')).text, '7. Seventh', '1|a 2|b');
  assert.match((await pdf(text)).warnings[0], /start="7"\?> is left out, .* add <\?dbhtml start="7"\?>/);
});

test('Asciidoctor’s rule is drawn between blocks too', async () => {
  includes((await epub(article('<para>A</para><?asciidoc-hr?><para>B</para>'))).html, '<p>A</p><hr/><p>B</p>');
});
