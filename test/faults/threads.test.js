import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until } from '../support/cli.js';
import { refentry } from '../support/docbook.js';
import { block, book, chapter } from '../support/documents.js';
import { readTree, write } from '../support/files.js';
import { kitProject } from '../support/kit.js';
import { readingsIn, SPYING } from '../support/readings.js';

/** Makes a run look long enough for threads. */
const BALLAST = `<!--${' '.repeat(2_100_000)}-->`;
const spied = (root, ...args) => start(root, gulpCommand(args), SPYING.env).finished;
const threadsIn = (root) => new Set(readingsIn(root).map(({ thread }) => thread));
const timeless = ({ status, output }) => ({
  status,
  lines: output.replace(/\[[\d:]+\] |[\d.]+ (m?s|μs)\b/g, '').split('\n'),
});

/** Runs a task with one thread and with three, and holds that nothing tells them apart. */
async function bothWays(root, ...args) {
  const results = [];
  for (const jobs of ['1', '3']) {
    for (const name of ['build', 'readings.txt']) rmSync(path.join(root, name), { recursive: true, force: true });
    const said = timeless(await spied(root, ...args, '--jobs', jobs, '-LLLL'));
    results.push({ ...said, files: existsSync(path.join(root, 'build')) && readTree(path.join(root, 'build')) });
  }
  assert.deepEqual(results[1], results[0]);
  assert.ok([...threadsIn(root)].filter(Boolean).length > 1, 'several threads worked');
  return { ...results[0], output: results[0].lines.join('\n') };
}

const linked = (name, others, text = '') =>
  book(
    chapter(`<para>${text}${others.map((other) => `<olink targetdoc="${other}" targetptr="s"/>`).join(' ')}</para>`) +
      chapter('<para>x</para>', `About ${name}`, 'id="s"'),
    '',
  );

test('sites, messages and the exit status do not depend on the number of threads', async () => {
  const root = project(
    {
      ...SPYING.files,
      'in/a.xml': linked('a', ['b', 'e'], '<buoy/>'),
      'in/b.xml': linked('b', ['a', 'c'], '<xref linkend="none"/>'),
      'in/c.xml': '<book>\n<title></book>',
      'in/d.xml': block('<video src="v.mp4"/>'),
      'in/e.xml': linked('e', ['a']) + BALLAST,
      'in/v.mp4': '',
    },
    { input: 'in', library: 'Shelf' },
  );
  truncateSync(path.join(root, 'in/v.mp4'), 17_000_000);
  const { status, output, files } = await bothWays(root, 'webhelp');
  assert.equal(status, 1);
  includes(output, 'in/a.xml:1: warning: <buoy>', 'in/c.xml:2: ', 'ran in the interpreter', '1 of 5 documents failed');
  assert.equal(output.match(/no language is declared/g).length, 1);
  includes(String(files['a/one.html']), 'href="../e/s.html"', 'About e');
  assert.ok(Object.keys(files).some((name) => name.endsWith('v.mp4')));
});

test('nor do the clashes and the shared warnings of man pages', async () => {
  const pages = {
    a: refentry('ebb', '<buoy/>'),
    b: refentry('Ebb', '<buoy/>'),
    c: refentry('ebb'),
    d: book('') + BALLAST,
  };
  const files = Object.fromEntries(Object.entries(pages).map(([name, text]) => [`in/${name}.xml`, text]));
  const { output } = await bothWays(project({ ...SPYING.files, ...files }, { input: 'in' }), 'man');
  includes(output, 'in/b.xml: warning: Ebb.1 and ebb.1', 'in/c.xml: ebb.1 is already made from in/a.xml', '1 repeat');
});

test('a thread that dies fails only its document, even for those that link to it', async () => {
  const files = {
    'in/a.xml': linked('a', ['b', 'c']),
    'in/b.xml': linked('b', [], 'FATAL'),
    'in/c.xml': linked('c', []) + BALLAST,
  };
  const root = project({ ...SPYING.files, ...files }, { input: 'in' });
  const { status, output } = await spied(root, 'webhelp', '--jobs', '2');
  assert.equal(status, 1);
  includes(
    output,
    'in/b.xml: the thread that built it stopped (it exited with 7)',
    '1 of 3 documents failed: in/b.xml',
  );
  includes(readFileSync(path.join(root, 'build/a/one.html'), 'utf8'), 'About c');
});

test('tasks that run side by side keep each other’s outputs and messages', async () => {
  const root = project({ 'doc.xml': book(chapter('<para><buoy/></para>')) + BALLAST }, { input: 'doc.xml' });
  const { status, output } = await gulp(root, 'epub', 'hdoc', 'webhelp');
  assert.equal(status, 0, output);
  assert.equal(output.match(/warning: <buoy>/g).length, 3);
  assert.deepEqual(readdirSync(path.join(root, 'build')).sort(), ['.gulp-hdoc', 'doc', 'doc.epub', 'doc.hdoc']);
});

test('a format may still be called jobs, and code of the user’s runs in the main thread', async () => {
  const format = `format('jobs', 'NAME.txt', { options: { word: { type: 'string' } }, write: (_, { word }) => word })`;
  const files = { 'docs/a.xml': book(chapter('')) + BALLAST, 'docs/b.xml': book(chapter('')) };
  const root = kitProject(`formats: [${format}], jobs: { word: 'ebb' }`, files);
  const { status, output } = await gulp(root, 'jobs');
  assert.equal(status, 0, output);
  assert.equal(readFileSync(path.join(root, 'build/b.txt'), 'utf8'), 'ebb');
});

