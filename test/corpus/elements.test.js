import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid } from '../support/build.js';
import {
  assertJudged,
  built,
  CHECK_OUTPUT,
  CORPUS,
  ELEMENT_SETS,
  filesIn,
  isForEpubcheck,
  outputOf,
  tool,
} from './corpus.js';

for (const set of ELEMENT_SETS) {
  test(`${set}: every book is valid, and 97% of them keep 99% of their text`, async (context) => {
    const sources = filesIn(set, '.xml');
    const output = await built('epub', path.join(CORPUS, set, '*.xml'), '--allow', CORPUS);
    const short = [];
    for (const [index, source] of sources.entries()) {
      const book = outputOf(output, source, '.epub');
      const verdict = await tool('python3', CHECK_OUTPUT, source, book, '--no-epubcheck', '--min-text', '99');
      assert.match(verdict.output, /broken links 0,/);
      if (verdict.status !== 0) short.push(verdict.output);
      await assertValid({ bytes: readFileSync(book) }).catch((error) => assert.fail(`${source}: ${error.message}`));
      if (isForEpubcheck(index)) await assertJudged(context, source, book, '--min-text', '0');
    }
    context.diagnostic(`${short.length} of ${sources.length} keep less than 99%\n${short.join('')}`);
    assert.ok(short.length <= sources.length * 0.03);
  });
}
