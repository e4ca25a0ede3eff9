import { hashedName, scriptJson } from '../../base/web-assets.js';
import type { Recipe } from '../../book/publication/file.js';
import type { IndexedPage } from './batch.js';
import { ENTRY, type Manifest, RECEIVER, type Shards } from './index-files.js';
import { cutIntoShards } from './shards.js';
import { type Filed, startOf, type WordList } from './word-list.js';

/** In characters, at most; shards are two thirds full. A search loads sections from all over the book, so theirs are small. */
const SHARD_SIZES = { words: 14_000, sections: 10_000 };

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
    for (const { texts } of pages) for (const [name, json] of texts) this.#add('text', name, [json], asItIs, name);
    const manifest: Manifest = {
      root,
      lengths: pages.map(({ lengths }) => lengths).join(''),
      pages: pages.map(({ entries }) => entries.length),
      words: this.#words(words.filed),
      sections: this.#sections(pages),
      spellings: Object.fromEntries(
        [...words.spellings()].map(([length, keys]) => [length, this.#add('spellings', length, keys, scriptJson)]),
      ),
      stemmers: stemmers.map((source, index) => this.#add('stemmer', index, [source], asItIs)),
      stopWords,
    };
    const name = this.#add('index', '', [scriptJson(manifest)], asItIs);
    this.#earlier.clear();
    return this.#files.set(ENTRY, () => script(ENTRY, scriptJson(name)));
  }

  #words(filed: Filed[]): Shards<string> {
    const entries = filed.map(({ word }) => word.entry);
    const ranks = filed.map(({ rank }) => rank);
    return cutIntoShards(entries, ranks, SHARD_SIZES.words).map((start, index, starts) => {
      const first = startOf(filed[start] as Filed);
      return [first, this.#add('words', first, entries.slice(start, starts[index + 1]), asList)];
    });
  }

  #sections(pages: IndexedPage[]): Shards<number> {
    const [entries, ranks] = [pages.flatMap((page) => page.entries), pages.flatMap((page) => page.ranks)];
    return cutIntoShards(entries, ranks, SHARD_SIZES.sections).map((start, index, starts) => [
      start,
      this.#add('sections', ranks[start] as number, entries.slice(start, starts[index + 1]), asList),
    ]);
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
