import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until, watching } from '../support/cli.js';
import { readTree, write } from '../support/files.js';
import { kitProject } from '../support/kit.js';

const book = (...ids) =>
  `<book lang="en"><title>Knots</title>${ids.map((id) => `<chapter id="${id}"><title>${id}</title><para>On ${id}.</para></chapter>`).join('')}</book>`;
const read = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');
const forModels = (root) =>
  Object.keys(readTree(path.join(root, 'build')))
    .filter((name) => /\.md$|llms.*\.txt$/.test(name))
    .sort();

async function run(root, ...args) {
  const { status, output } = await gulp(root, ...args);
  assert.equal(status, 0, output);
}

test('--llms adds its files to a site, and a build without it takes them away, as clean does', async () => {
  const root = project({ 'a.xml': book('loops') }, { input: 'a.xml' });
  await run(root, 'webhelp', '--llms');
  assert.deepEqual(forModels(root), ['a/index.md', 'a/llms-full.txt', 'a/llms.txt', 'a/loops.md']);
  await run(root, 'webhelp');
  assert.deepEqual(forModels(root), []);
  await run(root, 'webhelp', '--llms');
  await run(root, 'clean');
  assert.ok(!existsSync(path.join(root, 'build/a')));
});

test('each site of a run has its own folder in its addresses', async () => {
  const options = { input: '*.xml', webhelp: { llms: true, siteUrl: 'https://example.org/docs/' } };
  const root = project({ 'a.xml': book('loops'), 'b.xml': book('bends') }, options);
  await run(root, 'webhelp');
  includes(read(root, 'b/llms.txt'), '(https://example.org/docs/b/bends.md): On bends.');
});

test('watch keeps the copies and the lists up to date', async (context) => {
  const root = project({ 'a.xml': book('loops', 'bends') }, { input: 'a.xml' });
  const { url } = await watching(context, root, '--llms');
  await until(() => existsSync(path.join(root, 'build/a/bends.md')));
  write(root, { 'a.xml': book('loops', 'hitches') });
  await until(
    () => !existsSync(path.join(root, 'build/a/bends.md')) && /On hitches/.test(read(root, 'a/llms-full.txt')),
  );
  includes(await (await fetch(new URL('/a/hitches.md', url))).text(), 'On hitches.');
  assert.equal(read(root, 'a/loops.html').split('text/markdown').length, 2);
});

test('a format, an option and a flag of the user’s that are called llms stay theirs', async (context) => {
  const root = kitProject(
    `llms: { end: '!' }, formats: [format('llms', 'NAME.txt', {
      options: { llms: { type: 'string', help: 'A word' }, end: { type: 'string' } },
      write: (book, { llms, end }) => llms + end })]`,
    { 'docs/a.xml': book('loops') },
  );
  await watching(context, root, '--format', 'llms', '--llms', 'mine');
  await until(() => ['a.txt', 'a/index.html'].every((name) => existsSync(path.join(root, 'build', name))));
  assert.equal(read(root, 'a.txt'), 'mine!');
  assert.deepEqual(forModels(root), []);
});

test('a build without --llms loads no Markdown library', async () => {
  const hooks = `export function resolve(name, context, next) { if (name.startsWith('mdast')) throw new Error('loaded'); return next(name, context); }`;
  const spy = `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`;
  const root = project({ 'a.xml': book('loops'), 'hooks.mjs': hooks, 'spy.mjs': spy }, { input: 'a.xml' });
  const status = async (...flags) =>
    (await start(root, gulpCommand(['webhelp', ...flags], ['--import', './spy.mjs'])).finished).status;
  assert.deepEqual([await status(), await status('--llms')], [0, 1]);
});

const EDITIONS = { '1.0/a.xml': book('loops'), '2.0/a.xml': book('bends') };

test('editions have an llms.txt above them, from the newest, for as long as it is asked for', async () => {
  const root = project(EDITIONS, { input: '*.0/a.xml' });
  await run(root, 'webhelp', '--llms', '--site-url', 'https://example.org/');
  assert.equal(
    read(root, 'llms.txt').replaceAll('\u00a0', ' '),
    `# Knots

> Chapter 1. bends

## Knots

- [Knots (2.0)](https://example.org/2.0/a/llms.txt): Chapter 1. bends
- [Knots (1.0)](https://example.org/1.0/a/llms.txt): Chapter 1. loops
`,
  );
  await run(root, 'webhelp');
  assert.deepEqual(forModels(root), []);
  write(root, { 'build/llms.txt': 'Mine' });
  await run(root, 'webhelp', '--llms');
  assert.equal(read(root, 'llms.txt'), 'Mine');
});

test('a library’s has its title and the books that were built, and gives way to the user’s own', async () => {
  const root = project({ 'a.xml': book('loops'), 'b.xml': '<book', 'llms.txt': 'Mine' }, { library: 'Rope' });
  const flags = ['webhelp', '--llms', '--input', 'a.xml'];
  assert.equal((await gulp(root, ...flags, '--input', 'b.xml')).status, 1);
  const ours = read(root, 'llms.txt');
  assert.deepEqual(ours.match(/^#.*|\(.*txt\)/gm), ['# Rope', '## Knots', '(a/llms.txt)']);
  await run(root, ...flags, '--site-file', 'llms.txt');
  assert.equal(read(root, 'llms.txt'), 'Mine');
  await run(root, ...flags);
  assert.equal(read(root, 'llms.txt'), ours);
});
