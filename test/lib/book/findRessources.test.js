import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findResources, findRessources } from 'gulp-hdoc';
import { assertValid, epub, includes } from '../../support/build.js';
import { archive, block, hdoc } from '../../support/documents.js';
import { PNG } from '../../support/files.js';

const built = (content, files) => epub({ 'tides.hdoc': archive(block(content), files) });

test('it has both spellings', () => assert.equal(findResources, findRessources));

test('each kind of resource goes to its folder, with its own folders and bytes; unused files are left out', async () => {
  const book = await built(
    '<img src="authors/x/../foo.png" alt=""/><video src="v.mp4"/><audio src="a.mp3"/><object data="t.pdf" type="application/pdf"/>',
    { 'authors/foo.png': PNG, 'v.mp4': 'film', 'a.mp3': 'sound', 't.pdf': '%PDF-1.4', 'unused.png': PNG },
  );
  assert.deepEqual(book.files['oebs/images/authors/foo.png'], PNG);
  assert.deepEqual(
    [book.read('video/v.mp4'), book.read('audio/a.mp3'), book.read('res/t.pdf')],
    ['film', 'sound', '%PDF-1.4'],
  );
  assert.ok(!Object.keys(book.files).some((name) => name.includes('unused')));
  includes(book.html, 'controls="controls"', 'This reader cannot play v.mp4.', '<a href="../res/t.pdf">t.pdf</a>');
  includes(book.opf, 'fallback="res-t-pdf-xhtml"', '<itemref idref="res-t-pdf" linear="no"/>');
  await assertValid(book);
});

test('a missing or remote picture is a warning at its line, and its text stays', async () => {
  const book = await built('<img src="gone.png" alt="A chart"/>\n<img src="https://example.org/a.png" alt="A map"/>');
  assert.match(book.warnings[0], /^tides\.hdoc\/content\.xml:2: warning: the picture "gone\.png" was not found/);
  assert.match(book.warnings[1], /:3: warning: the picture "https:\/\/example\.org\/a\.png" is on the network/);
  assert.equal(book.warnings.length, 2);
  includes(book.text, 'gone.png A chart', 'A map');
  await assertValid(book);
});

test('repeats of a warning are folded', async () => {
  const { warnings } = await built('<img src="gone.png" alt=""/>'.repeat(3));
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /and 2 more like it/);
});

test('a reference may differ from its file in case, percent-encoding, slashes or composition', async () => {
  const files = { 'Pics/Marée haute.png': PNG };
  for (const name of [
    'pics/MARÉE HAUTE.PNG',
    'Pics/Mar%C3%A9e%20haute.png',
    'Pics\\Marée haute.png',
    'Pics/Mare\u0301e haute.png',
  ]) {
    const book = await built(`<img src="${name}" alt=""/>`, files);
    assert.deepEqual(book.warnings, []);
    assert.deepEqual(book.files['oebs/images/Pics/Marée_haute.png'], PNG);
  }
});

test('names that differ only by case, or hold #, % or another script, stay distinct and valid', async () => {
  const names = ['a.png', 'A.png', 'no#1.png', '100%.png', '潮.png'];
  const files = Object.fromEntries(names.map((name, index) => [name, Buffer.concat([PNG, Buffer.from([index])])]));
  const book = await built(names.map((name) => `<img src="${name}" alt=""/>`).join(''), files);
  const shown = [...book.html.matchAll(/src="\.\.\/([^"]+)"/g)].map(([, url]) =>
    book.files[`oebs/${decodeURIComponent(url)}`].at(-1),
  );
  assert.deepEqual(shown, [0, 1, 2, 3, 4]);
  await assertValid(book);
});

test('a picture whose extension lies gets its true type', async () => {
  includes(
    (await built('<img src="a.jpg" alt=""/>', { 'a.jpg': PNG })).opf,
    'href="images/a.jpg.png" media-type="image/png"',
  );
});

test('formats that readers may not show are embedded with a fallback, or attached', async () => {
  const book = await built(
    '<img src="a.bmp" alt="Bitmap"/><img src="b.tif" alt="Scan"/><img src="c.png" alt="Broken"/>',
    {
      'a.bmp': Buffer.concat([Buffer.from('BM1234'), Buffer.alloc(30)]),
      'b.tif': 'II*\0',
      'c.png': 'not a picture',
    },
  );
  includes(book.html, '<img src="../images/a.bmp" alt="Bitmap"/>', '<a href="../images/b.tif">b.tif</a>');
  includes(book.opf, 'media-type="image/bmp" fallback="images-a-bmp-svg"');
  includes(book.warnings.join('\n'), '"c.png" is damaged', 'readers cannot show "b.tif"');
  await assertValid(book);
});

test('a picture in a data URL becomes a file', async () => {
  const book = await built(`<img src="data:image/png;base64,${PNG.toString('base64')}" alt=""/>`);
  assert.deepEqual(book.files['oebs/images/embedded/picture-1.png'], PNG);
});

test('an SVG keeps its bytes, unless it holds a script', async () => {
  const svg = (inner) => `<svg xmlns="http://www.w3.org/2000/svg">\n<rect width="1" height='1'${inner}</svg>`;
  const book = await built('<img src="a.svg" alt=""/><img src="b.svg" alt=""/>', {
    'a.svg': svg('/>'),
    'b.svg': svg(' onclick="x()"/><script>x()</script>'),
  });
  assert.equal(book.read('images/a.svg'), svg('/>'));
  assert.doesNotMatch(book.read('images/b.svg'), /x\(\)/);
});

test('a linked web page is packed as text, so that it cannot run', async () => {
  includes(
    (await built('<p><a href="page.html">page</a></p>', { 'page.html': '<script>x()</script>' })).html,
    'href="../res/page.html.txt"',
  );
});

test('a linked file that a server would run is published as text', async () => {
  const names = ['a.php', 'b.PHP5', 'c.phtml', 'd.aspx', 'e.jsp', 'f.cgi', 'g.shtml', 'h.hta', 'web.config', 'i.html'];
  const links = [...names, 'j.pdf'].map((name) => `<a href="${name}">x</a>`).join('');
  const { files } = await built(`<p>${links}</p>`, Object.fromEntries([...names, 'j.pdf'].map((name) => [name, 'x'])));
  assert.deepEqual(
    Object.keys(files)
      .filter((name) => /^oebs\/res\/.*(?<!xhtml)$/.test(name))
      .sort(),
    [...names.map((name) => `${name}.txt`), 'j.pdf'].map((name) => `oebs/res/${name}`).sort(),
  );
});

test('a style sheet keeps what is not an address, and its own files wherever they are named', async () => {
  const kept = '@namespace svg url(http://www.w3.org/2000/svg); /* url(no.png) */ q { content: "url(no.png)" }';
  const css = `${kept}\np { color: red; background: url(gone.png); margin: 0 }
    @font-face { font-family: x; src: url('gone.woff') }
    h1 { background: image-set("a.png" 1x type("image/png"), URL( 'a\\2e png' ) 2x) }`;
  const { read, warnings } = await epub({
    'doc.xml': hdoc('', '<link rel="stylesheet" href="a.css"/>'),
    'a.css': css,
    'a.png': PNG,
  });
  assert.equal(
    read('css/a.css').replace(/\s+/g, ' '),
    `${kept} p { color: red; margin: 0 } h1 { background: image-set(url("../images/a.png") 1x type("image/png"), url("../images/a.png") 2x) }`,
  );
  assert.equal(warnings.length, 2);
});
