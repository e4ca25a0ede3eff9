import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

const letter = (term, meaning) =>
  `<glossdiv><title>${term[0]}</title><glossentry><glossterm>${term}</glossterm><glossdef><para>${meaning}</para></glossdef></glossentry></glossdiv>`;

test('the definitions of a glossary line up under all its letters', async () => {
  const made = await pdf(book(`<glossary>${letter('Ebb', 'Falling')}${letter('Springtide', 'Highest')}</glossary>`));
  assert.equal(made.word('Falling').left, made.word('Highest').left);
  assert.ok(made.word('Falling').left > made.word('Springtide').right);
});
