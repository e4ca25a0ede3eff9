import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes, openEpub, textOf } from '../support/build.js';
import { gulp, gulpCommand, project, start, until } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { PNG, REPO, readTree, write } from '../support/files.js';
import { unzip } from '../support/zip.js';

const STORED = path.join(REPO, 'test/stored');
const version = (words, title = 'One') => book(chapter(`<para>${words}</para>`, title));
const page = (words, ...names) =>
  `<refentry lang="en"><refnamediv>${names.map((name) => `<refname>${name}</refname>`).join('')}<refpurpose>${words}</refpurpose></refnamediv></refentry>`;
const outputs = (root) => readTree(path.join(root, 'build'));
const visible = (root) => Object.keys(outputs(root)).filter((name) => !name.startsWith('.'));

async function succeeds(root, ...args) {
  const { status, output } = await gulp(root, ...args);
  assert.equal(status, 0, output);
  return output;
}

const first = project({ 'doc.xml': version('old') }, { input: 'doc.xml' });
await succeeds(first, 'webhelp');
const SITE = outputs(first);

/** A project whose site has come back from somewhere, with each file as `change` leaves it. */
function restored(words, change) {
  const files = Object.entries(SITE).map(([name, bytes]) => [`build/${name}`, change(name, String(bytes))]);
  const kept = files.filter(([, text]) => text !== undefined);
  return project({ 'doc.xml': version(words), ...Object.fromEntries(kept) }, { input: 'doc.xml' });
}
const withoutRecord = (name, text) => (name.startsWith('.') ? undefined : text);

test('an output that comes back without its record is adopted where it matches', async () => {
  const root = restored('old', withoutRecord);
  includes(await succeeds(root, 'clean'), 'build: warning: no record of it was found in build/.gulp-hdoc');
  await succeeds(root, 'webhelp');
  assert.deepEqual(outputs(root), SITE);
  await succeeds(write(root, { 'doc.xml': version('new') }), '--series', 'webhelp', 'clean');
  assert.ok(!existsSync(path.join(root, 'build')));
});

test('where it does not match, all that is in the way is named at once, and --force replaces it', async () => {
  const root = restored('new', withoutRecord);
  const before = outputs(root);
  const { status, output } = await gulp(root, 'webhelp');
  assert.equal(status, 1);
  for (const name of ['index', 'one']) includes(output, `build/doc/${name}.html: this file was not written`);
  includes(output, 'build/.gulp-hdoc/doc.webhelp.json is absent; pass --force', 'delete build/doc,');
  assert.deepEqual(outputs(root), before);
  await succeeds(root, 'webhelp', '--force');
  includes(String(outputs(root)['doc/one.html']), '<p>new</p>');
});

test('line ends that git has changed are no change', async () => {
  const crlf = (_, text) => text.replaceAll('\n', '\r\n');
  const root = restored('new', crlf);
  await succeeds(root, 'webhelp');
  await succeeds(write(root, { 'doc.xml': version('old') }), 'webhelp');
  assert.deepEqual(outputs(root), SITE);
});

test('a record with conflict markers is read as far as it can be', async () => {
  const root = restored('new', (name, text) =>
    name.startsWith('.')
      ? text.replace(/.*[\da-f]{64}.*\n/, `<<<<<<< ours\n"${'0'.repeat(64)}"\n=======\n$&>>>>>>> theirs\n`)
      : text,
  );
  includes(await succeeds(root, 'webhelp'), 'doc.webhelp.json: warning: this record is damaged', '1 warning');
  await succeeds(root, 'clean');
  assert.ok(!existsSync(path.join(root, 'build')));
});

test('neither --force nor adoption touches a source', async () => {
  const properties = 'input-xml=doc.xml\noutput-dir=.\ninput-images-dirs=art/**';
  const root = project({ 'doc.xml': version('x'), 'art/a.png': PNG, 'b.properties': properties });
  await succeeds(root, '--series', 'webhelp', 'clean', '--properties', 'b.properties', '--force');
  assert.deepEqual(
    [existsSync(path.join(root, 'index.html')), readFileSync(path.join(root, 'art/a.png'))],
    [false, PNG],
  );
  await succeeds(root, 'hdoc', '--input', 'doc.xml');
  includes((await gulp(root, 'hdoc', '--input', 'build/doc.hdoc', '--force')).output, 'doc.hdoc: this is an input');
});

test('the man pages of two inputs with one name both stay, and a renamed source takes its page along', async () => {
  const root = project({
    'a/man.xml': page('x', 'ebb'),
    'b/man.xml': page('x', 'flood'),
    'c.xml': page('new', 'flood'),
  });
  await succeeds(root, 'man', '--input', 'a/man.xml');
  await succeeds(root, 'man', '--input', 'b/man.xml');
  assert.deepEqual(visible(root), ['ebb.1', 'flood.1']);
  includes(
    await succeeds(root, 'man', '--input', 'c.xml'),
    'c.xml: warning: it replaces flood.1, built from b/man.xml',
  );
  await succeeds(write(root, { 'b/man.xml': page('x', 'slack') }), 'man', '--input', '*/man.xml');
  assert.deepEqual(visible(root), ['ebb.1', 'flood.1', 'slack.1']);
  includes(String(outputs(root)['flood.1']), 'new');
  await succeeds(root, 'clean');
  assert.ok(!existsSync(path.join(root, 'build')));
});

