import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes, openEpub } from '../support/build.js';
import { gulp } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { assertJudged, BOOKS, built, CORPUS, DOCBOOK_XSL, outputOf, tool } from './corpus.js';

const PROJECTS = path.join(CORPUS, 'docbook/projects');

async function assertSameWords(context, output, source, ...flags) {
  const { status, output: verdict } = await tool(
    'python3',
    path.join(CORPUS, '../tools/compare-xsl'),
    output,
    source,
    ...flags,
  );
  assert.equal(status, 0, verdict);
  context.diagnostic(verdict.trim().split('\n').at(-1));
}

/** Runs a tool with a new file in the place of `FILE`, and gives that file. */
async function madeBy(...command) {
  const file = path.join(folder(), 'flat.xml');
  const { status, output } = await tool(...command.map((word) => (word === 'FILE' ? file : word)));
  assert.equal(status, 0, output);
  return file;
}

test('okular builds with its catalog, and warns only of absent files', async (context) => {
  const [source, catalog] = ['doc/index.docbook', 'kdoctools/catalog.xml'].map((name) =>
    path.join(PROJECTS, 'okular', name),
  );
  const output = folder();
  for (const task of ['epub', 'webhelp']) {
    const result = await gulp(REPO, task, '--input', source, '--catalog', catalog, '--output', output);
    const warnings = result.output
      .match(/(?<=warning: ).*/g)
      .map((line) => /"(.*)" was not found/.exec(line)?.[1] ?? line);
    assert.deepEqual(warnings, [
      'tool-bordertool.png',
      'tool-dialog-close.png',
      'fdl-license.html',
      'gpl-license.html',
    ]);
  }
  const book = outputOf(output, source, '.epub');
  includes((await openEpub(readFileSync(book))).opf, '>The Okular Handbook<');
  await assertSameWords(context, book, source, '--catalog', catalog);
  // check-output takes no catalog.
  const flat = await madeBy(
    'env',
    `XML_CATALOG_FILES=${catalog} /etc/xml/catalog`,
    'xmllint',
    '--nonet',
    '--noent',
    '--loaddtd',
    '--dropdtd',
    '-o',
    'FILE',
    source,
  );
  await assertJudged(context, flat, book);
  await assertJudged(context, flat, outputOf(output, source));
});

test('the SUSE assembly builds with no warning, and has the text of assemble.xsl’s document', async (context) => {
  const source = path.join(PROJECTS, 'suse/articles/SELinux.asm.xml');
  const flags = ['--allow', path.join(PROJECTS, 'suse'), '--strict'];
  const book = outputOf(await built('epub', source, ...flags), source, '.epub');
  const flat = await madeBy(
    'xsltproc',
    '--nonet',
    '--xinclude',
    '-o',
    'FILE',
    `${DOCBOOK_XSL}-ns/assembly/assemble.xsl`,
    source,
  );
  await assertSameWords(context, book, flat);
  await assertJudged(context, flat, book);
  await assertJudged(context, flat, outputOf(await built('webhelp', source, ...flags), source));
});

for (const [name, ...flags] of [['pocket-linux'], ['intro-linux'], ['lfs', '--param', 'profile.revision=sysv']]) {
  test(`${name} shows the words that DocBook XSL shows, and few others`, async (context) => {
    await assertSameWords(
      context,
      outputOf(await built('epub', BOOKS[name], ...flags), BOOKS[name], '.epub'),
      BOOKS[name],
      ...flags,
    );
  });
}
