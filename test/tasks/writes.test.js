import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until } from '../support/cli.js';
import { archive, block, book, chapter } from '../support/documents.js';
import { readTree, write } from '../support/files.js';

const outputs = (root) => readTree(path.join(root, 'build'));

test('clean removes what the tasks wrote and nothing else, even in the project’s own folder', async () => {
  const root = project(
    { 'doc.xml': book(chapter('')), 'mine.epub': 'mine', 'doc/notes.txt': 'mine' },
    { input: 'doc.xml', output: '.' },
  );
  const before = readdirSync(root).sort();
  assert.equal((await gulp(root, '--series', 'epub', 'webhelp', 'hdoc')).status, 0);
  write(root, { 'doc/one.html': 'edited by hand' });
  includes((await gulp(root, 'clean')).output, 'one.html: warning: this file was changed since it was built');
  assert.deepEqual(readdirSync(root).sort(), before);
  assert.deepEqual(Object.keys(readTree(path.join(root, 'doc'))), ['notes.txt', 'one.html']);
});

test('a file that the tasks did not write is never overwritten, nor is an input', async () => {
  const source = archive(block('<p>x</p>'));
  const root = project(
    { 'doc.hdoc': source, 'doc.epub': 'mine', 'doc/index.html': 'mine' },
    { input: 'doc.hdoc', output: '.' },
  );
  includes((await gulp(root, 'epub')).output, 'doc.epub: this file was not written by these tasks');
  includes((await gulp(root, 'webhelp')).output, 'index.html: this file was not written by these tasks');
  includes((await gulp(root, 'hdoc')).output, 'doc.hdoc: this is an input');
  assert.deepEqual(
    ['doc.epub', 'doc.hdoc'].map((name) => readFileSync(path.join(root, name))),
    [Buffer.from('mine'), source],
  );
  assert.deepEqual(readTree(path.join(root, 'doc')), { 'index.html': Buffer.from('mine') });
});

test('a page that no longer exists is removed', async () => {
  const root = project({ 'doc.xml': book(chapter('', 'One') + chapter('', 'Two')) }, { input: 'doc.xml' });
  await gulp(root, 'webhelp');
  assert.ok(outputs(root)['doc/two.html']);
  await gulp(write(root, { 'doc.xml': book(chapter('', 'One')) }), 'webhelp');
  assert.ok(!outputs(root)['doc/two.html']);
});

for (const task of ['epub', 'webhelp']) {
  test(`when there is no room for the new ${task}, the old one stays whole`, async () => {
    const root = project({ 'doc.xml': block('<p>old</p>') }, { input: 'doc.xml' });
    await gulp(root, task);
    const old = outputs(root);
    write(root, { 'doc.xml': block('<video src="v.mp4"/>'), 'v.mp4': randomBytes(3_000_000) });
    const { status, output } = await start(root, [
      'sh',
      '-c',
      'ulimit -f 2000; exec "$@"',
      'sh',
      ...gulpCommand([task]),
    ]).finished;
    assert.equal(status, 1);
    includes(output, 'it cannot be written (EFBIG); free some space');
    assert.deepEqual(outputs(root), old);
  });
}

test('a build that is killed while it writes leaves the old book, and the next one tidies up', async () => {
  const root = project({ 'doc.xml': block('<p>old</p>') }, { input: 'doc.xml' });
  await gulp(root, 'epub');
  const old = outputs(root);
  truncateSync(path.join(write(root, { 'doc.xml': block('<video src="v.mp4"/>'), 'v.mp4': '' }), 'v.mp4'), 500_000_000);
  const { child, finished } = start(root, gulpCommand(['epub']));
  const ledgers = path.join(root, 'build/.gulp-hdoc');
  await until(() => readdirSync(ledgers).some((name) => existsSync(path.join(ledgers, name, '0'))));
  child.kill('SIGKILL');
  await finished;
  assert.deepEqual(readFileSync(path.join(root, 'build/doc.epub')), old['doc.epub']);
  await gulp(write(root, { 'doc.xml': block('<p>old</p>') }), 'epub');
  assert.deepEqual(outputs(root), old);
});

test('a site can go to a linked folder on another file system', { skip: !existsSync('/dev/shm') }, async (context) => {
  const elsewhere = mkdtempSync('/dev/shm/hdoc-test-');
  context.after(() => rmSync(elsewhere, { recursive: true }));
  const root = project({ 'doc.xml': book(chapter('')), 'build/keep': '' }, { input: 'doc.xml' });
  symlinkSync(elsewhere, path.join(root, 'build/doc'));
  assert.notEqual(statSync(elsewhere).dev, statSync(root).dev);
  assert.equal((await gulp(root, 'webhelp')).status, 0);
  assert.deepEqual(readdirSync(elsewhere), ['assets', 'index.html', 'one.html', 'search.html']);
});

test('a folder that has the name of a page is renamed, and a page may become a folder between builds', async () => {
  const inFolder = (name) => book(chapter(`<?dbhtml dir="${name}" filename="q.html"?>`));
  const root = project({ 'doc.xml': book(chapter('')) }, { input: 'doc.xml' });
  const steps = [
    [book(chapter('')), 'doc/one.html'],
    [inFolder('one.html'), 'doc/one.html/q.html'],
    [book(chapter('')), 'doc/one.html'],
    [inFolder('index.html'), 'doc/index.html-2/q.html', 'a page has the name of the folder "index.html"'],
  ];
  for (const [text, name, message = '0 warnings'] of steps) {
    includes((await gulp(write(root, { 'doc.xml': text }), 'webhelp')).output, message);
    assert.ok(outputs(root)[name] && outputs(root)['doc/index.html'], name);
  }
});

const inTheWay = {
  'a file where the output folder should be': [
    { build: '' },
    'build: it cannot be written (ENOTDIR); a file stands where',
  ],
  'a file where a folder of the site should be': [
    { 'build/doc/assets': '' },
    'build/doc/assets: this is a file, where',
  ],
  'a folder where a page should be': [{ 'build/doc/one.html/mine': '' }, 'build/doc/one.html: this is a folder, where'],
};
for (const [fault, [files, message]] of Object.entries(inTheWay)) {
  test(`${fault} is named, and not removed by --force`, async () => {
    const root = project({ 'doc.xml': book(chapter('')), ...files }, { input: 'doc.xml' });
    const { status, output } = await gulp(root, 'webhelp', '--force');
    assert.equal(status, 1);
    includes(output, message);
    assert.ok(existsSync(path.join(root, Object.keys(files)[0])));
    assert.ok(!existsSync(path.join(root, 'build/doc/index.html')));
  });
}
