import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { book, chapter, hdoc, section } from '../support/documents.js';
import { PNG } from '../support/files.js';
import { PAGE_OF_TEXT, pdf } from '../support/pdf.js';

const sect = (title, content, attributes = '') => `<sect1 ${attributes}><title>${title}</title>${content}</sect1>`;
const para = (text) => `<para>${text}</para>`;
const term = (name, attributes = '') => `<indexterm ${attributes}><primary>${name}</primary></indexterm>`;
const INFO = `<bookinfo><subtitle>A primer</subtitle><author><firstname>Ada</firstname><surname>Shore</surname></author>
  <copyright><year>2020</year><holder>The harbour</holder></copyright><pubdate>2020-03-04</pubdate>
  <keywordset><keyword>sea</keyword></keywordset></bookinfo>`;
const FIGURE = `<figure><title>A buoy</title><mediaobject><imageobject><imagedata fileref="a.png"/></imageobject>
  <textobject><phrase>Red and round</phrase></textobject></mediaobject></figure>`;
const whole = await pdf({
  'doc.xml': book(
    `${INFO}<preface><title>Foreword</title>${para('Welcome.')}</preface>` +
      chapter(PAGE_OF_TEXT + sect('Springs', PAGE_OF_TEXT + FIGURE), 'Flood') +
      chapter(para('Low water.'), 'Ebb'),
  ),
  'a.png': PNG,
});

test('a book opens with its cover, title page, small print, contents and lists, each on a page', () => {
  assert.deepEqual(whole.pages.slice(0, 2), ['Tides\nA primer\nAda Shore', 'Tides\nA primer\nAda Shore']);
  includes(whole.pages[2], 'Copyright © 2020 The harbour');
  assert.deepEqual(
    whole.pages.slice(3, 7).map((page) => page.split('\n')[0]),
    ['Contents', 'List of Figures', 'Foreword', 'Chapter 1'],
  );
});

test('the contents and the lists give the number that is printed on each page', () => {
  const folioOf = (text) => whole.folio(whole.pageOf(text));
  assert.deepEqual([folioOf('Welcome.'), folioOf('Chapter 1\nFlood')], ['v', '1']);
  const springs = folioOf('\nSprings\n');
  assert.equal(
    whole.pages[3],
    `Contents\nForeword v\nChapter 1. Flood 1\nSprings ${springs}\nChapter 2. Ebb ${folioOf('Low water.')}\niii`,
  );
  includes(whole.pages[4], `1.1. A buoy ${folioOf('Figure 1.1.')}`);
});

test('a page names its chapter and section at its head, unless the chapter opens there', () => {
  assert.equal(whole.pages[whole.pageOf('\nSprings\n') - 1].split('\n')[0], 'Chapter 1. Flood Springs');
  assert.equal(whole.pages[whole.pageOf('Low water.') - 1].split('\n')[0], 'Chapter 2');
});

test('it has bookmarks, metadata, tags and text alternatives', () => {
  const bookmarks = whole.outline();
  assert.deepEqual(bookmarks, [
    'Contents',
    'List of Figures',
    'Foreword',
    'Chapter 1. Flood',
    '  Springs',
    'Chapter 2. Ebb',
  ]);
  for (const line of [
    /Title: +Tides/,
    /Author: +Ada Shore/,
    /Keywords: +sea/,
    /CreationDate: .*Mar +4 .*2020/,
    /Tagged: +yes/,
  ])
    assert.match(whole.info, line);
  includes(whole.run('pdfinfo', '-struct'), 'TOCI', 'H1', 'H2', 'Caption', 'Figure');
  includes(whole.objects(), '/Alt(Red and round)', '/Lang(en)');
});

test('a short document is an article: no cover, and its sections run on under its title', async () => {
  const text = hdoc(section('Flood', '<p>Up.</p>') + section('Ebb', '<p>Down.</p>'));
  assert.match((await pdf(text)).pages.join('|'), /^[^|]+\nFlood\nUp\.\nEbb\nDown\.\n1$/);
  assert.equal((await pdf(text, { layout: 'book' })).pages.length, 5);
});

test('a lone section or reference page shows its title and its authors once', async () => {
  const info = '<author><surname>Moon</surname></author>';
  const ebb = `<title>Ebb</title><para>See <link linkend="top">above</link>.</para>`;
  const lone = await pdf(
    `<sect1 id="top" lang="en"><sect1info>${info}</sect1info><title>Tides</title><sect2>${ebb}</sect2></sect1>`,
  );
  assert.deepEqual(lone.pages, ['Tides\nMoon\nEbb\nSee above.\n1']);
  const page = await pdf(`<refentry id="top" lang="en"><refentryinfo>${info}</refentryinfo>
    <refnamediv><refname>tide</refname><refpurpose>rise</refpurpose></refnamediv><refsect1>${ebb}</refsect1></refentry>`);
  assert.deepEqual(page.pages, ['tide\nrise\nMoon\nName\ntide — rise\nEbb\nSee above.\n1']);
});

