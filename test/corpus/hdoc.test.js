import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folder, REPO, readTree } from '../support/files.js';
import { unzip, zip } from '../support/zip.js';
import { assertJudged, BOOKS, built, CORPUS, HDOCS, outputOf, REFERENCES, tool } from './corpus.js';

const guide = path.join(folder({ 'guide.scar': zip(readTree(path.join(REPO, 'samples/guide'))) }), 'guide.scar');
const sources = [guide, REFERENCES, ...HDOCS, ...Object.values(BOOKS)];
const first = built('hdoc', sources);
const bytesOf = (output, source) => readFileSync(outputOf(output, source, '.hdoc'));

test('jing accepts the container and the content of every hdoc that is written', async () => {
  const output = await first;
  const unpacked = await Promise.all(sources.map(async (source) => folder(await unzip(bytesOf(output, source)))));
  for (const [grammar, file] of [
    ['hdoc1-container.rng', 'META-INF/container.xml'],
    ['hdoc1-xhtml.rng', 'content.xml'],
  ]) {
    const { status, output: faults } = await tool(
      'jing',
      path.join(CORPUS, 'hdoc-schema', grammar),
      ...unpacked.map((root) => path.join(root, file)),
    );
    assert.equal(status, 0, faults);
  }
});

test('a second trip gives the same bytes', async () => {
  const second = await built('hdoc', path.join(await first, '*.hdoc'));
  for (const source of sources) assert.ok(bytesOf(second, source).equals(bytesOf(await first, source)), source);
});

test('an hdoc keeps the text of its source', async (context) => {
  const checked = sources.filter((source) => source !== BOOKS.dictionary);
  const output = await first;
  const books = await built(
    'epub',
    checked.map((source) => outputOf(output, source, '.hdoc')),
  );
  for (const source of checked) await assertJudged(context, source, outputOf(books, source, '.epub'), '--no-epubcheck');
});

test('hdoc to hdoc keeps every resource', async () => {
  for (const source of HDOCS) {
    const packed = await unzip(bytesOf(await first, source));
    const resources = Object.entries(await unzip(readFileSync(source))).filter(
      ([name]) => !/^(__MACOSX|META-INF|content\.xml|mimetype|\.DS_Store)|\/$/.test(name),
    );
    for (const [name, bytes] of resources) assert.ok(packed[name]?.equals(bytes), `${source}: ${name}`);
  }
});

test('the samples pass check-output as books and as sites', async (context) => {
  const tides = path.join(folder({ 'tides.hdoc': zip(readTree(path.join(REPO, 'samples/tides'))) }), 'tides.hdoc');
  const samples = [guide, tides, path.join(REPO, 'samples/manual/manual.xml')];
  const [books, sites] = [await built('epub', samples), await built('webhelp', samples)];
  for (const sample of samples) {
    await assertJudged(context, sample, outputOf(books, sample, '.epub'));
    await assertJudged(context, sample, outputOf(sites, sample));
  }
});