const HUGE = book(chapter('<para>ebb <emphasis>and</emphasis> flow</para>'.repeat(200_000)));
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=48' };
const TOO_LARGE =
  /doc\.xml: building it needs more than the 48 MB of Node's heap; set NODE_OPTIONS=--max-old-space-size=\d+/;

test('a book that is too large for the heap gets the cure, and no crash', async () => {
  const root = project({ 'doc.xml': HUGE }, { input: 'doc.xml' });
  const { status, output } = await start(root, gulpCommand(['epub', '--jobs', '1']), SMALL_HEAP).finished;
  assert.equal(status, 1);
  assert.match(output, TOO_LARGE);
  assert.doesNotMatch(output, /FATAL|^\s+at /m);
});

async function watched(context, root, env) {
  const running = start(root, gulpCommand(['watch', '--port', '0']), env);
  context.after(() => running.child.kill('SIGKILL'));
  await until(() => running.output.includes('Preview at'));
  return running;
}

test('watch outlives such a book, and builds it when it is smaller', async (context) => {
  const root = project({ 'doc.xml': HUGE }, { input: 'doc.xml' });
  const watch = await watched(context, root, SMALL_HEAP);
  assert.match(watch.output, TOO_LARGE);
  write(root, { 'doc.xml': book(chapter('')) });
  await until(() => watch.output.includes('build/doc: 1 chapter'));
});

test('a save during a rebuild cancels it, and nothing of that one is printed', async (context) => {
  const source = (words) => ({ 'in/doc.xml': book(chapter(`<para>${words}<buoy/></para>`)) });
  const root = project({ ...SPYING.files, ...source('first'), hold: '' }, { input: 'in/doc.xml' });
  const watch = await watched(context, root, SPYING.env);
  const [before, readings] = [watch.output.length, readingsIn(root).length];
  write(root, source('SLOW'));
  await until(() =>
    readingsIn(root)
      .slice(readings)
      .some(({ thread }) => thread > 0),
  );
  write(root, source('last'));
  await sleep(500);
  rmSync(path.join(root, 'hold'));
  await until(() => watch.output.slice(before).includes('build/doc: '));
  includes(readFileSync(path.join(root, 'build/doc/one.html'), 'utf8'), 'last');
  assert.match(watch.output.slice(before), /^[^\n]*warning: <buoy>[^\n]*\n[^\n]*build\/doc: [^\n]*\n$/);
});

const NAMES = [...'abcdefghijkl'];
const SHELF = Object.fromEntries(
  NAMES.map((name) => [
    `in/${name}.xml`,
    linked(
      name,
      NAMES.filter((one) => one !== name),
    ),
  ]),
);
const INPUTS = Object.keys(SHELF);

test('a book is read four times, however many link to it and however many threads work', async () => {
  const root = project(
    { ...SPYING.files, ...SHELF, 'in/l.xml': SHELF['in/l.xml'] + BALLAST },
    { input: INPUTS, strict: true },
  );
  assert.equal((await spied(root, 'webhelp', '--jobs', '3')).status, 0);
  const counts = NAMES.map((name) => readingsIn(root).filter((one) => one.name === `${name}.xml`).length);
  assert.deepEqual(counts, Array(NAMES.length).fill(4));
});

test('a save in one book reads no other, unless it changes what they quote', async (context) => {
  const root = project({ ...SPYING.files, ...SHELF }, { input: INPUTS });
  const watch = await watched(context, root, SPYING.env);
  const build = async () => /data-build="([^"]+)"/.exec(await (await fetch(/http\S+/.exec(watch.output)[0])).text())[1];
  const readAfter = async (text) => {
    const [before, readings] = [await build(), readingsIn(root).length];
    write(root, { 'in/a.xml': text });
    await until(async () => (await build()) !== before);
    return new Set(
      readingsIn(root)
        .slice(readings)
        .map(({ name }) => name),
    );
  };
  assert.deepEqual(await readAfter(SHELF['in/a.xml'].replace('<para>', '<para>\nNew words')), new Set(['a.xml']));
  assert.equal((await readAfter(SHELF['in/a.xml'].replace('About a', 'All of a'))).size, NAMES.length);
  await gulp(root, 'webhelp', '--output', 'clean');
  assert.deepEqual(readTree(path.join(root, 'build')), readTree(path.join(root, 'clean')));
});

test('a very large PDF leaves the small heap for a whole one, and says each thing once', async () => {
  const parts = { 'in/a.ent': BALLAST, 'in/b.ent': BALLAST.repeat(9) };
  const entities = '<!DOCTYPE book [<!ENTITY a SYSTEM "a.ent"><!ENTITY b SYSTEM "b.ent">]>';
  const threadsFor = async (task) => {
    const source = entities + book(chapter('<para>&a;&b;<buoy/></para>'));
    const root = project({ ...SPYING.files, ...parts, 'in/doc.xml': source }, { input: 'in/doc.xml' });
    const { status, output } = await spied(root, task);
    assert.deepEqual([status, output.match(/<buoy>/g)?.length], [0, 1], output);
    return [...threadsIn(root)].filter(Boolean).length;
  };
  assert.deepEqual([await threadsFor('epub'), await threadsFor('pdf')], [1, 2]);
});
