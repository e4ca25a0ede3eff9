import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, textOf } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';

const svg = (inner = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${inner}<rect width="9" height="9"/></svg>`;
const PICTURES = {
  'map.png': PNG,
  'map.gif': Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64'),
  'map.jpg': Buffer.from('ffd8ffe000104a46494600010100000100010000ffd9', 'hex'),
  'map.webp': Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
  'map.svg': svg(),
};
const link = (url, words = 'the map', more = '') => `<para><ulink url="${url}" ${more}>${words}</ulink></para>`;
const picture = (name, alt) =>
  `<inlinemediaobject><imageobject><imagedata fileref="${name}"/></imageobject><textobject><phrase>${alt}</phrase></textobject></inlinemediaobject>`;
const built = (content, files = PICTURES, options = {}) =>
  epub({ 'doc.xml': book(chapter(content)), ...files }, options);
const asides = ({ opf }) => opf.match(/(?<=idref=")[^"]+(?=" linear="no")/g);

for (const name of Object.keys(PICTURES)) {
  test(`a link to ${name} opens a page that shows it, and that leads back to the link`, async () => {
    const result = await built(link(name));
    assert.match(result.html, new RegExp(`<a [^>]*href="../res/${name}.xhtml" id="file-link">the map</a>`));
    includes(
      result.read(`res/${name}.xhtml`),
      '<title>the map</title>',
      'href="../css/book.css"',
      `<img src="${name}" alt="the map"`,
      '<a href="../text/one.xhtml#file-link" role="doc-backlink">Back to the text</a>',
    );
    assert.deepEqual(asides(result), [`res-${name.replace('.', '-')}-xhtml`]);
    assert.doesNotMatch(result.read('toc.xhtml'), /map/);
    assert.deepEqual(result.warnings, []);
    await assertValid(result);
  });
}

for (const [source, content, files] of [
  ['the same picture in the text', link('map.png') + picture('map.png', 'Two bays'), PICTURES],
  ['the small picture that links to it', link('map.png', picture('map.gif', 'Two bays')), PICTURES],
  [
    'the title of the link',
    link('map.png', 'here', 'xmlns:xlink="http://www.w3.org/1999/xlink" xlink:title="Two bays"'),
    PICTURES,
  ],
  ['the drawing’s own title', link('map.svg'), { 'map.svg': svg('<title>Two bays</title>') }],
]) {
  test(`a linked picture takes its text alternative from ${source}`, async () => {
    const result = await built(content, files);
    const page = Object.keys(result.files).find((name) => /map\.\w+\.xhtml$/.test(name));
    assert.match(String(result.files[page]), /<img src="map\.\w+" alt="Two bays"\/>/);
    includes(result.opf, '>alternativeText<', '"schema:accessModeSufficient">textual<');
  });
}

test('the words of a link are not claimed to describe its picture', async () => {
  const { opf } = await built(link('map.png', 'here'));
  includes(opf, '"schema:accessMode">visual<', 'Pictures without a text alternative: 1 of 1.');
  assert.doesNotMatch(opf, /alternativeText/);
});

test('a picture that several sections link to has one page, with a way back to each', async () => {
  const first = chapter(`<para id="file-link">Taken.</para>${link('map.png')}${link('map.png')}`);
  const second = chapter(link('map.png', 'it', 'id="own"'), 'Two');
  const result = await epub({ 'doc.xml': book(first + second), ...PICTURES });
  assert.deepEqual(
    [...result.read('res/map.png.xhtml').matchAll(/<a href="(.*?)".*?>(.*?)</g)].map((parts) => parts.slice(1)),
    [
      ['../text/one.xhtml#file-link-2', 'Back to the text: Chapter\u00a01. One'],
      ['../text/two.xhtml#own', 'Back to the text: Chapter\u00a02. Two'],
    ],
  );
  assert.equal(result.html.match(/href="..\/res\/map.png.xhtml"/g).length, 3);
  await assertValid(result);
});

test('a linked picture is checked as a shown one is', async () => {
  const result = await built(link('a.jpg') + link('b.png'), { 'a.jpg': PNG, 'b.png': 'no picture' });
  includes(result.read('res/a.jpg.png.xhtml'), '<img src="a.jpg.png"');
  assert.deepEqual(result.warnings, [
    'doc.xml:1: warning: the linked file "b.png" is damaged, or not a picture; save it again',
  ]);
  await assertValid(result);
});

test('a linked sound or film opens in a player', async () => {
  const result = await built(link('a.mp3') + link('v.mp4'), { 'a.mp3': 'ID3', 'v.mp4': 'film' });
  includes(result.bodyOf('res/a.mp3.xhtml'), '<audio src="a.mp3" controls="controls">This reader cannot play a.mp3.<');
  includes(result.bodyOf('res/v.mp4.xhtml'), '<video src="v.mp4" controls="controls">', 'Back to the text');
  assert.deepEqual(asides(result), ['res-a-mp3-xhtml', 'res-v-mp4-xhtml']);
  includes(result.opf, '"schema:accessMode">auditory<', '"schema:accessibilityHazard">unknown<');
  await assertValid(result);
});

test('a linked text is shown as it is written, under its own name, and stays in the book', async () => {
  const script = '\ufeffif a < b:\r\n    print("é")\r\n\f';
  const result = await built(link('tide.py'), { 'tide.py': script });
  includes(result.bodyOf('res/tide.py.txt.xhtml'), '<h1>tide.py</h1>', '>if a &lt; b:\n    print("é")\n\n</pre>');
  assert.equal(result.read('res/tide.py.txt'), script);
  await assertValid(result);
});

test('any other file stays attached, and the page that stands in for it leads back', async () => {
  const files = { 'a.pdf': '%PDF-1.4', 'b.txt': 'a\0b', 'c.txt': 'long\n'.repeat(70_000), 'd.wav': 'RIFF' };
  const links = Object.keys(files).map((name) => link(name));
  const result = await built(links.join(''), files);
  assert.deepEqual(asides(result), ['res-a-pdf', 'res-b-txt', 'res-c-txt', 'res-d-wav']);
  includes(result.html, 'href="../res/a.pdf"');
  includes(result.opf, 'fallback="res-a-pdf-xhtml"');
  includes(result.bodyOf('res/a.pdf.xhtml'), 'href="../text/one.xhtml#one"');
  assert.equal(
    textOf(result.bodyOf('res/a.pdf.xhtml')),
    'This reader cannot show a.pdf. The file is packed in the book, at oebs/res/a.pdf. Back to the text',
  );
  await assertValid(result);
});
