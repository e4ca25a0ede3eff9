import assert from 'node:assert/strict';
import { readFileSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gulpCommand, project, start } from '../support/cli.js';
import { block } from '../support/documents.js';

test('a 500 MB video is streamed into an hdoc, and out of it into a book and a course, in under 300 MB', async () => {
  const root = project({
    'doc.xml': block('<video src="v.mp4"/>'),
    'v.mp4': '',
    'peak.cjs': "process.on('exit', () => require('fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)))",
  });
  truncateSync(path.join(root, 'v.mp4'), 500_000_000);
  for (const [task, input, ending = task] of [
    ['hdoc', 'doc.xml'],
    ['epub', 'build/doc.hdoc'],
    ['scorm', 'build/doc.hdoc', 'scorm.zip'],
  ]) {
    const { status, output } = await start(root, gulpCommand([task, '--input', input], ['--require', './peak.cjs']))
      .finished;
    assert.equal(status, 0, output);
    assert.ok(statSync(path.join(root, `build/doc.${ending}`)).size > 500_000_000);
    assert.ok(
      Number(readFileSync(path.join(root, 'peak'))) < 300_000,
      `${task} took ${readFileSync(path.join(root, 'peak'))} kB`,
    );
  }
});
