import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readTree } from '../support/files.js';
import { compareCopies } from '../support/markdown.js';
import { BOOKS, built, CORPUS } from './corpus.js';

for (const [source, ...flags] of [
  [BOOKS.lfs],
  [BOOKS['pocket-linux']],
  [path.join(CORPUS, 'dokiel/energie-locale'), '--root', 'guide-coordinateur-Web.pub'],
  [path.join(CORPUS, 'opale/atelier'), '--root', 'support_web_aerospatial.publi'],
])
  test(`the Markdown of ${path.relative(CORPUS, source)} has its words, listings, cells and links`, async (context) => {
    const output = await built('webhelp', source, '--llms', ...flags);
    const site = readdirSync(output).find((name) => !name.startsWith('.'));
    const { counts, faults, stray } = compareCopies(readTree(path.join(output, site)));
    context.diagnostic(JSON.stringify({ ...counts, stray: stray.length }));
    assert.ok(counts.words > 1000 && counts.links > counts.pages);
    assert.deepEqual(Object.values(faults).flat(), []);
    // All that Markdown adds is what a browser draws: a list's letters, a zone's number, and the dash after a label.
    assert.deepEqual(
      stray.filter((word) => !/: ([a-z]|\d+|[.–]|i+)$/i.test(word)),
      [],
    );
  });
