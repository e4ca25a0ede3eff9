import assert from 'node:assert/strict';
import { watch } from 'node:fs';
import { test } from 'node:test';
import * as plugins from 'gulp-hdoc';
import { build } from '../../support/build.js';
import { folder, write } from '../../support/files.js';

const book = (second, title = 'Two') => `<book lang="en"><title>Tides</title>
  <chapter id="one"><title>One</title><para>See <xref linkend="two"/>.</para></chapter>
  <chapter id="two"><title>${title}</title><para>${second}</para></chapter>
  <chapter id="three"><title>Three</title><para>Ebb.</para></chapter></book>`;

/** The chapters whose text went through the passes again, when the second of two versions was built. */
async function madeAgain(before, after) {
  const root = folder();
  const paragraphs = async (text) => {
    const chain = [plugins.findRessources(), plugins.splitSections()];
    const { files } = await build({ 'doc.xml': text }, chain, { root: write(root, { 'doc.xml': text }) });
    const chapters = files.filter(({ publication }) => publication.role === 'chapter');
    const sectionOf = (file) => file.publication.book().tree(file).children[1].children[0];
    return new Map(chapters.map((file) => [file.stem, sectionOf(file).children[1].attrs]));
  };
  const [old, now] = [await paragraphs(before), await paragraphs(after)];
  return [...now.keys()].filter((name) => now.get(name) !== old.get(name));
}

async function watching(work) {
  const watcher = watch(folder());
  await work().finally(() => new Promise((resolve) => watcher.once('close', resolve).close()));
}

test('a process that watches nothing keeps nothing', async () => {
  assert.deepEqual(await madeAgain(book('Flow.'), book('Flow.')), ['one', 'two', 'three']);
});

test("under a watcher of the user's own, a new line of text costs only its chapter", () =>
  watching(async () =>
    assert.deepEqual(await madeAgain(book('Flow.'), book('Flow.\n<emphasis>Fast.</emphasis>')), ['two']),
  ));

test('a new title also costs the chapters that quote it', () =>
  watching(async () => assert.deepEqual(await madeAgain(book('Flow.'), book('Flow.', 'Second')), ['one', 'two'])));
