import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, includes, openEpub } from '../support/build.js';
import { gulp, until, watching } from '../support/cli.js';
import { book, chapter, XI } from '../support/documents.js';
import { PNG, readTree, write } from '../support/files.js';
import { kitProject } from '../support/kit.js';

const BOTH = 'readers: [notes], formats: [plainText]';
const built = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');

test('a reader’s files are found in a folder beside ours, and go into every format', async () => {
  const root = kitProject(`${BOTH}, notes: { author: 'Nobody' }`, {
    'docs/a.NOTES': '<b>Tides</b>\n# High\n@picture sea.png The sea\n@include parts/low.txt',
    'docs/parts/low.txt': '# Low\nDry flats',
    'docs/sea.png': PNG,
    'docs/b.xml': book(chapter('<para>Ebb</para>')),
  });
  const tasks = ['epub', 'pdf', 'webhelp', 'hdoc', 'text', 'validate'];
  const { status, output } = await gulp(root, '--series', ...tasks, '--author', 'The office');
  assert.equal(status, 0, output);
  assert.equal(built(root, 'a.txt'), '<b>Tides</b>\n\nThe office\n\nHigh\n\n[The sea]\n\nLow\n\nDry flats\n');
  includes(built(root, 'b.txt'), 'Ebb');
  includes(built(root, 'a/high.html'), '<img src="images/sea.png" alt="The sea"');
  includes(output, 'build/a.pdf: 1 page', 'build/a.hdoc: ', 'docs/a.NOTES: no faults');
  await assertValid({ bytes: readFileSync(path.join(root, 'build/a.epub')) });
});

test('each fault is told at its line, in the file that has it, and fails a strict build', async () => {
  const root = kitProject(BOTH, {
    'docs/a.notes': 'Tides\n# High\n@include part.txt\n@include gone.txt\n@include ../../secret.txt',
    'docs/part.txt': '\n@table\n@picture gone.png Gone',
  });
  const { status, output } = await gulp(root, 'epub');
  assert.equal(status, 0);
  includes(
    output,
    'docs/part.txt:2: warning: @table means nothing',
    'docs/part.txt:3: warning: the picture "gone.png" was not found',
    'docs/a.notes:4: warning: the file "gone.txt" was not found',
    'docs/a.notes:5: warning: the file "../../secret.txt" is outside',
    ' 4 warnings',
  );
  assert.equal((await gulp(root, 'text', '--strict')).status, 1);
  assert.ok(!existsSync(path.join(root, 'build/a.txt')));
});

