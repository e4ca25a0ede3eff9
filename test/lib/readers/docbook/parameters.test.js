import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { OBSOLETE } from '../../../../dist/lib/readers/docbook/parameters/idle.js';
import { DEFAULTS } from '../../../../dist/lib/readers/docbook/parameters/parameters.js';
import { assertValid, epub, includes } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG, REPO } from '../../../support/files.js';

const sect1 = (title, content = '') => `<sect1><title>${title}</title>${content}</sect1>`;
const outline =
  book(`<preface><title>P</title></preface><part><title>Sea</title>${chapter(sect1('A', '<sect2><title>B</title></sect2>') + sect1('C'))}</part>
  <part><title>Sky</title>${chapter('<para><xref linkend="two"/></para>', 'Two', 'id="two"')}</part>`);

test('profiling keeps what matches any wanted value, and what has no such attribute', async () => {
  const source = book(
    chapter('<para os="linux;bsd">a</para><para os="mac">b</para><para>c</para><para os="win" arch="arm">d</para>'),
  );
  assert.equal(
    (await epub(source, { params: { 'profile.os': 'bsd;win', 'profile.arch': 'x86' } })).text,
    'Chapter 1. One a c',
  );
});

test('formal.title.placement puts the titles of the kinds that it names last', async () => {
  const source = book(
    chapter(`<figure><title>F</title><para>f</para></figure><example><title>E</title><para>e</para></example>
      <table><title>T</title><tgroup cols="1"><tbody><row><entry>t</entry></row></tbody></tgroup></table>
      <procedure><title>P</title><step><para>p</para></step></procedure>`),
  );
  const params = {
    'generate.toc': '',
    'formal.title.placement': '\nfigure after\nexample before\ntable after procedure after',
  };
  const result = await epub(source, { params });
  assert.equal(result.text, 'Chapter 1. One f Figure 1.1. F Example 1.1. E e t Table 1.1. T p Procedure 1.1. P');
  await assertValid(result);
});

test('draft.mode stamps every page, or those whose status is draft', async () => {
  const source = book(chapter('', 'One', 'status="draft"') + chapter('', 'Two'));
  const stamps = async (mode) =>
    (await epub(source, { params: { 'draft.mode': mode } })).html.split('data-draft="Draft"');
  assert.deepEqual(
    [(await stamps('yes')).length, (await stamps('maybe')).length, (await stamps('no')).length],
    [3, 2, 1],
  );
});

test('toc.max.depth counts parts and chapters too', async () => {
  const contents = (await epub(outline, { params: { 'toc.max.depth': 2 } })).read('toc.xhtml');
  includes(contents, '>P<', 'One<');
  assert.ok(!contents.includes('>A<'));
});

test('the words and signs that parameters set', async () => {
  const source = book(
    chapter(`<abstract><para>a</para></abstract><note><para>n</para></note>
      <para><menuchoice><guibutton>A</guibutton><guimenu>B</guimenu><guimenuitem>C</guimenuitem></menuchoice>
      <personname><honorific>Dr</honorific><surname>Lee</surname></personname>
      <copyright><year>2001</year><year>2002</year></copyright></para>
      <variablelist><varlistentry><term>x</term><term>y</term><listitem><para>z</para></listitem></varlistentry></variablelist>`),
  );
  const params = {
    'abstract.notitle.enabled': 1,
    'admon.textlabel': 0,
    'menuchoice.separator': '+',
    'menuchoice.menu.separator': '/',
    'punct.honorific': '',
    'make.single.year.ranges': 1,
    'variablelist.term.separator': ';',
    'variablelist.term.break.after': 1,
  };
  assert.equal((await epub(source, { params })).text, 'Chapter 1. One a n A+B/C Dr Lee Copyright © 2001–2002 x; y z');
});

test('use.role.for.mediaobject=0 takes the first picture, and docbook.css.source replaces the theme', async () => {
  const object = (role) => `<imageobject role="${role}"><imagedata fileref="${role}.png"/></imageobject>`;
  const files = {
    'doc.xml': book(chapter(`<mediaobject>${object('fo')}${object('html')}</mediaobject>`)),
    'fo.png': PNG,
    'html.png': PNG,
    'plain.css.xml': '<style>p { color: teal }</style>',
  };
  const result = await epub(files, {
    params: { 'use.role.for.mediaobject': 0, 'docbook.css.source': 'plain.css.xml' },
  });
  includes(result.html, 'fo.png');
  assert.deepEqual(
    Object.keys(result.files).filter((name) => name.endsWith('.css')),
    ['oebs/css/plain.css'],
  );
});

test('the autolabel family numbers as in DocBook XSL', async () => {
  const text = async (params) => (await epub(outline, { params })).text;
  assert.equal(await text({}), 'P Part I. Sea Chapter 1. One A B C Part II. Sky Chapter 2. Two Chapter 2, Two');
  includes(await text({ 'section.autolabel': 1 }), 'One 1. A 1.1. B 2. C');
  includes(
    await text({ 'section.autolabel': '1', 'section.label.includes.component.label': true }),
    '1.1. A 1.1.1. B 1.2. C',
  );
  includes(
    await text({ 'chapter.autolabel': 0, 'part.autolabel': 'A', 'preface.autolabel': 'i' }),
    'Preface i. P Part A. Sea One',
  );
  includes(await text({ 'label.from.part': 1 }), 'Sky Chapter 1. Two');
});

