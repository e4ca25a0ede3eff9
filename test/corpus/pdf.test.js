import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gulp } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { openPdf, strayWords } from '../support/pdf.js';
import { assertConform } from '../support/verapdf.js';
import { BOOKS, CORPUS, HDOCS, REFERENCES, tool } from './corpus.js';

/** The files that say they are PDF/UA-1. */
const claimed = [];

/** Builds some inputs, and gives their PDFs once it is seen that Typst had nothing to say and no word left its page. */
async function typeset(...flags) {
  const output = folder();
  const result = await gulp(REPO, 'pdf', '--output', output, ...flags);
  assert.equal(result.status, 0, result.output.slice(-3000));
  assert.doesNotMatch(result.output, /Typst/);
  const files = readdirSync(output, { recursive: true })
    .filter((name) => name.endsWith('.pdf'))
    .map((name) => path.join(output, name));
  // A cover has margins of its own.
  for (const file of files) {
    const made = openPdf(file);
    assert.deepEqual(
      strayWords(made).filter(({ page }) => page > 1),
      [],
      file,
    );
    if (made.claim() === 'ua-1') claimed.push(file);
    else assert.match(result.output, /:\d+: notice: .* so the file is not PDF\/UA-1/, file);
  }
  return files;
}

// Each of the two largest books takes as long as all the others.
const LARGEST = process.env.HDOC_COMPARE_EVERY === '1' ? [] : ['bash-guide', 'dictionary'];
const books = Object.entries(BOOKS).filter(([name]) => !LARGEST.includes(name));

for (const [name, input] of books) {
  test(`the PDF of ${name} has the words that DocBook XSL shows`, async (context) => {
    const [file] = await typeset('--input', input);
    assert.ok(claimed.includes(file));
    // Poppler drops a hyphen that ends a line, and one address with a hyphen stands in most entries of the dictionary.
    const limits = ['--max-missing', name === 'dictionary' ? '1' : '0.3', '--max-extra', '100'];
    const { status, output } = await tool('python3', path.join(CORPUS, '../tools/compare-xsl'), file, input, ...limits);
    assert.equal(status, 0, output);
    context.diagnostic(output.trim().split('\n').at(-1));
  });
}

test('each hdoc becomes a PDF', async () => {
  const inputs = [...HDOCS, REFERENCES, path.join(CORPUS, 'opale/self-test.scar')];
  assert.equal((await typeset(...inputs.flatMap((input) => ['--input', input]))).length, inputs.length);
});

for (const [workspace, root, count] of [
  ['dokiel/energie-locale', '*.pub', 3],
  ['opale/atelier', '*.publi', 4],
  ['opale/blogue', '*.publi', 4],
  ['opale/fusees', '*.publi', 1],
  ['opale/quizzes.scar', '*.quiz', 4],
]) {
  test(`each publication of ${workspace} becomes a PDF`, async () => {
    assert.equal((await typeset('--input', path.join(CORPUS, workspace), '--root', root)).length, count);
  });
}

test('veraPDF passes each of those PDFs that claims PDF/UA-1', async (context) => {
  assert.deepEqual(new Set(await assertConform(claimed)), new Set(['PDF/UA-1']));
  context.diagnostic(`${claimed.length} files`);
});