test('text reads the same however it was saved', async () => {
  const text = 'Marées\n# Été\nÀ “midi”\n';
  const root = kitProject(BOTH, {
    'docs/plain.notes': text,
    'docs/crlf.notes': `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    'docs/mac.notes': text.replaceAll('\n', '\r'),
    'docs/wide.notes': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'docs/legacy.notes': Buffer.from('Marées\n# Été\nÀ \x93midi\x94\n', 'latin1'),
    'docs/pasted.notes': text.replace('À ', 'À\v'),
  });
  const { output } = await gulp(root, 'text');
  for (const name of ['plain', 'crlf', 'mac', 'wide', 'legacy', 'pasted'])
    assert.equal(built(root, `${name}.txt`), 'Marées\n\nÉté\n\nÀ “midi”\n', name);
  assert.deepEqual(output.match(/\w+\.notes:\d+(?=: warning)/g), ['legacy.notes:1', 'pasted.notes:3']);
});

test('a document that is empty, includes itself or grows without end fails alone, with no stack', async () => {
  const doubling = Array.from({ length: 30 }, (_, n) => [`docs/${n}.txt`, `@include ${n + 1}.txt\n`.repeat(2)]);
  const root = kitProject(BOTH, {
    ...Object.fromEntries(doubling),
    'docs/30.txt': 'Ha',
    'docs/bomb.notes': 'Tides\n@include 0.txt',
    'docs/empty.notes': '',
    'docs/loop.notes': 'Tides\n@include loop.txt',
    'docs/loop.txt': '\n\n@include loop.notes',
    'docs/sound.notes': 'Tides\n# High',
  });
  const { status, output } = await gulp(root, 'text');
  assert.equal(status, 1);
  includes(output, 'docs/empty.notes: the file is empty; start it', 'docs/loop.txt:3: docs/loop.notes includes itself');
  assert.match(output, /docs\/\d+\.txt:\d: .* past the entityExpansion limit/);
  assert.doesNotMatch(output, /^\s+at /m);
  assert.deepEqual(Object.keys(readTree(path.join(root, 'build'))), ['.gulp-hdoc/sound.text.json', 'sound.txt']);
});

test('XML is told by its root element, and its parts are not built apart', async () => {
  const reader = `defineReader({ name: 'TEI', rootElements: ['TEI'], async read(source) {
    const lines = findAll(await source.tree(), ({ name }) => name === 'l');
    for (const line of lines) if (!textOf(line)) source.warn(line, 'the line is empty; fill it');
    return element('html', {}, lines.map((line) => element('p', {}, [textOf(line)], line)));
  } })`;
  const root = kitProject(`readers: [${reader}], formats: [plainText]`, {
    'docs/poem.xml': `<TEI><l>Ebb&mdash;</l><xi:include ${XI} href="part.xml"/></TEI>`,
    'docs/part.xml': '<TEI><l>flood</l>\n<l/></TEI>',
    'docs/b.xml': book(chapter('')),
  });
  const { output } = await gulp(root, 'text');
  includes(output, 'docs/part.xml:2: warning: the line is empty');
  assert.deepEqual(output.match(/\w+\.txt(?=: )/g), ['b.txt', 'poem.txt']);
  assert.equal(built(root, 'poem.txt'), 'poem\n\nEbb—\n\nflood\n');
  includes(
    (await gulp(root, 'text', '--input', 'notes.mjs')).output,
    'give an hdoc, Dokiel, Opale, DocBook, Markdown, AsciiDoc or TEI document',
  );
});

test('whatever a reader makes, the book is valid and runs nothing', async () => {
  const reader = String.raw`defineReader({ name: 'odd', extensions: ['.odd'], read() {
    const shared = element('p', { id: 'twice', onclick: 'run()', 'a b': 'c', title: 'x\u0001' }, ['Ebb\u0001\ud800 flood']);
    const drawing = element('svg', { xmlns: 'http://www.w3.org/2000/svg', 'x:y': 'z', viewBox: '0 0 9 9' }, [element('circle', { r: '4' })]);
    return element('html', {}, ['Loose', shared, shared, drawing, element('script', {}, ['run()']), element('no such', {}, ['Neap'])]);
  } })`;
  const root = kitProject(`readers: [${reader}]`, { 'docs/a.odd': '' });
  const { status, output } = await gulp(root, '--series', 'epub', 'pdf', 'hdoc', '--rich');
  assert.equal(status, 0, output);
  includes(output, 'U+0001 is no character', '"a b" cannot be the name', '"x:y" cannot be', '"no such" cannot be');
  const made = await openEpub(readFileSync(path.join(root, 'build/a.epub')));
  await assertValid(made);
  const again = await gulp(root, 'webhelp', '--input', 'build/a.hdoc');
  assert.equal(again.status, 0, again.output);
  const page = built(root, 'a/index.html');
  includes(page, 'Loose', 'flood', 'Neap', '<circle');
  assert.doesNotMatch(page, /run\(\)/);
});

test('a chain can put another’s plugin before a reader of ours', async () => {
  const reader = `defineReader({ name: 'square', extensions: ['.sq'], chain: (_, { readerOptions }) =>
    [replace('[', '<'), replace(']', '>'), hdoc.docbookToHdoc(readerOptions)] })`;
  const root = kitProject(`readers: [${reader}], formats: [plainText]`, {
    'docs/a.sq': book(chapter('')).replaceAll('<', '[').replaceAll('>', ']'),
  });
  await gulp(root, 'text', '--lang', 'de');
  assert.equal(built(root, 'a.txt'), 'Tides\n\nKapitel\u00a01. One\n');
});

test('a reader that gives the wrong thing is named, and its own bug has a stack', async () => {
  const readers = {
    a: 'read() {}',
    b: "read: () => element('p')",
    c: "read: () => element('html', {}, [[element('p')]])",
    d: "read: () => Array(500).fill().reduce((inner) => element('html', {}, [inner]), 'x')",
    e: "chain: () => [replace('x', 'y')]",
    f: 'read: (source) => source.nothing()',
    g: "read: () => element('html', {}, [element('td', { colspan: 2 })])",
  };
  const list = Object.entries(readers).map(
    ([name, work]) => `defineReader({ name: '${name}', extensions: ['.${name}'], ${work} })`,
  );
  const files = Object.fromEntries(Object.keys(readers).map((name) => [`docs/${name}.${name}`, 'x']));
  const { status, output } = await gulp(kitProject(`readers: [${list}]`, files), 'hdoc');
  assert.equal(status, 1);
  includes(
    output,
    'docs/a.a: the a reader gave something that is neither text nor an element',
    'docs/b.b: the b reader gave <p>; have it give <html>',
    'docs/c.c: the c reader gave something that is neither text nor an element',
    'docs/d.d: elements nest too deeply',
    'docs/g.g: the g reader gave <td> a colspan that is no string',
    'docs/e.e: the chain of the e reader did not open it',
  );
  assert.match(output, /source\.nothing is not a function\n\s+at .*gulpfile\.mjs/);
});

test('watch follows what a reader opens, and rebuilds an added format', async (context) => {
  const root = kitProject(BOTH, { 'docs/a.notes': 'Tides\n# High\n@include ../parts/late.txt' });
  await watching(context, root, '--format', 'text');
  for (const words of ['Flood', 'Ebb']) {
    write(root, { 'parts/late.txt': words });
    await until(() => built(root, 'a.txt').includes(words) && built(root, 'a/high.html').includes(words));
  }
  write(root, { 'docs/b.notes': 'More' });
  await until(() => existsSync(path.join(root, 'build/b.txt')));
});
