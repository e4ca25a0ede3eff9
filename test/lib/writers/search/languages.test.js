import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexOfTexts } from '../../../support/search.js';

test('a query can do without the small words of its language', async () => {
  assert.deepEqual(await (await indexOfTexts(['przypływ'], 'pl')).titles('gdzie jest przypływ'), ['A']);
});

test('a Bulgarian word whose stem changes a letter is found', async () => {
  assert.deepEqual(await (await indexOfTexts(['речници'], 'bg')).titles('речникът '), ['A']);
});

test('in a large index, a word is found through a stem that has lost its prefix', async () => {
  const filler = Array.from({ length: 6000 }, (_, index) => `kata${index}`).join(' ');
  const index = await indexOfTexts(['membaca', 'dibaca', filler], 'id');
  assert.ok(index.engine.manifest.words.length > 2);
  for (const query of ['baca ', 'dibaca ']) assert.deepEqual((await index.titles(query)).sort(), ['A', 'B'], query);
});

test('Arabic and Hebrew are found without their vowel marks, and Persian from an Arabic keyboard', async () => {
  const pairs = { ar: ['الْقَمَرُ', 'القمر'], he: ['שָׁלוֹם', 'שלום'], fa: ['کلید', 'كليد'] };
  for (const [lang, [written, typed]] of Object.entries(pairs))
    assert.deepEqual(await (await indexOfTexts([written], lang)).titles(`"${typed}"`), ['A'], lang);
});
