import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epubZip, findRessources, generateOpf, splitSections } from 'gulp-hdoc';
import { assertValid, build, epub, includes, textOf } from '../../../support/build.js';
import { block, hdoc, section } from '../../../support/documents.js';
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
  assert.equal(textOf(book.bodyOf('title.xhtml')), 'Tides The harbour office On tides 5 March 2024 CC0');
  assert.deepEqual(book.opf.match(/(?<=idref=")[^"]+/g), ['title-xhtml', 'toc-xhtml', 'text-one-xhtml']);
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

test('accessibility claims follow what the book holds', async () => {
  const claims = async (picture) =>
    (await epub({ 'doc.xml': block(picture), 'a.png': PNG })).opf.match(/(?<=schema:\w+">)[^<]+/g);
  assert.ok(!(await claims('<p>x</p>')).includes('visual'));
  assert.ok((await claims('<img src="a.png" alt="A gauge"/>')).includes('alternativeText'));
  const undescribed = await claims('<img src="a.png" alt="a.png"/>');
  assert.ok(!undescribed.includes('alternativeText'));
  assert.equal(undescribed.filter((claim) => claim === 'textual').length, 1);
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

test('a chain without generateToc gives the same book', async () => {
  const { files } = await build(source, [findRessources(), splitSections(), generateOpf(), epubZip()]);
  assert.deepEqual(files[0].contents, (await epub(source)).bytes);
});

test('an empty document is a valid book', async () => {
  const book = await epub('<html><head/><body/></html>');
  includes(book.opf, '>doc</dc:title>');
  await assertValid(book);
});
