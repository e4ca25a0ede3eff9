import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { Transform } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { dest } from 'gulp';
import * as plugins from 'gulp-hdoc';
import gulpIf from 'gulp-if';
import { epubChain, openEpub, run } from '../support/build.js';
import { block, book, chapter, dokielSection } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';
import { zip } from '../support/zip.js';

const files = {
  'doc.xml': book(chapter('<para>Flood</para><graphic fileref="a.png"/>') + chapter('<para>Ebb</para>', 'Two')),
  'doc.scar': zip({ 'a.section': dokielSection('Top') }),
  'a.png': PNG,
};
const pages = () => [plugins.docbookToHdoc(), plugins.findRessources(), plugins.splitSections()];
const CHAINS = {
  EPUB: ['doc.xml', () => [plugins.docbookToHdoc(), ...epubChain()]],
  site: ['doc.xml', () => [...pages(), plugins.webhelpPages(), plugins.webhelpIndex()]],
  hdoc: ['doc.scar', () => [plugins.unzipScar(), plugins.assembleDokiel(), plugins.dokielToHdoc(), plugins.zipHdoc()]],
};

async function output(root, input, chain) {
  const { files: made } = await run(root, input, chain);
  return Object.fromEntries(made.map((file) => [file.relative, file.contents]));
}

const moving = (move) =>
  new Transform({
    objectMode: true,
    transform: (file, _, done) => done(null, Object.assign(file, { path: path.join(file.base, move(file.relative)) })),
  });

for (const [format, [input, chain]] of Object.entries(CHAINS)) {
  test(`dest() at any place in the chain leaves the ${format} as it is without`, async () => {
    const expected = await output(folder(files), input, chain());
    for (const place of chain().keys()) {
      // Apart from the source, inside the book's own folder, and for some of the files only.
      for (const phase of [
        (root) => dest(path.join(root, 'phase')),
        (root) => dest(path.join(root, 'doc')),
        (root) => gulpIf(/\.png$/, dest(path.join(root, 'phase'))),
      ]) {
        const root = folder(files);
        assert.deepEqual(await output(root, input, chain().toSpliced(place, 0, phase(root))), expected);
      }
    }
  });
}

test('a film too large to hold in memory comes through dest() whole', async () => {
  const film = randomBytes(17_000_000);
  const root = folder({ 'doc.xml': block('<video src="v.mp4"/>'), 'v.mp4': film });
  const chain = [plugins.unzipHdoc(), ...epubChain()].toSpliced(2, 0, dest(path.join(root, 'phase')));
  const made = await output(root, 'doc.xml', chain);
  assert.ok((await openEpub(await buffer(made['doc.epub']))).files['oebs/video/v.mp4'].equals(film));
});

test('a site that is moved as a whole is indexed in its new place', async () => {
  const [input, chain] = CHAINS.site;
  const expected = Object.entries(await output(folder(files), input, chain()));
  for (const move of [(name) => path.relative('doc', name), (name) => path.join('v2', name)]) {
    assert.deepEqual(
      await output(folder(files), input, chain().toSpliced(4, 0, moving(move))),
      Object.fromEntries(expected.map(([name, bytes]) => [move(name), bytes])),
    );
  }
});

test('a file that is moved out of its book is an error, not a broken EPUB', async () => {
  const astray = moving((name) => (name.endsWith('.png') ? 'a.png' : name));
  await assert.rejects(
    output(folder(files), 'doc.xml', CHAINS.EPUB[1]().toSpliced(3, 0, astray)),
    /doc\.xml: a plugin moved a file out of the book, to \.\.\/a\.png; keep it under doc\//,
  );
});