test('a document’s own cover takes the place of the drawn one, and false leaves it out', async () => {
  const cover =
    '<bookinfo><mediaobject role="cover"><imageobject><imagedata fileref="a.png"/></imageobject></mediaobject></bookinfo>';
  const made = await pdf({ 'doc.xml': book(cover + chapter(para('x'))), 'a.png': PNG });
  assert.equal(made.pages[0], '');
  assert.match(made.run('pdfimages', '-list'), /^ +1 +0 image/m);
  const bare = await pdf(book(chapter(para('x'))), { cover: false, contentsDepth: 0 });
  assert.deepEqual(bare.pages, ['Tides', 'Chapter 1\nOne\nx\n1']);
});

test('a footnote stands at the foot of the page that calls it, once however often it is called', async () => {
  const note = '<footnote id="n"><para>Roughly.</para></footnote>';
  const made = await pdf(book(chapter(para(`Six hours${note} and again<footnoteref linkend="n"/>`) + PAGE_OF_TEXT)));
  assert.equal(made.word('Roughly.').page, made.word('Six').page);
  assert.ok(made.word('Roughly.').top > made.height * 0.85);
  assert.equal(made.text.match(/Roughly/g).length, 1);
});

test('a cross-reference is a link, and gives its page where its style or an option asks', async () => {
  const styles = ['', 'select: label page', 'select: pagenumber', 'template:%t, on p. %p', 'select: label nopage'];
  const links = styles.map((style) => para(`[<xref linkend="ebb" xrefstyle="${style}"/>]`)).join('');
  const text = book(chapter(links) + chapter(para('x'), 'Ebb', 'id="ebb"'));
  const said = (made) => made.text.match(/\[.*?\]/g);
  const plain = await pdf(text);
  assert.deepEqual(said(plain), ['[Chapter 2, Ebb]', '[Chapter 2 (page 2)]', '[2]', '[Ebb, on p. 2]', '[Chapter 2]']);
  assert.deepEqual(new Set(plain.linksOn(4)), new Set([5]));
  for (const made of [
    await pdf(text, { pageReferences: true }),
    await pdf(text, {}, { params: { 'insert.xref.page.number': 'yes' } }),
  ])
    assert.deepEqual([said(made)[0], said(made)[4]], ['[Chapter 2, Ebb (page 2)]', '[Chapter 2]']);
});

test('the index gives each page once, and joins ranges and runs of pages', async () => {
  const pages = [
    term('moon') + term('moon') + term('neap', 'class="startofrange" id="r"') + term('sun'),
    term('sun'),
    '<indexterm class="endofrange" startref="r"/><indexterm><primary>tide</primary><see>moon</see></indexterm>',
    `${term('moon')}<indexterm><primary>moon</primary><secondary>full</secondary></indexterm>${term('buoy', 'zone="c1"')}`,
  ];
  const made = await pdf(
    book(`${pages.map((marks, index) => chapter(para(`x${marks}`), 'C', `id="c${index}"`)).join('')}<index/>`),
  );
  assert.equal(
    made.pages.at(-1),
    'Index\nB\nbuoy, 2\nM\nmoon, 1, 4\nfull, 4\nN\nneap, 1–3\nS\nsun, 1–2\nT\ntide\nSee moon\n5',
  );
});

test('the index finds each page of a term within one long section', async () => {
  const made = await pdf(
    book(`${chapter(para(`First${term('moon')}`) + PAGE_OF_TEXT.repeat(2) + para(`Last${term('moon')}`))}<index/>`),
  );
  includes(made.pages.at(-1), `moon, 1, ${made.folio(made.pageOf('Last'))}\n`);
});

test('words are hyphenated as the book’s language does it', async () => {
  const breaks = async (lang, params) => {
    const made = await pdf(
      book(chapter(para('Gezeitenkraftwerke '.repeat(60))), `lang="${lang}"`),
      { paper: 'A6' },
      { params },
    );
    return new Set(made.pages.join('\n').match(/Ge\w*(?=[-\xad]\n)/g));
  };
  const german = await breaks('de');
  assert.ok(german.size > 0);
  for (const start of german) assert.match(start, /^Ge(zei(ten(kraft(wer)?)?)?)?$/);
  assert.equal((await breaks('de', { hyphenate: 'false' })).size, 0);
});

test('answers are at the end, and each exercise and answer gives the other’s page', async () => {
  const choice = (kind, text) => `<div data-hdoc-type="choice-${kind}"><p>${text}</p></div>`;
  const quiz = `<div data-hdoc-type="question"><p>When?</p></div>${choice('incorrect', 'Never')}${choice('correct', 'Daily')}`;
  const made = await pdf(hdoc(section('Quiz', `${quiz}<p>A <span data-hdoc-type="blank">neap</span> tide</p>`)));
  includes(made.pages[0], 'A. Never\nB. Daily\n', 'Answer 1, page 2');
  assert.doesNotMatch(made.pages[0], /Correct|neap/);
  includes(made.pages[1], 'Answers\nAnswer 1: Quiz, page 1\nA. Incorrect\nB. Correct\n(1) neap');
});

test('a draft is stamped on each page, or at each section that is one', async () => {
  const text = book(chapter(para('Done')) + chapter(para('Rough'), 'Two', 'status="draft"'));
  const stamps = async (mode) =>
    (await pdf(text, { cover: false }, { params: { 'draft.mode': mode } })).letters().match(/DRAFT/g).length;
  assert.deepEqual([await stamps('yes'), await stamps('maybe')], [4, 1]);
});
