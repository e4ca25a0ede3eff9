import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { readingsIn, SPYING } from '../support/readings.js';

test('a small book is built in the main thread', async () => {
  const root = project({ ...SPYING.files, 'in/a.xml': book(chapter('')) }, { input: 'in/a.xml', jobs: 4 });
  assert.equal((await start(root, gulpCommand(['epub']), SPYING.env).finished).status, 0);
  assert.deepEqual(readingsIn(root), [{ thread: 0, name: 'a.xml' }]);
});

test('--jobs takes a number from 1 up', async () => {
  const { status, output } = await gulp(project({ 'a.xml': book('') }), 'epub', '--input', 'a.xml', '--jobs', '0');
  assert.equal(status, 1);
  includes(output, '"jobs" is 0; give 1 or more');
});
