import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { zipHdoc } from 'gulp-hdoc';
import { DOCBOOK, HDOC, markup } from '../support/any-markup.js';
import { assertValid, build, epub, textOf } from '../support/build.js';
import { archive, block, book, hdoc } from '../support/documents.js';
import { PNG } from '../support/files.js';
import { inBoth } from '../support/processors.js';
import { settings } from '../support/property.js';
import { indexOfTexts } from '../support/search.js';

async function assertWhole(result, words) {
  const pages = Object.keys(result.files).filter((name) => name.endsWith('.xhtml'));
  const text = pages.map((name) => textOf(String(result.files[name]))).join(' ');
  assert.deepEqual(
    words.filter((word) => !text.includes(word)),
    [],
  );
  for (const name of pages) {
    for (const [, file, id] of String(result.files[name]).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)) {
      const target = result.files[file ? path.posix.join(path.posix.dirname(name), decodeURIComponent(file)) : name];
      assert.ok(target && (!id || String(target).includes(` id="${id}"`)), `${name} links to ${file}#${id}`);
    }
  }
  await assertValid(result);
}

for (const [kind, tags, wrap] of [
  ['hdoc', HDOC, hdoc],
  ['DocBook', DOCBOOK, book],
]) {
  test(`any ${kind} tree gives a valid book, with all its text and every link resolved`, () =>
    fc.assert(
      fc.asyncProperty(markup(tags), async ({ text, words }) =>
        assertWhole(await epub({ 'doc.xml': wrap(text), 'a.png': PNG }), words),
      ),
      settings(40),
    ));

  test(`any ${kind} tree keeps its text in an hdoc, which a second trip leaves as it is`, () =>
    fc.assert(
      fc.asyncProperty(markup(tags), async ({ text, words }) => {
        const pack = async (files) => (await build(files, [zipHdoc()])).files[0].contents;
        const first = await pack({ 'doc.xml': wrap(text), 'a.png': PNG });
        assert.ok((await pack({ 'doc.hdoc': first })).equals(first));
        await assertWhole(await epub({ 'doc.hdoc': first }), words);
      }),
      settings(20),
    ));
}

test('the interpreter gives the same book as SaxonJS', () => {
  const property = fc.asyncProperty(markup(DOCBOOK), async ({ text }) => {
    const files = { 'doc.xml': book(text), 'a.png': PNG };
    const [ours, theirs] = await inBoth(() => epub(files));
    assert.equal(ours.html, theirs.html);
  });
  return fc.assert(property, settings(40));
});

test('any string is a query', async () => {
  const index = await indexOfTexts(['spring tide 潮汐', 'c++ $PATH']);
  const piece = fc.oneof(
    fc.constantFrom('(', ')', '"', '-', ' ', ' AND ', ' OR ', 'NOT ', 'tide', '潮', '__proto__', '\\', '*', '$'),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (pieces) => {
    for (const title of await index.titles(pieces.join(''))) assert.match(title, /^[AB]$/);
  });
  await fc.assert(property, settings(500));
});

test('a cut or corrupted archive gives the same book, a warning or one line of error', async () => {
  const whole = archive(block('<p>Flood</p><img src="a.png" alt="A"/>'), { 'a.png': PNG });
  const { html } = await epub({ 'doc.hdoc': whole });
  const position = fc.nat(whole.length - 1);
  const damage = fc.oneof(
    position.map((end) => whole.subarray(0, end)),
    fc.tuple(position, fc.nat(255)).map(([at, byte]) => Buffer.from(whole).fill(byte, at, at + 1)),
  );
  const property = fc.asyncProperty(damage, (bytes) =>
    epub({ 'doc.hdoc': bytes }).then(
      (result) => assert.ok(result.html === html || result.warnings.length > 0),
      (error) => assert.match(error.stack, /^[^\n]*doc\.hdoc[^\n]*: [^\n]+$/),
    ),
  );
  await fc.assert(property, settings(200));
});
