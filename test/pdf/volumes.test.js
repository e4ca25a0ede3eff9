import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { findRessources, generateTypst, splitSections, typstPdf } from 'gulp-hdoc';
import replace from 'gulp-replace';
import { build, includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { book } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';
import { openPdf, PAGE_OF_TEXT, pdf } from '../support/pdf.js';
import { assertConform } from '../support/verapdf.js';

const term = (name, attributes = '') => `<indexterm ${attributes}><primary>${name}</primary></indexterm>`;
const TEXT = `<para>${'The tide rises, and the tide falls. '.repeat(30)}</para>`.repeat(6);
const PICTURE = `<mediaobject><imageobject><imagedata fileref="a.png"/></imageobject><textobject><phrase>A buoy</phrase></textobject></mediaobject>`;
const chapter = (number, more = '') => `<chapter id="c${number}"><title>Watch ${number}</title>
  <para id="p${number}">${term('tide')}${term(`bell ${number}`)}Start of ${number}<footnote><para>Note ${number}</para></footnote>.
    See <xref linkend="s${(number % 4) + 1}"/>, <link linkend="p${5 - number}">a paragraph</link> and <xref linkend="fore"/>.</para>
  ${TEXT}<sect1 id="s${number}"><title>Log ${number}</title>${more}${PICTURE}
  <table><title>Depths ${number}</title><tgroup cols="1"><thead><row><entry>Depth</entry></row></thead>
  <tbody><row><entry>${number}${term('tide')}</entry></row></tbody></tgroup></table></sect1></chapter>`;
const files = (third = '') => ({
  'doc.xml':
    book(`<preface id="fore"><title>Foreword</title><para>${term('tide')}Read <xref linkend="c4"/>.</para></preface>
    <part><title>Day</title>${chapter(1, `<para>${term('gull', 'id="g" class="startofrange"')}<ulink url="a.txt">A list</ulink></para>`)}${chapter(2)}
    ${chapter(3, `<para><indexterm startref="g" class="endofrange"/>\n${third}</para>`)}</part>
    <part><title>Night</title>${chapter(4, '<para><ulink url="b.txt">Another</ulink></para>')}</part><index/>`),
  'a.png': PNG,
  'a.txt': 'a',
  'b.txt': 'b',
});

const LINKS = path.join(
  folder({
    'links.js': `var pdf = new Document(scriptArgs[0]);
      for (var page = 0; page < pdf.countPages(); page++)
        pdf.loadPage(page).getLinks().forEach(function (link) { print(page, link.bounds, link.uri.replace(/\\.\\d+/g, '')); });`,
  }),
  'links.js',
);
const shown = ({ file }, what) => execFileSync('mutool', ['show', '-g', file, what], { encoding: 'utf8' });
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
/** Each volume brings its own part of the font. */
const volumesIn = (made) => new Set(made.run('pdffonts').match(/\w+\+LibertinusSerif-Regular/g)).size;

/** All that a reader can tell, but for the numbers of objects and the ids of tags. */
const asRead = (made) => ({
  pages: made.pages,
  bookmarks: shown(made, 'outline'),
  links: made.run('mutool', 'run', LINKS),
  names: made.run('pdfinfo', '-dests'),
  tags: made.run('pdfinfo', '-struct-text').replace(/Object \d+| <[^>]*>|\/Headers .*/g, ''),
  labels: shown(made, 'Root/PageLabels/Nums/*').replace(/\d+ 0 obj/g, ''),
  files: made.run('pdfdetach', '-list'),
  facts: made.info.replace(/File size.*/, ''),
});

const bound = await pdf(files(), { pagesAtOnce: 2 });

for (const [name, options] of Object.entries({
  'a book': {},
  'a two-sided book that gives the page of each reference': { twoSided: true, pageReferences: true },
}))
  test(`${name} reads the same when it is typeset in volumes`, async () => {
    const [whole, bound] = [await pdf(files(), options), await pdf(files(), { ...options, pagesAtOnce: 2 })];
    assert.deepEqual([volumesIn(whole), volumesIn(bound) >= 5, bound.warnings], [1, true, []]);
    const expected = asRead(whole);
    for (const [what, view] of Object.entries(expected)) assert.ok(view.length > 10, what);
    assert.match(whole.pages.at(-1), /gull, \d+–\d+[\s\S]*tide, [iv]+, \d/);
    assert.deepEqual(asRead(bound), expected);
  });

test('a volume may start at a reference entry deep in a set, under the running heads of its section', async () => {
  const entry = (name) =>
    `<refentry><refnamediv><refname>${name}</refname><refpurpose>rings</refpurpose></refnamediv><refsect1><title>Use</title>${TEXT}</refsect1></refentry>`;
  const reference = `<reference><title>All</title>${['a', 'b', 'c'].map(entry).join('')}</reference>`;
  const source = `<set lang="en"><title>Ship</title><set><title>Deck</title><book><title>Bells</title>${reference}</book></set></set>`;
  const [whole, bound] = [await pdf(source, { layout: 'book' }), await pdf(source, { layout: 'book', pagesAtOnce: 1 })];
  assert.ok(volumesIn(bound) >= 4);
  assert.match(whole.pages.at(-1), /^Deck Bells\n/);
  assert.deepEqual(asRead(bound), asRead(whole));
});

test('a book in columns, with a landscape table and breaks, reads the same in volumes, and each standard holds', async () => {
  const third = `Ebb<?hard-pagebreak?>flow</para><informaltable orient="land"><tr><td>Wide</td></tr></informaltable><para>`;
  const dated = { ...files(third) };
  dated['doc.xml'] = dated['doc.xml'].replace('</title>', '</title><bookinfo><pubdate>2020-03-04</pubdate></bookinfo>');
  const options = { params: { 'column.count.body': '2' } };
  const made = [];
  for (const standard of ['ua-1', 'a-3a', 'a-4f'])
    made.push(await pdf(dated, { ...options, standard, pagesAtOnce: 3 }));
  assert.ok(made.every((one) => volumesIn(one) >= 3));
  assert.deepEqual(asRead(made[0]), asRead(await pdf(dated, options)));
  assert.deepEqual(await assertConform(made.map(({ file }) => file)), ['PDF/UA-1', 'PDF/A-3a', 'PDF/A-4f']);
});

test('if one volume cannot conform, the book claims nothing, and is told why', async () => {
  const made = await pdf(files('\u{10ffee}'), { pagesAtOnce: 3 });
  assert.deepEqual([bound.claim(), made.claim()], ['ua-1', undefined]);
  assert.match([...made.warnings, ...made.notices].join(), /doc\.xml:\d+.*so the file is not PDF\/UA-1/);
});

test('volumes give the same bytes from any folder, and hold a picture that they share once', async () => {
  assert.ok(bound.bytes.equals((await pdf(files(), { pagesAtOnce: 2 })).bytes));
  const pictures = bound.run('pdfimages', '-list').match(/(?<=\d) image .*/g);
  assert.deepEqual([pictures.length, new Set(pictures).size], [4, 1]);
});

test('the tags of bound volumes have ids of their own, and a link to another says its page', () => {
  const objects = bound.objects();
  const ids = objects.match(/(?<=\/ID)\([^)]*\)/g);
  assert.deepEqual([ids.length, new Set(ids).size], [8, 8]);
  for (const [, head] of objects.matchAll(/\/Headers\[(\([^)]*\))/g)) assert.ok(ids.includes(head), head);
  const words = [...objects.matchAll(/\/Contents<FEFF(\w+)>/gi)].map(([, hex]) =>
    Buffer.from(hex, 'hex').swap16().toString('utf16le'),
  );
  assert.ok(words.includes(`page ${bound.folio(bound.pageOf('Start of 4'))}`), String(words));
  assert.equal(count(words.join(), /000/g), 0);
});

