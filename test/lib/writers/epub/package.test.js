import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epubZip, findRessources, generateOpf, splitSections } from 'gulp-hdoc';
import { assertValid, build, epub, includes } from '../../../support/build.js';
import { hdoc, section } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';

const metas = (values) =>
  Object.entries(values)
    .map(([name, content]) => `<meta name="${name}" content="${content}"/>`)
    .join('');
const head = metas({
  author: 'The harbour office',
  description: 'On tides',
  keywords: 'sea, Moon',
  rights: 'CC0',
  date: '5 March 2024',
});
const source = hdoc(section('One', section('Inner', section('Deep'))), head);

test('the package document and the title page carry the document’s metadata', async () => {
  const book = await epub(source);
  includes(
    book.opf,
    '>Tides</dc:title>',
    '>The harbour office</dc:creator>',
    '>On tides<',
    '>sea<',
    '>Moon<',
    '>CC0<',
    '<dc:date>2024-03-05<',
    '<dc:language>en<',
  );
  assert.equal(book.front, 'Tides The harbour office On tides 5 March 2024 CC0');
  assert.deepEqual(book.opf.match(/(?<=idref=")[^"]+/g), [
    'cover-xhtml',
    'title-xhtml',
    'copyright-xhtml',
    'toc-xhtml',
    'text-one-xhtml',
  ]);
  await assertValid(book);
});

test('the archive starts with its mimetype, stored, with no extra field', async () => {
  assert.equal((await epub(source)).bytes.toString('latin1', 30, 58), 'mimetypeapplication/epub+zip');
});

test('two builds give the same bytes, and an edit keeps the identifier', async () => {
  const [first, second, edited] = [
    await epub(source),
    await epub(source),
    await epub(source.replace('Deep', 'Deeper')),
  ];
  assert.deepEqual(first.bytes, second.bytes);
  assert.equal(/urn:uuid:[^<]+/.exec(edited.opf)[0], /urn:uuid:[^<]+/.exec(first.opf)[0]);
});

test('SOURCE_DATE_EPOCH dates the book', async (context) => {
  process.env.SOURCE_DATE_EPOCH = '1700000000';
  context.after(() => delete process.env.SOURCE_DATE_EPOCH);
  includes((await epub(source)).opf, '"dcterms:modified">2023-11-14T22:13:20Z<');
});

test('options override the metadata, and add a cover, CSS and fonts', async () => {
  const own = folder({
    'front.png': PNG,
    'own.css': 'body { background: url(paper.png) }',
    'paper.png': PNG,
    'Sea-Bold.woff2': 'wOF2',
  });
  const files = {
    cover: path.join(own, 'front.png'),
    css: path.join(own, 'own.css'),
    fonts: path.join(own, 'Sea-Bold.woff2'),
  };
  const book = await epub(source, {
    opf: { title: 'Seas', authors: ['A', 'B'], lang: 'ar', identifier: 'urn:isbn:9780000000002', ...files },
  });
  includes(
    book.opf,
    '>Seas</dc:title>',
    '>B</dc:creator>',
    '>urn:isbn:9780000000002<',
    'properties="cover-image"',
    'href="css/paper.png"',
    'page-progression-direction="rtl"',
  );
  includes(book.read('title.xhtml'), '<h1>Seas</h1>', 'dir="rtl"');
  includes(
    book.read('css/book.css'),
    'font-family: "Sea"; font-weight: bold; font-style: normal; src: url("../fonts/Sea-Bold.woff2")',
  );
  assert.match(book.read('text/one.xhtml'), /book\.css.*own\.css/);
  await assertValid(book);
});

test('the navigation is nested, with landmarks and an NCX', async () => {
  const book = await epub(source);
  const packedTight = (name) => book.read(name).replace(/\n\s*/g, '');
  includes(
    packedTight('toc.xhtml'),
    '<a href="text/one.xhtml">One</a><ol><li><a href="text/one.xhtml#inner">Inner</a><ol>',
    'epub:type="bodymatter"',
  );
  includes(
    packedTight('toc.ncx'),
    '<text>Deep</text></navLabel><content src="text/one.xhtml#deep"/></navPoint></navPoint></navPoint>',
  );
  assert.doesNotMatch((await epub(source, { toc: { depth: 2 } })).read('toc.xhtml'), /Deep/);
});

test('the guide leads older readers to the cover, the contents and the text', async () => {
  assert.deepEqual(
    [...(await epub(source)).opf.matchAll(/<reference type="(.*?)" title="(.*?)" href="(.*?)"/g)].map((parts) =>
      parts.slice(1).join(),
    ),
    [
      'cover,Cover,cover.xhtml',
      'title-page,Title page,title.xhtml',
      'copyright-page,Copyright,copyright.xhtml',
      'toc,Contents,toc.xhtml',
      'text,Start of the text,text/one.xhtml',
    ],
  );
});

test('a note opens with its number, as the link back, and ends with its own words', async () => {
  const note = (content) =>
    `<a epub:type="noteref" href="#n">7</a><aside epub:type="footnote" id="n">${content}</aside>`;
  const opening = async (content) =>
    /<aside[^>]*>(.*)<\/aside>/
      .exec(
        (
          await epub(
            hdoc(
              section('One', note(content)),
              '',
              'lang="en" data-hdoc-version="1" xmlns:epub="http://www.idpf.org/2007/ops"',
            ),
          )
        ).html,
      )[1]
      .replace(/<a href="#n-call"[^>]*doc-backlink[^>]*>/, '<back>');
  assert.equal(await opening('<span class="note-number">7</span><p>Ebb.</p>'), '<p><back>7</a> Ebb.</p>');
  assert.equal(await opening('<p>7. Ebb.</p>'), '<p><back>7.</a> Ebb.</p>');
  assert.equal(await opening('<p>8. Ebb.</p>'), '<p><back>7</a> 8. Ebb.</p>');
  assert.equal(await opening('<ul><li>Ebb.</li></ul>'), '<back>7</a> <ul><li>Ebb.</li></ul>');
});

test('a chain without generateToc gives the same book', async () => {
  const { files } = await build(source, [findRessources(), splitSections(), generateOpf(), epubZip()]);
  assert.deepEqual(files[0].contents, (await epub(source)).bytes);
});

test('an empty document is a valid book', async () => {
  const book = await epub('<html><head/><body/></html>');
  includes(book.opf, '>doc</dc:title>');
  await assertValid(book);
});
