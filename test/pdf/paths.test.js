import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

/** The lines of a narrow page on which some words come at many places in the line. */
async function linesWith(words) {
  const paragraphs = Array.from({ length: 40 }, (_, index) => `<para>${'a '.repeat(index)}${words} is it.</para>`);
  const made = await pdf(book(chapter(paragraphs.join(''))), { paper: 'A6' });
  return made.pages.join('\n').split('\n');
}
const endingIn = (lines, pattern) => lines.filter((line) => pattern.test(line));

test('a path or a file’s name in plain text gets no hyphen that a reader would type', async () => {
  for (const words of [
    '/usr/documentation/internationalization',
    'internationalization.conf',
    'internationalization_level',
  ])
    assert.deepEqual(endingIn(await linesWith(words), /\xad$/), []);
});

test('a word beside a path is still divided', async () => {
  assert.notDeepEqual(
    endingIn(await linesWith('/a/b internationalization internationalization internationalization'), /\xad$/),
    [],
  );
});

test('no line ends with the slash that starts a path', async () => {
  for (const words of [
    '/configuration/a',
    '<filename>/configuration/a</filename>',
    '<filename>~/configuration</filename>',
  ])
    assert.deepEqual(endingIn(await linesWith(words), / [~.]*\/$/), []);
});
