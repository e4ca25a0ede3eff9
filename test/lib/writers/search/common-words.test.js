import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexOfTexts, searcher } from '../../../support/search.js';

/** Where `ebb` stands takes up more than a query may load, and so do `flood` and `swell` together. */
const { files } = await indexOfTexts(
  Array.from({ length: 26 }, (_, page) => {
    const rare = { 3: 'neap ebb', 24: 'neap ebb', 25: 'neap slack' }[page] ?? '';
    return `${'ebb ebb flood swell '.repeat(4000)} ${rare}`;
  }),
);

test('a phrase with a very common word is found in all the book, from little of the index', async () => {
  const index = searcher(files);
  const { isShort } = await index.engine.search('"neap ebb"');
  const bytes = [...index.loaded].reduce((sum, name) => sum + files[`assets/search/${name}`].length, 0);
  assert.ok(bytes < 30_000, String(bytes));
  assert.deepEqual([isShort, (await index.titles('"neap ebb"')).sort()], [false, ['D', 'Y']]);
});

test('a common word is found on every page that has it', async () => {
  const { pages, isShort } = await searcher(files).engine.search('flood');
  assert.deepEqual([pages.length, isShort], [26, false]);
});

test('a word that is too common to load is looked for in a part of the book, and the results say so', async () => {
  const { pages, isShort } = await searcher(files).engine.search('ebb');
  assert.ok(isShort && pages.length > 10 && pages.length < 26, String(pages.length));
});

test('when the words of a query are too much together, the commonest is passed over, unless AND asks for it', async () => {
  const { engine } = searcher(files);
  const [plain, strict] = [await engine.search('slack flood swell'), await engine.search('slack AND flood AND swell')];
  assert.deepEqual([plain.terms.length, plain.isShort, strict.terms.length, strict.isShort], [2, true, 3, false]);
});
