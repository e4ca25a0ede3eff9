import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { withSpareThreads } from '../../dist/lib/base/pool.js';
import { Indexer } from '../../dist/lib/writers/search/indexer.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { readTree, write } from '../support/files.js';

const madeUp = (number) => `${(Math.imul(number, 2654435761) >>> 0).toString(36)}x`;
const prose = (from, count) => Array.from({ length: count }, (_, at) => madeUp(from + at)).join(' ');

const source = (last, count = 40) => ({
  'doc.xml': book(
    Array.from({ length: count }, (_, page) =>
      chapter(`<para>${prose(page * 300, 400)} ${page === 1 ? last : ''}</para>`, `Part ${page}`),
    ).join(''),
  ),
});

/** What tells each file from one that was written again. */
const stamps = (folder) =>
  new Map(
    readdirSync(folder, { recursive: true })
      .map((name) => [name.replaceAll('\\', '/'), statSync(path.join(folder, name))])
      .flatMap(([name, stat]) => (stat.isFile() ? [[name, `${stat.ino} ${stat.mtimeMs}`]] : [])),
  );

test('one new word rewrites one page, and few files of the index', async () => {
  const root = project(source(''), { input: 'doc.xml' });
  const site = path.join(root, 'build/doc');
  await gulp(root, 'webhelp');
  const before = stamps(site);
  assert.ok([...before.keys()].filter((name) => name.startsWith('assets/search/')).length > 50);
  write(root, source('aardvark'));
  assert.equal((await gulp(root, 'webhelp')).status, 0);
  const written = [...stamps(site)].filter(([name, stamp]) => before.get(name) !== stamp);
  assert.deepEqual(written.map(([name]) => name.replace(/-\w{10}\.js$/, '')).sort(), [
    ...['entry-2.js', 'index', 'sections', 'spellings', 'words'].map((name) => `assets/search/${name}`),
    'part-1.html',
  ]);
});

test('a rebuild puts back the files that were deleted, and notices one that was changed, though it would not make them again', async (context) => {
  const root = project(source('', 3), { input: 'doc.xml' });
  const site = path.join(root, 'build/doc');
  const watch = await watching(context, root);
  const page = readFileSync(path.join(site, 'part-0.html'), 'utf8');
  rmSync(path.join(site, 'part-2.html'));
  rmSync(path.join(site, 'assets/search'), { recursive: true });
  write(site, { 'part-0.html': page.replace('Part', 'Mine') });
  write(root, source('aardvark', 3));
  await until(() => watch.output.includes('part-0.html: this file was changed since it was built'));
  write(site, { 'part-0.html': page });
  write(root, source('zebra', 3));
  await until(() => watch.output.match(/build\/doc: /g).length === 2);
  await gulp(root, 'webhelp', '--output', 'clean');
  assert.deepEqual(readTree(site), readTree(path.join(root, 'clean/doc')));
});

/** The index of five million characters, and how many of their pages this thread worked on. */
async function indexLarge(threads, stemmer) {
  let here = 0;
  // The copy that another thread gets is a plain list.
  const labels = Object.assign([], { [Symbol.iterator]: () => ++here && [].values() });
  const pages = Array.from({ length: 26 }, (_, page) => {
    const body = [{ text: `${prose(page * 100, 2000)} `.repeat(12), weight: 1, lang: 'eo' }];
    const section = { url: `${page}.html`, title: 'T', bareTitle: 'T', path: [], summary: '', body, labels };
    return { setting: '', sections: () => [section] };
  });
  const indexer = Indexer.of([], { stemming: true, stemmers: { eo: stemmer } });
  const files = await withSpareThreads(threads, () => indexer.index(pages, pages.length, ''));
  return { files: [...files].map(([name, make]) => [name, make()]), here };
}

test('spare threads make the same index, with the user’s own stemmer', async () => {
  const stemmer = (word) => word.slice(0, 4);
  const [alone, helped] = [await indexLarge(0, stemmer), await indexLarge(2, stemmer)];
  assert.deepEqual(helped.files, alone.files);
  assert.ok(alone.here === 26 && helped.here < 20, `${alone.here} and ${helped.here}`);
  await assert.rejects(
    indexLarge(1, (word) => prose(word)),
    /the stemmer for "eo" failed \(.*prose is not defined\)/,
  );
});
