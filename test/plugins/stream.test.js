import assert from 'node:assert/strict';
import { once } from 'node:events';
import path from 'node:path';
import { PassThrough, Transform } from 'node:stream';
import { test } from 'node:test';
import { src } from 'gulp';
import * as plugins from 'gulp-hdoc';
import gulpIf from 'gulp-if';
import replace from 'gulp-replace';
import Vinyl from 'vinyl';
import { assertValid, epubChain, includes, openEpub, run } from '../support/build.js';
import { archive, block, book, chapter, XI } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';

const source = (words) => archive(block(`<p>${words}</p><img src="a.png" alt="A"/>`), { 'a.png': PNG });
const three = () => folder({ 'a.hdoc': source('Flood a'), 'b.hdoc': source('Flood b'), 'c.hdoc': source('Flood c') });
const each = (change) =>
  new Transform({
    objectMode: true,
    transform: (file, _, done) => Promise.resolve(change(file)).then((result) => done(null, result)),
  });

/** Builds three books, with another plugin after the first `place` of ours. */
async function withPlugin(place, plugin) {
  const { files } = await run(three(), '*.hdoc', [plugins.unzipHdoc(), ...epubChain()].toSpliced(place, 0, plugin));
  return Promise.all(files.sort((a, b) => a.path.localeCompare(b.path)).map((file) => openEpub(file.contents)));
}

for (const place of [1, 2, 3, 4, 5]) {
  test(`gulp-replace after plugin ${place} shows in each book`, async () => {
    const books = await withPlugin(place, gulpIf(/\.x(ht)?ml$/, replace('Flood', 'Ebb')));
    assert.deepEqual(
      books.map((book) => book.text),
      ['One Ebb a', 'One Ebb b', 'One Ebb c'],
    );
  });

  test(`after plugin ${place}, files may be cloned, made anew, or overtaken by others`, async () => {
    const expected = (await withPlugin(place, new PassThrough({ objectMode: true }))).map((book) => book.bytes);
    const slow = each((file) => new Promise((resolve) => setTimeout(resolve, 60, file)));
    const anew = each((file) =>
      file.extname === '.png' ? new Vinyl({ base: file.base, path: file.path, contents: file.contents }) : file,
    );
    for (const plugin of [each((file) => file.clone()), anew, gulpIf(/\.png$/, slow)]) {
      assert.deepEqual(
        (await withPlugin(place, plugin)).map((book) => book.bytes),
        expected,
      );
    }
  });

  test(`a picture that is converted after plugin ${place} is still shown`, async () => {
    const gif = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkwBADs=', 'base64');
    const [book] = await withPlugin(
      place,
      gulpIf(
        /\.png$/,
        each((file) => Object.assign(file, { extname: '.gif', contents: gif })),
      ),
    );
    assert.deepEqual(book.files['oebs/images/a.gif'], gif);
    includes(book.html, 'src="../images/a.gif"');
    await assertValid(book);
  });
}

test('a heading or title that is changed in the chapters reaches the contents and the package', async () => {
  const [book] = await withPlugin(3, replace(/One|Tides/g, 'Seas'));
  includes(book.read('toc.xhtml'), '>Seas</a>');
  includes(book.opf, '>Seas</dc:title>');
});

test('a picture that a plugin drops is a missing picture', async () => {
  const [book] = await withPlugin(
    2,
    each((file) => (file.extname === '.png' ? undefined : file)),
  );
  includes(book.html, 'file-card missing');
});

test('the first book is out before the last has been read', async () => {
  const root = folder(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.hdoc`, source('x')])));
  const events = [];
  const note = (event) => each((file) => events.push(event) && file);
  await run(root, '*.hdoc', [note('in'), plugins.unzipHdoc(), ...epubChain(), note('out')]);
  assert.ok(events.indexOf('out') < events.lastIndexOf('in'), events.join());
});

test('with .pipe(), one reader can feed two writers', async () => {
  const read = src('a.hdoc', { cwd: three(), encoding: false }).pipe(plugins.unzipHdoc());
  const book = epubChain().reduce((stream, plugin) => stream.pipe(plugin), read);
  const [[first], [second]] = await Promise.all([once(book, 'data'), once(read.pipe(plugins.zipHdoc()), 'data')]);
  assert.deepEqual([first.relative, second.relative], ['a.epub', 'a.hdoc']);
  includes((await openEpub(first.contents)).html, 'Flood a', '../images/a.png');
});

test('plugins in the wrong order get an error that names the missing one', async () => {
  const { unzipHdoc, findRessources, splitSections, generateOpf, epubZip } = plugins;
  await assert.rejects(
    run(three(), 'a.hdoc', [unzipHdoc(), findRessources(), generateOpf()]),
    /generateOpf needs splitSections before it/,
  );
  await assert.rejects(
    run(three(), 'a.hdoc', [unzipHdoc(), findRessources(), splitSections(), epubZip()]),
    /epubZip needs generateOpf before it/,
  );
  await assert.rejects(
    run(three(), 'a.hdoc', [findRessources()]),
    /put unzipHdoc, unzipScar or docbookToHdoc before it/,
  );
});

test('every plugin refuses an unknown option by name, and an option of the wrong kind', () => {
  for (const plugin of Object.values(plugins)) assert.throws(() => plugin({ colour: 1 }), /has no option "colour"/);
  assert.throws(() => plugins.splitSections({ dept: 2 }), /did you mean "depth"/);
  assert.throws(() => plugins.splitSections({ depth: '2' }), /"depth" of splitSections must be a whole number/);
});

test('a file with no contents and nothing on disk passes through', async () => {
  const placeholder = new Vinyl({ path: path.join(folder(), 'none.hdoc') });
  const chain = [plugins.unzipHdoc(), ...epubChain()];
  const last = chain.reduce((stream, plugin) => stream.pipe(plugin));
  chain[0].end(placeholder);
  assert.deepEqual(await once(last, 'data'), [placeholder]);
});

test('two inputs with one name are an error, not an overwrite', async () => {
  const root = folder({ 'a.hdoc': source('x'), 'a.xml': block('<p>y</p>') });
  await assert.rejects(run(root, 'a.*', [plugins.unzipHdoc(), ...epubChain()]), /has the same name/);
});

test('a plugin before a reader sees the main file only, and after the reader or xmllint it sees all the text', async () => {
  const root = folder({
    'doc.xml': book(`<xi:include ${XI} href="one.xml"/>`),
    'one.xml': chapter('<para>Flood</para>'),
  });
  const textWith = async (...start) =>
    (await openEpub((await run(root, 'doc.xml', [...start, ...epubChain()])).files[0].contents)).text;
  const [ebb, read] = [() => replace('Flood', 'Ebb'), plugins.docbookToHdoc];
  includes(await textWith(ebb(), read()), 'Flood');
  includes(await textWith(read(), ebb()), 'Ebb');
  includes(await textWith(plugins.xmllint({ xinclude: true, noent: true }), ebb(), read()), 'Ebb');
});
