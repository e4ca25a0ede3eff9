import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import Vinyl from 'vinyl';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { settleLanguage } from '../../dist/lib/book/hdoc/language.js';
import { openPublication } from '../../dist/lib/book/publication/reader.js';
import { unzip } from '../support/zip.js';
import { ELEMENT_SETS, filesIn, HDOCS } from './corpus.js';

async function guessed(root) {
  const book = openPublication(new Vinyl({ path: root.file }), {});
  await settleLanguage(book, root, undefined);
  return book.facts.lang;
}

for (const set of [...ELEMENT_SETS, 'docbook/projects/systemd/man']) {
  test(`${set}: with its language removed, no English page is taken for another language`, async (context) => {
    const files = filesIn(set, '.xml');
    const wrong = [];
    for (const file of files) {
      const root = parseXml(readFileSync(file), file);
      const declared = (root.attrs.lang ?? root.attrs['xml:lang'] ?? 'en').slice(0, 2);
      const lang = await guessed(root);
      // A page that only tests generated text says that it is in another language, but is written in English.
      if (lang !== declared && lang !== 'en') wrong.push(`${path.basename(file)}: ${lang}`);
    }
    context.diagnostic(`${files.length} pages`);
    assert.deepEqual(wrong, []);
  });
}

test('the French hdocs are found, and no others', async () => {
  const french = [];
  for (const file of HDOCS) {
    const content = (await unzip(readFileSync(file)))['content.xml'];
    if ((await guessed(parseXml(content, file))) === 'fr') french.push(path.basename(file));
  }
  assert.deepEqual(french, ['dokiel.hdoc', 'sample02.hdoc', 'sample02_ref.hdoc']);
});
