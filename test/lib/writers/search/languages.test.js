import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexOfTexts } from '../../../support/search.js';

test('a query can do without the small words of its language', async () => {
  assert.deepEqual(await (await indexOfTexts(['przypływ'], 'pl')).titles('gdzie jest przypływ'), ['A']);
});

test('a Bulgarian word whose stem changes a letter is found', async () => {
  assert.deepEqual(await (await indexOfTexts(['речници'], 'bg')).titles('речникът '), ['A']);
});
