import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes, openEpub } from '../support/build.js';
import { gulpCommand, project, start } from '../support/cli.js';
import { block, book, chapter, DOCTYPE, XI } from '../support/documents.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const LONG = 'tide '.repeat(10_000);
const inChapter = (content) => book(chapter(content));
const inPage = (content, info = '') =>
  `<refentry lang="en">${info}<refnamediv><refname>t</refname></refnamediv><refsect1><title>D</title>${content}</refsect1></refentry>`;
const formula = (tex) => block(`<p><span data-hdoc-type="latex">${tex}</span></p>`);
const listing = (code, language = 'c') => inChapter(`<programlisting language="${language}">${code}</programlisting>`);
const within = (depth, shape) => (depth ? shape.replace('…', within(depth - 1, shape)) : 'x');
const term = (index) => `<indexterm><primary>t${index}</primary></indexterm>`;
const SPANS = `<informaltable><tr>${'<td colspan="999" rowspan="999">x</td>'.repeat(30)}</tr>${'<tr><td>y</td></tr>'.repeat(900)}</informaltable>`;
const nested = (seed, levels) =>
  `<!ENTITY e0 "${seed}">${times(levels, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)}`;

const REPEATED = /doc\.xml(:\d+)?: too much text is repeated.*entityExpansion limit/;
const EMPTY_CELLS = /doc\.xml:1: spans and column numbers leave too many empty cells.*entityExpansion limit/;
const ADDED = /doc\.xml:1: entities and includes add too much.*entityExpansion limit/;

