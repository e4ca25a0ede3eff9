import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, until, watching } from '../support/cli.js';
import { block, book, chapter } from '../support/documents.js';
import { PNG, readTree, write } from '../support/files.js';
import { kitProject } from '../support/kit.js';

const DOC = { 'docs/a.xml': book(chapter('<para>Ebb and flood</para>')) };
const PICTURED = { 'docs/a.xml': book(chapter('<para>Ebb</para><graphic fileref="sea.png"/>')), 'docs/sea.png': PNG };
const built = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');
const written = (root) => Object.keys(readTree(path.join(root, 'build'))).filter((name) => !name.startsWith('.'));

test('a format is a task with its own flags, which take the place of its options', async () => {
  const root = kitProject('formats: [plainText], text: { width: 3 }', DOC);
  assert.match((await gulp(root, '--tasks')).output, /text +Write NAME\.txt for each document\n(.*--.*\n)*.*--width/);
  assert.match((await gulp(root, 'text')).output, /build\/a\.txt: 1 chapter, 1 kB, 0 warnings/);
  includes(built(root, 'a.txt'), 'Ebb\nand\nflood');
  const { output } = await gulp(root, 'text', '--width', '7', '--widht', '8', '--output', 'build/named.txt');
  includes(output, '--widht is not a flag of these tasks; did you mean --width?');
  includes(built(root, 'named.txt'), 'Ebb and\nflood');
});

test('a wrong option fails the task of its format, and no other', async () => {
  const root = kitProject("formats: [plainText], text: { width: 'wide' }, hdoc: { rihc: true }", DOC);
  const { output } = await gulp(root, '--series', '--continue', 'text', 'hdoc', 'epub');
  includes(
    output,
    '"width" of the text writer must be a whole number',
    'zipHdoc has no option "rihc"',
    "Finished 'epub'",
  );
});

test('each type of option has its flag, and files and pairs add to the gulpfile’s', async () => {
  const types = {
    aWord: 'string',
    words: 'strings',
    files: 'files',
    pairs: 'pairs',
    on: 'boolean',
    art: 'fileOrFalse',
    depth: 'string',
    force: 'count',
  };
  const options = JSON.stringify(
    Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type, help: name }])),
  );
  const root = kitProject(
    `formats: [format('echo', 'NAME.json', { options: ${options}, write: (_, options) => JSON.stringify(options) })],
    echo: { words: ['a'], files: 'a', pairs: { a: '1' }, art: 'a.png' }`,
    DOC,
  );
  const flags = '--a-word b --words b --words c --files b --pairs b=2=3 --on --no-art --depth all --force 3';
  await gulp(root, 'echo', ...flags.split(' '));
  assert.deepEqual(JSON.parse(built(root, 'a.json')), {
    ...{ aWord: 'b', words: ['b', 'c'], files: ['a', 'b'], pairs: { a: '1', b: '2=3' } },
    ...{ on: true, art: false, depth: 'all', force: 3 },
  });
  includes((await gulp(root, 'epub', '--depth', 'all')).output, '--depth is "all"; give a whole number');
});

test('a folder is written safely: stale files go, a changed one is kept, and clean removes the rest', async () => {
  const slides = `format('slides', 'NAME-slides/', { write: (book) => ({
    'all.txt': textOf(book.content()),
    ...Object.fromEntries(book.files('resource').map((file) => [file.path, file])),
  }) })`;
  const root = kitProject(`formats: [${slides}]`, PICTURED);
  await gulp(root, 'slides');
  assert.deepEqual(written(root), ['a-slides/all.txt', 'a-slides/oebs/images/sea.png']);
  assert.ok(readFileSync(path.join(root, 'build/a-slides/oebs/images/sea.png')).equals(PNG));
  await gulp(write(root, DOC), 'slides');
  assert.deepEqual(written(root), ['a-slides/all.txt']);
  assert.equal((await gulp(write(root, { 'build/a-slides/all.txt': 'Mine' }), 'slides')).status, 1);
  assert.equal(built(root, 'a-slides/all.txt'), 'Mine');
  await gulp(root, '--series', 'slides', 'clean', '--force');
  assert.ok(!existsSync(path.join(root, 'build')));
});

test('strict holds for a writer’s warnings, for dead links, and for a chain with no writer of ours', async () => {
  const pages = "format('pages', 'NAME-pages/', { chain: (_, build) => [...build.pages(), replace('Ebb', 'Neap')] })";
  const root = kitProject(`formats: [plainText, ${pages}]`, {
    'docs/picture.xml': block('<p><img src="sea.png" alt=""/></p>'),
    'docs/sea.png': PNG,
    'docs/link.xml': block('<p><a href="gone.pdf">Ebb</a></p>'),
  });
  const { output } = await gulp(root, 'text', '--strict');
  includes(
    output,
    'picture.xml:2: warning: a picture with no text',
    'link.xml:2: warning: the linked file "gone.pdf"',
    '2 of 2 documents failed',
  );
  const chained = await gulp(root, 'pages', '--strict', '--input', 'docs/link.xml');
  includes(chained.output, 'link.xml:2: warning: the linked file "gone.pdf"', 'a strict build stops on warnings');
  assert.ok(!existsSync(path.join(root, 'build')));
  await gulp(root, 'pages', '--input', 'docs/link.xml');
  includes(built(root, 'link-pages/oebs/text/one.xhtml'), 'Neap');
});

