import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, includes, openEpub, textOf } from '../support/build.js';
import { folder, REPO } from '../support/files.js';
import { built, DOCBOOK_XSL, outputOf, tool } from './corpus.js';
import { mandoc } from './formatters.js';

const own = (name) => path.join(import.meta.dirname, 'layers', name);
const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const within = (name, html) => new RegExp(`<${name}[^>]*>(.*)</${name}>`, 's').exec(html)[1];

async function xsltproc(layer, source, output, ...flags) {
  const result = await tool('xsltproc', '--nonet', ...flags, '-o', output, own(layer), own(source));
  assert.equal(result.status, 0, result.output);
}

test('a layer for a book gives the text that it gives under xsltproc', async () => {
  const file = path.join(folder(), 'book.html');
  await xsltproc('book.xsl', 'guide.xml', file);
  const output = await built('epub', own('guide.xml'), '--stylesheet', own('book.xsl'), '--strict');
  const book = await openEpub(readFileSync(outputOf(output, 'guide.xml', '.epub')));
  const theirs = textOf(within('body', read(file)).replace('&deg;', '°'));
  includes(theirs, 'Lesson 11: Reading the table (read)', '~~~ Fig. 11.1 – A tidal curve', 'Beware!', 'range/m/ft°!');
  assert.equal(textOf(book.bodyOf('title.xhtml') + book.html), theirs);
  includes(
    textOf(book.bodyOf('toc.xhtml')),
    'Lesson 11: Reading the table (read) 11.1. Columns 11.2. Springs 11.2.1. Neaps',
  );
  await assertValid(book);
});

test('its overrides of DocBook XSL’s own templates give the text and the ids that they give under xsltproc', async () => {
  const file = path.join(folder(), 'book.html');
  await xsltproc('overrides.xsl', 'guide.xml', file);
  const output = await built('epub', own('guide.xml'), '--stylesheet', own('overrides.xsl'), '--strict');
  const book = await openEpub(readFileSync(outputOf(output, 'guide.xml', '.epub')));
  const [theirs, ours] = [within('body', read(file)).replace('&deg;', '°'), book.bodyOf('title.xhtml') + book.html];
  includes(textOf(theirs), '[Fig. 11.1 – A tidal curve]', 'Columns (1)', '‹`');
  assert.equal(textOf(ours), textOf(theirs));
  const ids = theirs.match(/ id="at-[a-z][^"]*"/g);
  assert.ok(ids.length > 3);
  includes(ours, ...ids);
});

test('a layer for a site gives each page the text that it gives under xsltproc', async () => {
  const theirs = folder();
  const flags = ['--stringparam', 'release', '7', '--stringparam', 'chunker.output.encoding', 'UTF-8'];
  await xsltproc('site.xsl', 'guide.xml', `${theirs}/`, ...flags);
  const output = await built(
    'webhelp',
    own('guide.xml'),
    '--stylesheet',
    own('site.xsl'),
    '--param',
    'release=7',
    '--strict',
  );
  const pages = readdirSync(theirs).sort();
  assert.deepEqual(
    pages,
    ['columns', 'heights', 'index', 'ports', 'reading', 'springs'].map((name) => `${name}.html`),
  );
  for (const page of pages) {
    const ours = read(output, 'guide', page);
    const shown = within('main', ours).replace(/<nav class="children".*?<\/nav>/s, '');
    assert.equal(textOf(shown), textOf(within('body', read(theirs, page))), page);
    includes(within('head', ours), '<meta name="release" content="7"/>');
  }
  includes(read(output, 'guide/springs.html'), '<a href="index.html">Tide Tables</a> » <a href="reading.html">');
});

test('a layer for man pages gives the text that it gives under xsltproc', async () => {
  const theirs = folder();
  await xsltproc('man.xsl', 'tide.xml', `${theirs}/`);
  const ours = await built('man', own('tide.xml'), '--stylesheet', own('man.xsl'), '--strict');
  // DocBook XSL cuts the fields of the header, and mandoc spells out the date that it can read.
  const words = async (root, page) =>
    (await mandoc(path.join(root, page))).trim().split('\n').slice(1, -1).join(' ').match(/\S+/g);
  assert.deepEqual(
    readdirSync(ours).filter((name) => !name.startsWith('.')),
    readdirSync(theirs),
  );
  for (const page of ['sea-tide.1', 'sea-moon.6']) assert.deepEqual(await words(ours, page), await words(theirs, page));
  includes(
    (await words(ours, 'sea-tide.1')).join(' '),
    '/usr/share/ports',
    '"high"',
    'tide by Example, of Harbour Commands, section 1',
  );
});

test('the names and defaults that we hold of DocBook XSL are those of the installed one', async () => {
  const { output } = await tool(process.execPath, 'scripts/docbook-xsl-names.js', DOCBOOK_XSL);
  assert.deepEqual(JSON.parse(output), JSON.parse(read(REPO, 'xsl/compat/stock.json')));
});
