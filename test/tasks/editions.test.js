import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optionsOfSite } from '../../dist/plugins/webhelp/format.js';
import { outputStem } from '../../dist/tasks/folders.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { readTree } from '../support/files.js';

function stems(names, isLibrary = false) {
  const inputs = names.map((name) => `/project/docs/${name}`);
  return inputs.map((input) => outputStem(input, inputs, isLibrary));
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