test('a dead link is told though no pages are made', async () => {
  const root = kitProject("formats: [format('bare', 'NAME.txt', { write: (book) => textOf(book.content()) })]", {
    'docs/a.xml': book(chapter('<para><xref linkend="é 1"/>\n<xref linkend="gone"/></para>', 'One', 'id="é 1"')),
  });
  includes((await gulp(root, 'bare')).output, 'a.xml:2: warning: nothing has the id "gone"', ' 1 warning');
});

test('what one format changes, no other sees', async (context) => {
  const first = "format('first', 'NAME.1', { write(book) { book.content().children = []; return ''; } })";
  const second =
    "format('second', 'NAME.2', { chain: () => [replace('Ebb', 'Neap')], write: (book) => textOf(book.content()) })";
  const root = kitProject(`formats: [${first}, ${second}, plainText]`, DOC);
  await watching(context, root, '--format', 'first,second,text');
  includes(built(root, 'a.2'), 'Neap and flood');
  includes(built(root, 'a.txt'), 'Ebb and flood');
});

test('watch follows the file that an option names', async (context) => {
  const work = "write: async (_, { head }) => (await import('node:fs')).readFileSync(head)";
  const headed = `format('headed', 'NAME.txt', { options: { head: { type: 'file', help: 'Head' } }, ${work} })`;
  const root = kitProject(`formats: [${headed}]`, { ...DOC, 'own/head.txt': 'Old' });
  await watching(context, root, '--format', 'headed', '--head', 'own/head.txt');
  write(root, { 'own/head.txt': 'New' });
  await until(() => built(root, 'a.txt') === 'New');
});

test('pages are made with the user’s stylesheet', async () => {
  const root = kitProject("formats: [plainText], stylesheet: 'my.xsl'", {
    ...DOC,
    'my.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:import href="gulp-hdoc:hdoc"/><xsl:template match="*:p/text()">Mine</xsl:template></xsl:stylesheet>`,
  });
  await gulp(root, 'text');
  includes(built(root, 'a.txt'), 'Mine');
});

test('a format that gives the wrong thing is named, and writes nothing', async () => {
  const cases = {
    none: ['NAME.txt', 'write() {}', 'the none writer gave no contents for NAME.txt'],
    lone: ['NAME-x/', "write: () => 'x'", 'the lone writer gave no files for NAME-x/'],
    above: ['NAME-x/', "write: () => ({ '../../x': 'x' })", 'the above writer gave "../../x", which is not in NAME-x/'],
    record: [
      './',
      "write: () => ({ '.gulp-hdoc/a.epub.json': 'x' })",
      'gave ".gulp-hdoc/a.epub.json", which is no place',
    ],
    many: ['NAME.txt', 'chain: (_, build) => build.pages()', 'one.xhtml, where NAME.txt is one file'],
    uncalled: ['NAME.txt', 'chain: () => [hdoc.zipHdoc]', 'the chain of uncalled is not a list of streams'],
    paged: [
      'NAME.txt',
      'chain: (_, build) => build.pages(), write: (book) => book.content()',
      'has made pages of the content',
    ],
  };
  const formats = Object.entries(cases).map(([name, [output, work]]) => `format('${name}', '${output}', { ${work} })`);
  const root = kitProject(`formats: [${formats}]`, DOC);
  const { output } = await gulp(root, '--series', '--continue', ...Object.keys(cases));
  includes(output, ...Object.values(cases).map(([, , message]) => message));
  assert.doesNotMatch(output, /Finished|^\s+at /m);
  assert.ok(!existsSync(path.join(root, 'build')));
});

test('a format takes the place of ours of its name, and can share its name with a reader', async () => {
  const own = (name) =>
    `format('${name}', 'NAME.${name}', { options: { mark: { type: 'string' } }, write: (book, { mark }) => mark + book.name })`;
  const root = kitProject(
    `readers: [notes], formats: [${own('pdf')}, ${own('notes')}], pdf: { mark: '1' }, notes: { mark: '2', author: 'Me' }`,
    { 'docs/a.notes': 'Tides' },
  );
  await gulp(root, '--series', 'pdf', 'notes');
  assert.deepEqual([built(root, 'a.pdf'), built(root, 'a.notes')], ['1a', '2a']);
});

test('a format that adds to a site leaves the site whole, and reads pages that a plugin has rewritten', async () => {
  const root = kitProject(
    `formats: [format('counted', 'NAME/', {
      adds: true,
      chain: (_, build) => [...build.pages(), hdoc.webhelpPages({ search: false }), replace('</h1>', '</h1><br>')],
      write: (book) => ({
        'breaks.txt': String(book.files('chapter').flatMap((page) => findAll(page.tree(), ({ name }) => name === 'br')).length),
        'index.html': 'Mine',
      }) })]`,
    DOC,
  );
  assert.equal((await gulp(root, 'counted')).status, 0);
  assert.deepEqual([built(root, 'a/breaks.txt'), built(root, 'a/index.html')], ['2', 'Mine']);
  assert.ok(written(root).some((name) => /^a\/assets\/help-\w+\.css$/.test(name)));
});
