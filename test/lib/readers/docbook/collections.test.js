import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../../../support/build.js';
import { article } from '../../../support/docbook.js';
import { folder } from '../../../support/files.js';

const entry = (term, text = '') =>
  `<glossentry id="g-${term}"><glossterm>${term}</glossterm><glossdef><para>${text}</para></glossdef></glossentry>`;
const TERMS = `<glossary><glossdiv><title>A–F</title>${entry('ebb', 'ends at <glossterm>slack</glossterm>')}${entry('flood')}</glossdiv>
  <glossdiv><title>N</title>${entry('neap')}</glossdiv><glossdiv><title>S</title>${entry('slack')}${entry('spring')}</glossdiv></glossary>`;
const USES =
  '<para><firstterm baseform="ebb">Ebbs</firstterm> <glossterm linkend="g-spring">big</glossterm><glossterm os="mac">neap</glossterm></para>';
const withGlossary = (dummy) => article(`${USES}<glossary role="auto">${dummy}</glossary>`);

test('an automatic glossary has the terms that the text and their definitions use', async () => {
  const params = { 'glossary.collection': 'terms.xml', 'profile.os': 'linux' };
  const flat = await epub({ 'doc.xml': withGlossary(entry('dummy')), 'terms.xml': TERMS }, { params });
  assert.deepEqual([flat.text, ...flat.warnings], ['Ebbs big Glossary ebb ends at slack slack spring']);
  const divided = await epub(
    { 'doc.xml': withGlossary(`<glossdiv>${entry('dummy')}</glossdiv>`), 'terms.xml': TERMS },
    { params },
  );
  assert.equal(divided.text, 'Ebbs big Glossary A–F ebb ends at slack S slack spring');
});

test('a glossary with no collection is a warning, and a collection that is absent an error', async () => {
  includes((await epub(withGlossary(entry('spring')))).warnings[0], 'set the parameter glossary.collection');
  await assert.rejects(
    epub(withGlossary(''), { params: { 'glossary.collection': 'gone.xml' } }),
    /"gone\.xml" was not found; correct the parameter glossary\.collection/,
  );
});

test('an empty bibliography entry comes from the collection, wherever that is', async () => {
  const shelf = folder({
    'all.xml': '<bibliography><bibliomixed id="a"><abbrev>Ash</abbrev>The Book of Knots</bibliomixed></bibliography>',
  });
  const result = await epub(
    article(
      '<para><xref linkend="a"/></para><bibliography><bibliomixed id="a"/>\n<biblioentry id="b"/></bibliography>',
    ),
    {
      params: { 'bibliography.collection': path.join(shelf, 'all.xml') },
    },
  );
  assert.equal(result.text, '[Ash] Bibliography [Ash] The Book of Knots [b]');
  assert.deepEqual(result.warnings, [
    'doc.xml:2: warning: the bibliography entry "b" is empty; add it to the collection',
  ]);
});
