import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { newestFirst } from '../../dist/lib/writers/webhelp/versions.js';
import { optionsOfSite } from '../../dist/plugins/webhelp/format.js';
import { outputStem } from '../../dist/tasks/folders.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { readTree, write } from '../support/files.js';

function stems(names, isLibrary = false, naming = {}) {
  const inputs = names.map((name) => `/project/docs/${name}`);
  return inputs.map((input) => outputStem(input, inputs, isLibrary, { readers: [], ...naming }));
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

test('versions are listed from the newest release down, and then what is not released', () => {
  const versions = ['', 'stable', 'latest', '10', 'v9.x', '9.10', 'release-9.6', '9', '11-rc1', '11-beta2', 'dev'];
  const sorted = versions
    .toSorted()
    .map((version) => ({ version }))
    .sort(newestFirst);
  assert.deepEqual(
    sorted.map(({ version }) => version),
    versions,
  );
});

const EDITIONS = Object.fromEntries(['9/en', '10/de', '10/en'].map((name) => [`${name}/m.xml`, book(chapter(''))]));
const AT_URL = ['webhelp', '--input', '*/*/m.xml', '--site-url', 'https://example.org/docs/'];
const read = (root, name) => readFileSync(`${root}/build/${name}`, 'utf8');
const linksIn = (page, part) => new RegExp(`<${part}.*?</ul>`, 's').exec(page)?.[0].match(/[^/"]+\/\w+(?=\/m\/index)/g);

test('a library and its 404 page lead to the newest version in its language, and offer all', async () => {
  const root = project(EDITIONS);
  await gulp(root, ...AT_URL, '--library', 'All');
  for (const name of ['index.html', '404.html'])
    assert.deepEqual(linksIn(read(root, name), 'ul class="cards"'), ['10/en', '10/de', '10/en', '9/en']);
});

test('editions with no library get a 404 page, which clean removes, unless the user has their own', async () => {
  const root = project({ ...EDITIONS, 'own/404.html': 'given' });
  await gulp(root, ...AT_URL);
  assert.match(read(root, '404.html'), /class="call-to-action" href="\/docs\/10\/en\/m\/index\.html"/);
  await gulp(root, ...AT_URL, '--site-file', 'own/.');
  assert.equal(read(root, '404.html'), 'given');
  await gulp(root, 'clean');
  assert.ok(!existsSync(`${root}/build`));
  write(root, { 'build/404.html': 'placed' });
  assert.equal((await gulp(root, ...AT_URL)).status, 0);
  assert.equal(read(root, '404.html'), 'placed');
});

test('an edition that fails is offered only while its earlier site is there', async () => {
  const root = project({ ...EDITIONS, '10/en/m.xml': '<book>', '9/en/m.xml': book(chapter('<xref linkend="no"/>')) });
  const offered = () => [
    linksIn(read(root, '9/en/m/one.html'), 'details'),
    linksIn(read(root, 'index.html'), 'ul class="cards"'),
  ];
  const { status, output } = await gulp(root, ...AT_URL, '--library', 'All');
  assert.deepEqual([status, output.match(/warning: /g).length], [1, 1], output);
  assert.deepEqual(offered(), [['10/de'], ['10/de', '10/de', '9/en']]);
  await gulp(write(root, EDITIONS), ...AT_URL, '--library', 'All');
  const again = await gulp(write(root, { '10/en/m.xml': '<book>' }), ...AT_URL, '--library', 'All');
  assert.match(again.output, /10\/en\/m\.xml: notice: its site stays as it was last built/);
  assert.deepEqual(offered(), [
    ['10/de', '10/en'],
    ['10/en', '10/de', '10/en', '9/en'],
  ]);
});
