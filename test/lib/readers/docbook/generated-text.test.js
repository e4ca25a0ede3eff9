import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, textOf } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';

const targets = `<part id="part"><title>Sea</title>${chapter(
  `<para id="para">x <phrase id="words">own words</phrase></para><figure id="figure"><title>Gauge</title></figure><para id="labelled" xreflabel="that place"/>
   <procedure><step><substeps><step/><step id="step"/></substeps></step></procedure><remark id="remark">hidden</remark>
   <sect1 id="section"><title>Pull<footnote><para>n</para></footnote></title></sect1>`,
  'Moon',
  'id="chapter"',
)}</part><appendix id="appendix"><title>Tables</title></appendix>`;

async function linkTexts(links, options, language = 'lang="en"') {
  const result = await epub(
    book(
      `<preface id="links"><title>Links</title>${links.map((link) => `<para>${link}</para>`).join('')}</preface>${targets}`,
      language,
    ),
    options,
  );
  assert.deepEqual(result.warnings, []);
  return result
    .bodyOf('text/links.xhtml')
    .match(/<p>.*?<\/p>/g)
    .map(textOf);
}
const xref = (id, attributes = '') => `<xref linkend="${id}" ${attributes}/>`;

test('cross-references say what DocBook XSL says', async () => {
  assert.deepEqual(
    await linkTexts(
      ['part', 'chapter', 'appendix', 'section', 'figure', 'step', 'para', 'labelled'].map((id) => xref(id)),
    ),
    [
      ...[
        'Part I, “Sea”',
        'Chapter 1, Moon',
        'Appendix A, Tables',
        'the section called “Pull”',
        'Figure 1.1, “Gauge”',
        'Step 1.b',
        'Chapter 1, Moon',
        'that place',
      ],
    ],
  );
});

test('endterm, xrefstyle, empty links and olinks within the document get their text', async () => {
  const links = [
    xref('chapter', 'endterm="words"'),
    xref('chapter', 'xrefstyle="template:number %n, called %t"'),
    xref('figure', 'xrefstyle="select: label quotedtitle"'),
    xref('figure', 'xrefstyle="select: labelnumber"'),
    '<link linkend="appendix"/>',
    '<olink targetptr="figure"/>',
    '<ulink url="https://example.org/"/>',
  ];
  assert.deepEqual(await linkTexts(links), [
    'own words',
    'number 1, called Moon',
    'Figure 1.1: “Gauge”',
    '1.1',
    'Appendix A, Tables',
    'Figure 1.1, “Gauge”',
    'https://example.org/',
  ]);
});

test('generated text follows the language', async () => {
  assert.deepEqual(await linkTexts([xref('figure')], {}, 'lang="fr"'), ['Figure 1.1, « Gauge »']);
  assert.deepEqual(await linkTexts([xref('chapter')], { reader: { lang: 'ja' } }), ['第1章 Moon']);
  includes((await epub(book(chapter(''), 'lang="he"'))).read('text/one.xhtml'), 'dir="rtl"');
});

test('a part of the book in another language has its generated text in that language', async () => {
  const content = '<tip><para><quote>x</quote></para></tip>';
  const { text } = await epub(book(chapter(content) + chapter(content, 'Zwei', 'lang="de"')));
  assert.equal(text, 'Chapter 1. One Tip “x” Kapitel 2. Zwei Tipp „x“');
});

test('a link to something that is not shown goes to what is around it', async () => {
  const result = await epub(book(`${chapter('<para><link linkend="remark">x</link></para>')}${targets}`), {
    params: { 'show.comments': 0 },
  });
  includes(result.html, 'href="chapter.xhtml#chapter">x');
  assert.deepEqual(result.warnings, []);
});

test('titled figures are listed', async () => {
  includes((await epub(book(targets))).text, 'List of Figures 1.1. Gauge');
});

const term = (primary, more = '', attributes = '') =>
  `<indexterm ${attributes}><primary>${primary}</primary>${more}</indexterm>`;
const indexOf = async (content, language) => {
  const result = await epub(book(`${content}<index/>`, language));
  await assertValid(result);
  return textOf(result.bodyOf('text/book-index.xhtml'));
};

test('the index has three levels, see and see also, ranges and sortas', async () => {
  const first = [
    term('tide', '<secondary>spring</secondary><tertiary>height</tertiary>'),
    term('ebb', '<seealso>tide</seealso>'),
    term('fall', '<see>ebb</see>'),
    term('Moon', '', 'id="m" class="startofrange"'),
    '<indexterm><primary sortas="twelfths">12ths</primary></indexterm>',
    term('$PATH'),
  ];
  assert.equal(
    await indexOf(
      chapter(`<para>${first.join('')}</para>`, 'A') +
        chapter(`<para><indexterm class="endofrange" startref="m"/>${term('ebb')}</para>`, 'B'),
    ),
    'Index Symbols $PATH, A E ebb, A, B See also tide F fall See ebb M Moon, A–B T tide spring height, A 12ths, A',
  );
});

test('the index is sorted for the language', async () => {
  const content = chapter(`<para>${['zon', 'öga', 'ost'].map((word) => term(word)).join('')}</para>`, 'K');
  assert.equal(await indexOf(content, 'lang="de"'), 'Stichwortverzeichnis O öga, K ost, K Z zon, K');
  assert.equal(await indexOf(content, 'lang="sv"'), 'Register O ost, K Z zon, K Ö öga, K');
});

test('a label that already holds its word does not get it twice', async () => {
  const result = await epub(
    book(
      `<part id="p" label="Part 2"><title>Sea</title>${chapter(`<para>${xref('p')}</para>`, 'Moon', 'id="c" label="X"')}</part>`,
    ),
  );
  includes(textOf(result.bodyOf('text/p.xhtml')), 'Part 2. Sea');
  includes(textOf(result.bodyOf('text/c.xhtml')), 'Chapter X. Moon', 'Part 2, “Sea”');
  assert.doesNotMatch(textOf(result.bodyOf('text/p.xhtml') + result.bodyOf('text/c.xhtml')), /Part\sPart/);
});
