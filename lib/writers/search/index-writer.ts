import { hashedName, scriptJson } from '../../base/web-assets.js';
import type { Recipe } from '../../book/publication/file.js';
import type { IndexedPage } from './batch.js';
import { ENTRY, type Manifest, RECEIVER, type Shards, spellingFiles } from './index-files.js';
import { cutIntoShards } from './shards.js';
import { type Filed, startOf, type WordList } from './word-list.js';

/** In characters, at most; shards are two thirds full. A search loads sections from all over the book, so theirs are small. */
const SHARD_SIZES = {
  small: { words: 14_000, sections: 10_000 },
  large: { words: 7000, sections: 5000 },
};
/** An index with more sections is large: it has smaller shards, and lists those of its sections outside the manifest. */
const MOST_SECTIONS = 4000;
/** In characters: the most in one of those lists, and the spellings of one length for each file that they take. */
const LIST_SIZE = 2500;
const SPELLINGS_SIZE = 4000;

interface Written {
  /** What it was made from. */
  parts: readonly string[];
  name: string;
  recipe: Recipe;
}

const script = (name: string, expression: string): Buffer => Buffer.from(`${RECEIVER}("${name}",${expression});\n`);
const asList = (parts: readonly string[]): string => `[${parts.join(',')}]`;
const asItIs = (parts: readonly string[]): string => parts.join('');

/** Makes the files of an index. One that comes out as it did the last time has the same recipe, and is not made again. */
export class IndexWriter {
  #earlier = new Map<string, Written>();
  #written = new Map<string, Written>();
  #files = new Map<string, Recipe>();

  /** Gives them by name. */
  write(
    pages: IndexedPage[],
    words: WordList,
    { root, stemmers, stopWords }: Pick<Manifest, 'root' | 'stemmers' | 'stopWords'>,
  ): Map<string, Recipe> {
    [this.#earlier, this.#written, this.#files] = [this.#written, new Map(), new Map()];
    const made = [...pages.flatMap(({ texts }) => texts), ...words.filed.flatMap(({ word }) => word.files)];
    for (const [name, json] of made) this.#add('made', name, [json], asItIs, name);
    const lengths = pages.map((page) => page.lengths).join('');
    const isLarge = lengths.length > MOST_SECTIONS;
    const sizes = SHARD_SIZES[isLarge ? 'large' : 'small'];
    const ranks = pages.flatMap((page) => page.ranks);
    const sections = this.#sections(
      pages.flatMap((page) => page.entries),
      ranks,
      sizes.sections,
    );
    const manifest: Manifest = {
      root,
      lengths,
      words: this.#words(words.filed, sizes.words),
      sections: isLarge ? this.#lists(sections, ranks) : sections,
      isLarge,
      spellings: Object.fromEntries(
        [...words.spellings()].map(([length, keys]) => [length, this.#spellings(length, keys)]),
      ),
      stemmers: stemmers.map((source, index) => this.#add('stemmer', index, [source], asItIs)),
      stopWords,
    };
    const name = this.#add('index', '', [scriptJson(manifest)], asItIs);
    this.#earlier.clear();
    return this.#files.set(ENTRY, () => script(ENTRY, scriptJson(name)));
  }

  #words(filed: Filed[], size: number): Shards<string> {
    const entries = filed.map(({ word }) => word.entry);
    const ranks = filed.map(({ rank }) => rank);
    return cutIntoShards(entries, ranks, size).map((start, index, starts) => {
      const first = startOf(filed[start] as Filed);
      return [first, this.#add('words', first, entries.slice(start, starts[index + 1]), asList)];
    });
  }

  #sections(entries: string[], ranks: number[], size: number): Shards<number> {
    return cutIntoShards(entries, ranks, size).map((start, index, starts) => [
      start,
      this.#add('sections', ranks[start] as number, entries.slice(start, starts[index + 1]), asList),
    ]);
  }

  #lists(shards: Shards<number>, ranks: number[]): Shards<number> {
    const names = shards.map(([, name]) => name);
    const ownRanks = shards.map(([first]) => ranks[first] as number);
    return cutIntoShards(names, ownRanks, LIST_SIZE).map((start, index, starts) => {
      const [from] = shards[start] as Shards<number>[number];
      const list = shards.slice(start, starts[index + 1]).map(([first, name]) => scriptJson([first - from, name]));
      return [from, this.#add('list', ownRanks[start] as number, list, asList)];
    });
  }

  #spellings(length: number, keys: string[]): string[] {
    const lists = Array.from({ length: Math.ceil((keys.length * length) / SPELLINGS_SIZE) }, (): string[] => []);
    for (const key of keys) for (const file of spellingFiles(key, lists.length)) lists[file]?.push(key);
    return lists.map((list, file) => this.#add('spellings', `${length} ${file}`, list, scriptJson));
  }

  /** Gives the file's name. `place` tells which of the earlier files it is likely to be. */
  #add(
    kind: string,
    place: string | number,
    parts: readonly string[],
    express: (parts: readonly string[]) => string,
    knownName?: string,
  ): string {
    const key = `${kind} ${place}`;
    let file = this.#earlier.get(key);
    if (file?.parts.length !== parts.length || file.parts.some((part, index) => part !== parts[index])) {
      const name = knownName ?? hashedName(`${kind}.js`, express(parts));
      file = { parts, name, recipe: () => script(name, express(parts)) };
    }
    this.#written.set(key, file);
    this.#files.set(file.name, file.recipe);
    return file.name;
  }
}
