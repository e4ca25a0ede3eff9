import { readFileSync } from 'node:fs';
import path from 'node:path';
import { runInThisContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { SearchEngine, SHOWN } from '../lib/writers/search/engine.js';
import { ENTRY, type Manifest, RECEIVER } from '../lib/writers/search/index-files.js';
import { type Book, bashGuide, dictionary } from './books.js';
import { GULP, median, once, project, row } from './measure.js';

const QUERIES = [
  'variable',
  'here document',
  '"command substitution"',
  'the exit status of a pipe',
  '/etc/passwd',
  'arr',
  'regular expression -sed',
  'subshel',
  '$PATH',
  'tide',
];

/** The index of a site, loaded as a browser loads it, with a count of the bytes that a server would send. */
class LoadedIndex {
  gzipped = 0;
  readonly engine: SearchEngine;
  readonly #files = new Map<string, unknown>();

  constructor(
    readonly folder: string,
    readonly counts: boolean,
  ) {
    const manifest = this.read<Manifest>(this.read<string>(ENTRY));
    this.engine = new SearchEngine(manifest, async (file) => this.read(file));
  }

  read<Content>(file: string): Content {
    if (!this.#files.has(file)) {
      const script = readFileSync(path.join(this.folder, file), 'utf8');
      if (this.counts) this.gzipped += gzipSync(script).length;
      this.#files.set(
        file,
        runInThisContext(`(${RECEIVER}) => ${script}`)((_: string, content: unknown) => content),
      );
    }
    return this.#files.get(file) as Content;
  }

  /** Does all that the search box does for its first screen of hits, and gives the milliseconds. */
  async answer(query: string): Promise<number> {
    const started = performance.now();
    const { engine } = this;
    const results = await engine.search(query);
    const shown = results.pages.slice(0, SHOWN.pages).flatMap((hits) => hits.slice(0, SHOWN.hits));
    await Promise.all(shown.map(({ section }) => engine.describe(section, results)));
    return performance.now() - started;
  }
}

async function measureSite({ name, file }: Book): Promise<string> {
  once([...GULP, 'webhelp', '--input', file]);
  const folder = path.join(project, 'build', path.parse(file).name, 'assets/search');
  const sizes: number[] = [];
  for (const query of QUERIES) {
    const cold = new LoadedIndex(folder, true);
    await cold.answer(query);
    sizes.push(cold.gzipped / 1000);
  }
  const warm = new LoadedIndex(folder, false);
  const waits: number[] = [];
  for (const query of ['first', ...QUERIES]) waits.push(await warm.answer(query));
  const report = (work: string, values: number[], unit: string): void =>
    row(
      `${work}, in ${name}`,
      `${values.length} queries; median ${median(values).toFixed(0)} ${unit}`,
      `at most ${Math.max(...values).toFixed(0)} ${unit}`,
    );
  report('A first search loads, gzipped', sizes, 'kB');
  report('A later search takes', waits.slice(1), 'ms');
  return folder;
}

async function rankTitles(name: string, index: LoadedIndex): Promise<void> {
  const { engine } = index;
  const none = await engine.search('');
  const hits = await Promise.all(Array.from(engine.manifest.lengths, (_, section) => engine.describe(section, none)));
  const titles = hits.map(({ title }) => title.replace(/^\w+\u00a0\w+\. /, ''));
  const unique = [...titles.entries()].filter(
    ([, title]) => titles.filter((other) => other.toLowerCase() === title.toLowerCase()).length === 1,
  );
  const spellings = {
    'Typing a unique title': (title: string) => title,
    'Typing its words backwards': (title: string) => title.split(' ').reverse().join(' '),
  };
  for (const [work, spell] of Object.entries(spellings)) {
    const ranks: number[] = [];
    for (const [section, title] of unique)
      ranks.push((await engine.search(spell(title))).pages.flat().findIndex((hit) => hit.section === section));
    const within = (top: number): string =>
      `${((100 * ranks.filter((rank) => rank >= 0 && rank < top).length) / ranks.length).toFixed(1)}%`;
    row(`${work}, in ${name}`, `${ranks.length} titles`, `${within(1)} first, ${within(3)} in the top three`);
  }
}

export async function search(): Promise<void> {
  const guide = bashGuide();
  await rankTitles(guide.name, new LoadedIndex(await measureSite(guide), false));
  await measureSite(dictionary());
}