test('rootid builds one part, with the numbers of the whole', async () => {
  assert.equal((await epub(outline, { params: { rootid: 'two' } })).text, 'Chapter 2. Two Chapter 2, Two');
  await assert.rejects(epub(outline, { params: { rootid: 'none' } }), /nothing has the id "none"/);
});

test('the chunking parameters and dbhtml say which files there are', async () => {
  const names = async (source, params) => (await epub(source, { params })).chapters.map((name) => name.slice(5, -6));
  assert.deepEqual(await names(outline, {}), ['p', 'sea', 'one', 'sky', 'two']);
  assert.deepEqual(await names(outline, { 'chunk.section.depth': 2 }), [
    'p',
    'sea',
    'one',
    'a',
    'b',
    'c',
    'sky',
    'two',
  ]);
  assert.deepEqual(
    await names(outline, { 'chunk.section.depth': 1, 'chunk.first.sections': 0, 'use.id.as.filename': 0 }),
    ['pr01', 'pt01', 'ch01', 'ch01s02', 'pt02', 'ch02'],
  );
  assert.deepEqual(await names(book(chapter('<?dbhtml dir="../guide" filename="start.html"?>')), {}), ['guide/start']);
});

test('toc.section.depth limits the contents', async () => {
  const contents = (await epub(outline, { params: { 'toc.section.depth': 1 } })).read('toc.xhtml');
  includes(contents, '>A<');
  assert.doesNotMatch(contents, />B</);
});

const switches = [
  ['show.comments', 0, '<remark>Later</remark>', /^(?!.*Later)/s],
  ['show.revisionflag', 1, '<para revisionflag="added">x</para>', /class="para revision-added"/],
  ['function.parens', 1, '<para><function>f</function></para>', /f\(\)/],
  ['ulink.target', '_blank', '<para><ulink url="https://example.org/">x</ulink></para>', /target="_blank"/],
  ['admon.graphics', 1, '<note><para>x</para></note>', /with-icon/],
  ['callout.graphics', 0, '<screen>x<co/></screen>', /\(1\)/],
  ['callout.unicode', 1, '<screen>x<co/></screen>', /❶/],
  ['qanda.defaultlabel', 'qanda', '<qandaset><qandaentry><question/><answer/></qandaentry></qandaset>', /Q:.*A:/],
  ['graphic.default.extension', 'apng', '<graphic fileref="a"/>', /src="[^"]*a\.apng/],
  ['generate.index', 0, '<indexterm><primary>x</primary></indexterm><index/>', /^(?!.*indexentry)/s],
  [
    'funcsynopsis.style',
    'ansi',
    '<funcsynopsis><funcprototype><funcdef>f</funcdef><paramdef>int <parameter>a</parameter></paramdef></funcprototype></funcsynopsis>',
    /\(<span class="paramdef">int /,
  ],
  [
    'glossterm.auto.link',
    1,
    '<para><glossterm>Ebb</glossterm></para><glosslist><glossentry id="e"><glossterm>ebb</glossterm></glossentry></glosslist>',
    /href="#e"/,
  ],
];
for (const [name, value, content, effect] of switches) {
  test(`${name}=${value} has its effect`, async () => {
    const files = { 'doc.xml': book(chapter(content)), 'a.apng': PNG };
    assert.doesNotMatch((await epub(files)).html, effect);
    assert.match((await epub(files, { params: { [name]: value } })).html, effect);
  });
}

test('the CSS parameters add, embed and drop style sheets', async () => {
  const files = {
    'doc.xml': book(chapter('')),
    'own.css': 'p { color: red }',
    'more.css.xml': '<style>p { margin: 0 }</style>',
  };
  const page = async (params) => (await epub(files, { params })).read('text/one.xhtml');
  const links = async (params) => (await page(params)).match(/\w+(?=\.css")/g);
  assert.deepEqual(await links({ 'html.stylesheet': 'own.css', 'custom.css.source': 'more.css.xml' }), [
    'book',
    'own',
    'more',
  ]);
  assert.deepEqual(await links({ 'html.stylesheet': 'own.css', 'docbook.css.link': 0 }), ['own']);
  includes(await page({ 'generate.css.header': 1 }), '<style>');
});

test('a parameter that does nothing warns, and a wrong value is an error', async () => {
  const { warnings } = await epub(outline, { params: { 'use.extensions': 1, 'section.autolable': 1 } });
  includes(warnings.join('\n'), 'use.extensions does nothing', 'did you mean section.autolabel?');
  await assert.rejects(epub(outline, { params: { 'toc.section.depth': 'deep' } }), /set it to a whole number/);
});

test('the manual lists each parameter once, as supported or obsolete, and no others', () => {
  const page = readFileSync(path.join(REPO, 'docs/docbook.md'), 'utf8');
  const [supported, obsolete] = /## Parameters(.*?)### Obsolete(.*)/s.exec(page).slice(1);
  // An item is its names, and after a colon a note.
  const namesIn = (text) =>
    [...text.matchAll(/^- (`[^`]+`(?:,\s+`[^`]+`)*)/gm)].flatMap(([, names]) => names.match(/[^`,\s]+/g)).sort();
  assert.deepEqual(namesIn(supported), [...Object.keys(DEFAULTS), 'profile.*'].sort());
  assert.deepEqual(
    namesIn(obsolete),
    Object.values(OBSOLETE)
      .flatMap((names) => [...names])
      .sort(),
  );
});
