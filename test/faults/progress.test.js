import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { gulpCommand, start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { kitProject } from '../support/kit.js';

const SLOW = `formats: [format('slow', 'NAME.txt', {
  write: (book) => new Promise((resolve) => setTimeout(resolve, book.name === 'b' ? 2500 : 0, 'done')),
})]`;
const slowProject = () => kitProject(SLOW, { 'docs/a.xml': book(chapter('')), 'docs/b.xml': book(chapter('')) });

async function printed(command) {
  const running = start(slowProject(), command, { TERM: 'xterm' });
  assert.equal((await running.finished).status, 0, running.whole);
  return running.whole;
}

const inTerminal = (command) => ['script', '-qec', command.map((word) => `'${word}'`).join(' '), '/dev/null'];
const ERASE = '\r\x1b[K';

describe('long work', { concurrency: true }, () => {
  test('gets a rare plain line in a log', async () => {
    const output = await printed(gulpCommand(['slow']));
    const lines = output.match(/progress: .*/g);
    assert.match(lines[0], /^progress: docs\/[ab]\.xml: \w+.* \([01] of 2 documents done\)$/);
    assert.ok(lines.length < 3, output);
    assert.ok(!output.includes('\r') && !output.includes('\x1b'));
  });

  test('keeps to one line of a terminal, which is erased before the next message', {
    skip: process.platform !== 'linux',
  }, async () => {
    const parts = (await printed(inTerminal(gulpCommand(['slow'])))).split(ERASE);
    assert.match(
      parts.findLast((part) => part.startsWith('docs/')),
      /^docs\/b\.xml: [^\n]* \(1 of 2 documents done\)\r$/,
    );
    assert.match(parts.at(-1), /^\S+ build\/b\.txt: .*Finished/s);
  });

  test('shows nothing under --silent', { skip: process.platform !== 'linux' }, async () => {
    assert.equal(await printed(inTerminal(gulpCommand(['slow', '--silent']))), '');
  });
});