/** For each small document: what is said of it, whether it still builds, and the task if that is not `epub`. */
const CASES = {
  'titles that refer to one another': [
    book(
      chapter('', 'x', 'id="c0"') +
        times(12, (n) => chapter('', `<xref linkend="c${n}"/>`.repeat(10), `id="c${n + 1}"`)),
    ),
    REPEATED,
  ],
  'endterms that refer to one another': [
    inChapter(
      `<para id="p0">x</para>${times(12, (n) => `<para id="p${n + 1}">${`<xref linkend="p0" endterm="p${n}"/>`.repeat(10)}</para>`)}`,
    ),
    REPEATED,
  ],
  'many links to a long title': [book(chapter('<xref linkend="c"/>'.repeat(3000), LONG, 'id="c"')), REPEATED],
  'an xrefstyle that repeats the title': [
    book(chapter(`<xref linkend="c" xrefstyle="template:${'%t'.repeat(400)}"/>`, LONG, 'id="c"')),
    REPEATED,
  ],
  'many index terms under a long title': [book(`${chapter(times(2000, term), LONG)}<index/>`), REPEATED],
  'many indexes of many terms': [book(chapter(times(1500, term)) + '<index/>'.repeat(3000)), REPEATED],
  'many pictures under a long title': [
    inChapter(
      `<figure><title>${LONG}</title>${'<mediaobject><imageobject><imagedata fileref="a.png"/></imageobject></mediaobject>'.repeat(900)}</figure>`,
    ),
    REPEATED,
  ],
  'long keywords that many sections inherit': [
    inChapter(`<info><keywordset><keyword>${LONG}</keyword></keywordset></info>${'<section/>'.repeat(4000)}`),
    REPEATED,
  ],
  'a long title for many segments': [
    inChapter(
      `<segmentedlist><segtitle>${LONG}</segtitle>${'<seglistitem><seg/></seglistitem>'.repeat(2000)}</segmentedlist>`,
    ),
    REPEATED,
  ],
  'a long title above many pages': [
    book(
      chapter(
        times(1000, (n) => `<section><title>${n}</title></section>`),
        LONG,
      ),
    ),
    REPEATED,
    1,
    'webhelp',
  ],
  'a long notice for many man pages': [
    `<reference><info><legalnotice>${'<para/>'.repeat(5000)}</legalnotice></info>${times(500, (n) => inPage('').replace('>t<', `>t${n}<`))}</reference>`,
    REPEATED,
    1,
    'man',
  ],
  'gaps inside gaps': [
    block(within(40, '<section><div><span data-hdoc-type="blank">…</span></div></section>')),
    /doc\.xml:2: warning: a gap inside another/,
    0,
  ],
  'segmented lists inside their titles': [
    inChapter(
      within(
        40,
        `<segmentedlist><segtitle>…</segtitle>${'<seglistitem><seg/></seglistitem>'.repeat(2)}</segmentedlist>`,
      ),
    ),
    /doc\.epub: /,
    0,
  ],
  'man pages inside their names': [
    within(60, '<refentry lang="en"><refnamediv><refname>x…</refname></refnamediv></refentry>'),
    REPEATED,
    1,
    'man',
  ],
  'a list that starts at a huge roman number': [
    inPage(
      '<orderedlist numeration="upperroman" startingnumber="999999999"><listitem><para>x</para></listitem></orderedlist>',
    ),
    /1 man page, 1 kB/,
    0,
    'man',
  ],
  'a long label above many figures': [
    book(chapter('<figure><title/></figure>'.repeat(2000), 'x', `label="${LONG}"`)),
    /doc\.xml:1: warning: label has over 1000 characters/,
    0,
  ],
  'huge spans, in the hdoc grammar': [inChapter(SPANS), EMPTY_CELLS, 1, 'hdoc'],
  'huge spans, in a man page': [inPage(SPANS), EMPTY_CELLS, 1, 'man'],
  'a span that HTML does not allow': [
    block('<table><tr><td colspan="99999999">x</td></tr></table>'),
    /colspan of over 999/,
    0,
  ],
  'a column past the last': [
    inChapter(
      `<informaltable><tgroup cols="2"><colspec colname="z" colnum="999"/><tbody>${'<row><entry colname="z"/></row>'.repeat(1000)}</tbody></tgroup></informaltable>`,
    ),
    /doc\.xml:1: warning: colnum="999" is past the last column/,
    0,
  ],
  'the last of very many columns': [
    inChapter(
      `<informaltable><tgroup cols="999"><colspec colname="z" colnum="999"/><tbody>${'<row><entry colname="z"/></row>'.repeat(1000)}</tbody></tgroup></informaltable>`,
    ),
    EMPTY_CELLS,
  ],
  'a hundred thousand chapters from entities': [DOCTYPE(nested('<chapter/>', 5)) + book('&e5;'), ADDED],
  'a long default for many elements': [
    DOCTYPE(`<!ATTLIST para remap CDATA "${LONG}">`) + inChapter('<para/>'.repeat(5000)),
    ADDED,
  ],
  'a long namespace': [
    inChapter(`<para xmlns:a="${'x'.repeat(50_000)}">${'<a:b/>'.repeat(5000)}</para>`),
    /namespace of xmlns:a has over/,
  ],
  'an XPath that never ends': [
    inChapter(
      `${'<para/>'.repeat(300)}<xi:include ${XI} xpointer="xpointer(${'//*[count('.repeat(6)}//*${') = 0]'.repeat(6)})"/>`,
    ),
    /doc\.xml:1: the xpointer .* takes too long/,
  ],
  'TeX with a huge count': [
    formula('\\begin{alignat}{99999999}a\\end{alignat}'),
    /shown as TeX \(it has over 99 columns/,
    0,
  ],
  'TeX with a huge count in a macro': [
    formula('\\def\\n{99999999}\\begin{alignat}{\\n}a\\end{alignat}'),
    /shown as TeX/,
    0,
  ],
  'TeX macros that double': [formula(`\\def\\a#1{#1#1}${'\\a{'.repeat(30)}x${'}'.repeat(30)}`), /shown as TeX/, 0],
  'a TeX macro that calls itself': [formula(`\\def\\a{\\a ${'x'.repeat(50_000)}}\\a`), /shown as TeX/, 0],
  'one long token in a listing': [listing('a1'.repeat(95_000)), /doc\.xml:1: warning: a listing is not highlighted/, 0],
  'a listing that a grammar is slow on': [
    listing('[ '.repeat(99_000), 'markdown'),
    /not highlighted, because it takes too long/,
    0,
  ],
  'one long token, with no language': [`<article><para>${'a1'.repeat(200_000)}</para></article>`, /0 warnings/, 0],
  'a long run of underscores': [inChapter(`<para>${'_'.repeat(400_000)} é</para>`), /0 warnings/, 0, 'webhelp'],
  'a long run of spaces in a man page': [
    inPage(`<screen>a${' '.repeat(400_000)}b\nc</screen>`),
    /1 man page/,
    0,
    'man',
  ],
  'long runs in a DTD': [
    DOCTYPE(`<!ATTLIST para ${'a'.repeat(400_000)} CDATA #IMPLIED>`) + inChapter(''),
    /0 warnings/,
    0,
  ],
  'a path of very many folders': [inChapter(`<graphic fileref="${'a/'.repeat(30_000)}a.png"/>`), /was not found/, 0],
  'a long run of spaces in an address': [
    inChapter(`<ulink url="http://example.org/a${' '.repeat(400_000)}b"/>`),
    /doc\.epub: /,
    0,
  ],
};

// The limit on processor time is far above what any of these needs. It only turns a hang into a failure.
const BOUNDED = ['sh', '-c', 'ulimit -t 60; exec "$@"', 'sh'];

for (const [kind, [text, message, expected = 1, task = 'epub']] of Object.entries(CASES)) {
  test(`${kind}: ${expected ? 'refused clearly' : 'built'}, in a small heap`, async () => {
    const command = gulpCommand([task, '--input', 'doc.xml'], ['--max-old-space-size=512']);
    const { status, output } = await start(project({ 'doc.xml': text }), [...BOUNDED, ...command]).finished;
    assert.equal(status, expected, output.slice(0, 1000));
    assert.match(output, message);
    assert.doesNotMatch(output, /\n\s+at /);
  });
}

test('a listing that is not highlighted keeps its text', async () => {
  const root = project({ 'doc.xml': listing(`int ${'a'.repeat(3000)};`) }, { input: 'doc.xml' });
  await start(root, gulpCommand(['epub'])).finished;
  includes((await openEpub(readFileSync(path.join(root, 'build/doc.epub')))).html, `int ${'a'.repeat(3000)};`);
});

test('the limit on repeated text can be raised, and modest copies are not counted', async () => {
  const links = (count, title) => book(chapter('<xref linkend="c"/>'.repeat(count), title, 'id="c"'));
  await assert.rejects(epub(links(120, LONG)), REPEATED);
  assert.deepEqual((await epub(links(120, LONG), { reader: { limits: { entityExpansion: 1e8 } } })).warnings, []);
  assert.deepEqual((await epub(links(3000, 'Tides'), { reader: { limits: { entityExpansion: 1000 } } })).warnings, []);
});