const withTemplate = (template, options, third) => {
  const root = folder({ ...files(third), 'look.typ': template });
  return pdf(files(third), { template: path.join(root, 'look.typ'), ...options }, { root });
};

test('a fault in a later volume is told at its line', async () => {
  const line = files('@')['doc.xml'].split('@')[0].split('\n').length - 1;
  await assert.rejects(
    withTemplate('#let emph(body) = if body == "Hush" { panic() }', { pagesAtOnce: 2 }, '<emphasis>Hush</emphasis>'),
    {
      message: new RegExp(`look\\.typ:1: .*while setting .*doc\\.xml:${line};`),
    },
  );
});

test('a template that prints the page of each link gets the right ones', async () => {
  const template = `#import "/gulp-hdoc/template.typ" as base
    #let cross-reference(to: none, body) = body + " @" + base.page-of(to: to, [])`;
  const made = await withTemplate(template, { pagesAtOnce: 2 });
  assert.ok(volumesIn(made) >= 5);
  includes(made.pages[made.pageOf('Start of 1') - 1], `a paragraph @${made.folio(made.pageOf('Start of 4'))}`);
});

test('only a large book is set in volumes, and not if its template could count across them', async () => {
  // Text that the template leaves out weighs as much as any, and takes no time.
  const heavy = () => replace(/"Start of \d"/g, (text) => `${text}; unset("${' '.repeat(850_000)}")`);
  const tried = async (template, plugin) => {
    const root = folder({ ...files(), 'look.typ': `#let unset(_) = []\n${template}` });
    const chain = [findRessources(), splitSections(), generateTypst({ template: path.join(root, 'look.typ') })];
    const made = await build(files(), [...chain, ...plugin, typstPdf()], { root });
    const file = path.join(folder({ 'book.pdf': made.files[0].contents }), 'book.pdf');
    return [volumesIn(openPdf(file)), made.notices.filter((notice) => /at once/.test(notice))];
  };
  assert.deepEqual(await tried('', [heavy()]), [3, []]);
  const [volumes, [notice]] = await tried('#let seen = counter("seen")', [heavy()]);
  assert.equal(volumes, 1);
  assert.match(
    notice,
    /look\.typ.*all at once.*"counter" may look across chapters; if it does not, give --pages-at-once 800/,
  );
  const [others, [other]] = await tried('', [heavy(), replace('main-matter({', 'main-matter({set text(red);')]);
  assert.equal(others, 1);
  assert.match(other, /a plugin has added code to main\.typ/);
});

test('--pages-at-once works in gulp, and the count of pages leaves out those that stood in', async () => {
  const cwd = project(files());
  const { status, output } = await gulp(cwd, 'pdf', '--input', 'doc.xml', '--pages-at-once', '2');
  const made = openPdf(path.join(cwd, 'build/doc.pdf'));
  assert.deepEqual([status, volumesIn(made)], [0, volumesIn(bound)]);
  includes(output, `${made.pages.length} pages`);
});

test('tags and links are packed in object streams, which halves a book that has many', async () => {
  const made = await pdf(
    book(
      `<chapter id="c"><title>Bells</title>${PAGE_OF_TEXT.replaceAll('tide', '<xref linkend="c"/>').repeat(8)}</chapter>`,
    ),
  );
  const loose = path.join(folder(), 'loose.pdf');
  execFileSync('mutool', ['clean', made.file, loose]);
  assert.deepEqual(openPdf(loose).pages, made.pages);
  assert.ok(made.bytes.length * 2 < Number(/File size: +(\d+)/.exec(openPdf(loose).info)[1]));
  assert.equal(count(made.bytes.toString('latin1'), /StructElem/g), 0);
});
