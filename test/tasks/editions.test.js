import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optionsOfSite } from '../../dist/plugins/webhelp/format.js';
import { outputStem } from '../../dist/tasks/folders.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { readTree } from '../support/files.js';

function stems(names, isLibrary = false, naming = {}) {
  const inputs = names.map((name) => `/project/docs/${name}`);
  return inputs.map((input) => outputStem(input, inputs, isLibrary, naming));
}

test('translations and versions keep only the folders that tell them apart', () => {
  assert.deepEqual(stems(['C/src/m.xml', 'pt_BR/src/m.xml', 'C/faq.xml']), ['C/m', 'pt_BR/m', 'faq']);
  assert.deepEqual(stems(['v1.2/en/m.xml', 'latest/en/m.xml', 'latest/de/m.xml']), [
    'v1.2/en/m',
    'latest/en/m',
    'latest/de/m',
  ]);
});

test('other books of one name get their folders only in a library, and never two from one folder', () => {
  const books = ['admin/index.xml', 'user/index.xml'];
  assert.throws(() => stems(books), /admin\/index\.xml has the same name.*--library/);
  assert.deepEqual(stems(books, true), ['admin/index', 'user/index']);
  assert.throws(() => stems(['en/m.xml', 'en/m.hdoc'], true), /has the same name/);
});

test('books that are all called index can be named after their folders, and keep their editions', () => {
  const byFolder = (names) => stems(names, false, { nameAfterFolder: true });
  assert.deepEqual(byFolder(['admin/index.xml', 'user/en/index.xml', 'user/de/index.xml']), [
    'admin',
    'en/user',
    'de/user',
  ]);
  assert.deepEqual(byFolder(['en/user/index.xml', 'de/user/index.xml']), ['en/user', 'de/user']);
  assert.throws(() => byFolder(['user/a.xml', 'user/b.xml']), /same output; move one or build them apart$/);
  assert.throws(() => stems(['a/doc/index.xml', 'b/doc/index.xml']), /same output; rename one, /);
});

test('a clash of names suggests the flag that mends it, and the books then link to each other by their folders', async () => {
  const linking = (other) =>
    book(chapter(`<para id="p"><olink targetdoc="${other}" targetptr="p">there</olink></para>`));
  const root = project(
    { 'guide/index.docbook': linking('manual'), 'manual/index.docbook': linking('guide') },
    { input: '*/index.docbook' },
  );
  assert.match(
    (await gulp(root, 'webhelp')).output,
    /has the same name, and so the same output; pass --name-after-folder, /,
  );
  const { status, output } = await gulp(
    root,
    'webhelp',
    'epub',
    '--series',
    '--name-after-folder',
    '--strict',
    '--download',
    'epub',
  );
  assert.equal(status, 0, output);
  const files = readTree(`${root}/build`);
  for (const name of ['guide.epub', 'manual.epub', 'guide/download/guide.epub']) assert.ok(name in files, name);
  assert.match(String(files['guide/one.html']), /href="..\/manual\/one.html#p"/);
});

test('an original beside its translations is named by its own language, with no library too', async () => {
  const root = project({
    'docs/m.xml': book(chapter(''), 'lang="de"'),
    'docs/fr/m.xml': book(chapter(''), 'lang="fr"'),
  });
  assert.equal((await gulp(root, 'webhelp', '--input', 'docs')).status, 0);
  assert.match(
    String(readTree(`${root}/build`)['fr/m/one.html']),
    /<a href="\.\.\/\.\.\/m\/index\.html" dir="auto">Deutsch</,
  );
});

test('a wrong site URL is refused by name before a site’s folder is added to it', () => {
  assert.throws(() => optionsOfSite({ siteUrl: 'example.org' }, 'en/m'), /"example.org"; give a whole address/);
});
