import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { manPages, refentry } from '../../../support/man.js';

test('names that differ only in case are a warning when they lead to different pages', async () => {
  const one = await manPages(refentry('', '', ['exit', 'Exit', 'EXIT']));
  assert.deepEqual([Object.keys(one.files).sort(), one.warnings], [['EXIT.1', 'Exit.1', 'exit.1'], []]);
  const two = await manPages(
    `<reference>${refentry('', '', ['exit'])}${refentry('', '', ['quit', 'Exit'])}</reference>`,
  );
  includes(two.warnings.join('\n'), 'Exit.1 and exit.1 are one file on Windows and macOS');
});