test('two documents of one run cannot make the same man page', async () => {
  const { status, output } = await gulp(
    project({ 'a.xml': page('x', 'ebb'), 'b.xml': page('y', 'ebb') }),
    'man',
    '--input',
    '*.xml',
  );
  assert.equal(status, 1);
  includes(output, 'b.xml: ebb.1 is already made from a.xml');
});

test('a site that takes the place of another input’s deletes none of its pages, and says so', async () => {
  const root = project({ 'a/doc.xml': version('x', 'Ebb'), 'b/doc.xml': version('x', 'Flood') });
  await succeeds(root, 'webhelp', '--input', 'a/doc.xml');
  assert.equal((await gulp(root, 'webhelp', '--input', 'b/doc.xml', '--strict')).status, 1);
  includes(await succeeds(root, 'webhelp', '--input', 'b/doc.xml'), 'warning: it replaces', 'built from a/doc.xml');
  assert.ok(outputs(root)['doc/ebb.html'] && outputs(root)['doc/flood.html']);
});

test('a page may have names that differ only in case, and on a disk that ignores case it wins over its stub', async () => {
  const root = project({ 'doc.xml': page('x', '_exit', '_Exit') }, { input: 'doc.xml' });
  await succeeds(root, 'man', '--strict');
  assert.deepEqual(visible(root), ['_Exit.1', '_exit.1']);
  // This is how the tasks tell such a disk.
  mkdirSync(path.join(root, 'blind/.gulp-hdoc'), { recursive: true });
  symlinkSync('.gulp-hdoc', path.join(root, 'blind/.GULP-HDOC'));
  await succeeds(root, 'man', '--output', 'blind');
  assert.deepEqual(
    readdirSync(path.join(root, 'blind')).filter((name) => !name.startsWith('.')),
    ['_exit.1'],
  );
});

test('a build waits while another writes to its folder, and not for one that has long been silent', async () => {
  const root = project({ 'doc.xml': version('x') }, { input: 'doc.xml' });
  const other = path.join(root, 'build/.gulp-hdoc/staging-1-0123abcd-abcdef');
  mkdirSync(other, { recursive: true });
  const running = start(root, gulpCommand(['hdoc']));
  await until(() => running.output.includes('build: another build is writing here; waiting for it'));
  assert.ok(!existsSync(path.join(root, 'build/doc.hdoc')));
  utimesSync(other, 0, 0);
  assert.equal((await running.finished).status, 0);
  assert.deepEqual(Object.keys(outputs(root)), ['.gulp-hdoc/doc.hdoc.json', 'doc.hdoc']);
});

test('builds of different versions into one folder at once leave one whole site, and no orphan', async () => {
  const chapters = Array.from({ length: 150 }, (_, n) =>
    chapter(`<para os="a">ebb${n}</para><para os="b">flood${n}</para>`),
  );
  const gulpfile = `import { parallel } from 'gulp';
    import { tasks } from 'gulp-hdoc/tasks';
    const of = (os) => tasks({ input: 'doc.xml', params: { 'profile.os': os } });
    export const { clean } = of('a');
    export default parallel(of('a').webhelp, of('b').webhelp);`;
  const root = project({ 'gulpfile.mjs': gulpfile, 'doc.xml': book(chapters.join('')) });
  await Promise.all([succeeds(root), succeeds(root)]);
  const pages = Object.entries(outputs(root)).filter(([name]) => /one.*html$/.test(name));
  assert.equal(new Set(pages.map(([, html]) => /<p>(ebb|flood)/.exec(html)[1])).size, 1);
  await succeeds(root, 'clean');
  assert.ok(!existsSync(path.join(root, 'build')));
});

for (const release of readdirSync(STORED).filter((name) => /^[\da-f]{7}$/.test(name))) {
  test(`a record of format 1, as ${release} wrote it, still says which files are ours`, async () => {
    const stored = readTree(path.join(STORED, release, 'record-1'));
    const root = project({ ...stored, 'other/man.xml': page('x', 'slack') }, { output: 'out' });
    await succeeds(root, 'man', '--input', 'other/man.xml');
    await succeeds(write(root, { 'src/man.xml': page('new', 'ebb') }), 'man', '--input', 'src/man.xml');
    assert.deepEqual(readdirSync(path.join(root, 'out')), ['.gulp-hdoc', 'ebb.1', 'slack.1']);
    rmSync(path.join(root, 'out'), { recursive: true });
    await succeeds(write(root, stored), 'clean');
    assert.ok(!existsSync(path.join(root, 'out')));
  });

  test(`a rich hdoc of format 1, as ${release} wrote it, opens whole`, async () => {
    const stored = readFileSync(path.join(STORED, release, 'rich-1.hdoc'));
    const root = project({ 'doc.hdoc': stored }, { input: 'doc.hdoc', strict: true });
    await succeeds(root, 'epub');
    const result = await openEpub(outputs(root)['doc.epub']);
    const shown = textOf(result.bodyOf('title.xhtml') + result.html);
    const body = /<body.*/s.exec((await unzip(stored))['content.xml'])[0];
    const words = textOf(body).match(/\p{L}+/gu);
    assert.ok(words.length > 300);
    assert.deepEqual(
      words.filter((word) => !shown.includes(word)),
      [],
    );
  });
}
