import { editDistance } from '../../base/text.js';
import { type Manifest, rootOf, SHORTEST_PART, type Stemmer, spellingFiles, type WordEntry } from './index-files.js';
import { costOf, type Loader, type Lookup, sizeOf } from './lookups.js';
import { fold, type Token } from './tokens.js';

export const EXACT = 1;
/** Another form of the word, or the same letters joined or split. */
export const BY_SPELLING = 0.7;
export const BY_PREFIX = 0.4;
const MOST_SPLITS = 2;
const MOST_SHARDS = 3;
const MOST_COMPLETIONS = 80;
/** In characters: what the common words among them may load. */
const COMPLETIONS_SIZE = 70_000;

/** Looks words up in the shards of an index, loading only those that can hold them. */
export class Lexicon {
  constructor(
    readonly manifest: Manifest,
    readonly load: Loader,
  ) {}

  #shardOf(key: string): number {
    return Math.max(
      0,
      this.manifest.words.findLastIndex(([first]) => first <= key),
    );
  }

  async #entries(shards: Iterable<number>): Promise<WordEntry[]> {
    const files = [...new Set(shards)].flatMap((shard) => this.manifest.words[shard]?.[1] ?? []);
    return (await Promise.all(files.map((file) => this.load<WordEntry[]>(file)))).flat();
  }

  #shardsStarting(prefix: string): number[] {
    const first = this.#shardOf(prefix);
    const count = Math.min(MOST_SHARDS, this.#shardOf(`${prefix}\uffff`) - first + 1);
    return Array.from({ length: count }, (_, index) => first + index);
  }

  async exact(key: string): Promise<Lookup[]> {
    return (await this.#entries([this.#shardOf(key)]))
      .filter(([word]) => word === key)
      .map((entry) => ({ entry, closeness: EXACT }));
  }

  /** The word itself, its other forms, and if asked the words that start with it. */
  async lookUp({ word, key, technical }: Token, stemmed: boolean, completed: boolean): Promise<Lookup[]> {
    const stemmers =
      stemmed && !technical ? await Promise.all(this.manifest.stemmers.map((file) => this.load<Stemmer>(file))) : [];
    const stems = new Set(stemmers.flatMap((stem) => [fold(stem(word)), fold(stem(key))]));
    const entries = await this.#entries([this.#shardOf(key), ...(completed ? this.#shardsStarting(key) : [])]);
    // The word as the book spells it, with its accents, may have another stem than the word as typed.
    if (stemmers.length > 0) for (const stem of entries.find(([other]) => other === key)?.[1] ?? []) stems.add(stem);
    const roots = [...stems].map(rootOf).filter((root) => root.length > 1);
    const related = await this.#entries(roots.flatMap((root) => this.#shardsStarting(root)));

    const found = new Map<string, Lookup>();
    for (const entry of [...entries, ...related]) {
      const closeness = entry[0] === key ? EXACT : entry[1].some((stem) => stems.has(stem)) ? BY_SPELLING : 0;
      if (closeness && !found.has(entry[0])) found.set(entry[0], { entry, closeness });
    }
    const longer = completed ? entries.filter(([other]) => other.startsWith(key) && !found.has(other)) : [];
    let left = COMPLETIONS_SIZE;
    for (const entry of longer.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_COMPLETIONS)) {
      const completion = { entry, closeness: BY_PREFIX };
      const cost = costOf([completion]);
      if (cost > left && found.size > 0) continue;
      found.set(entry[0], completion);
      left = Math.max(0, left - cost);
    }
    // The closest are read first.
    return [...found.values()].sort((a, b) => b.closeness - a.closeness);
  }

  /** The ways to cut a word in two so that it starts with a word of the index, the most even first. */
  async splits(token: Token): Promise<Token[][]> {
    const { key } = token;
    const shortest = (cut: number): number => Math.min(cut, key.length - cut);
    if (shortest(SHORTEST_PART) < SHORTEST_PART) return [];
    const known = (await this.#entries([this.#shardOf(key)])).find(([word]) => word === key);
    const near = known ? [] : await this.#entries([this.#shardOf(key), this.#shardOf(key.slice(0, SHORTEST_PART))]);
    const cuts = new Set(known?.[3] ?? near.filter(([word]) => key.startsWith(word)).map(([word]) => word.length));
    return [...cuts]
      .filter((cut) => shortest(cut) >= SHORTEST_PART)
      .sort((a, b) => shortest(b) - shortest(a))
      .slice(0, MOST_SPLITS)
      .map((cut) => [key.slice(0, cut), key.slice(cut)].map((part) => ({ ...token, word: part, key: part })));
  }

  /** The commonest of the words that are nearest to a mistyped one. */
  async respell(key: string): Promise<string | undefined> {
    const slack = key.length > 7 ? 2 : 1;
    const files = [0, 1, -1, 2, -2]
      .slice(0, 2 * slack + 1)
      .map((step) => this.manifest.spellings[key.length + step] ?? [])
      .flatMap((all) => spellingFiles(key, all.length).flatMap((file) => all[file] ?? []));
    const lists = await Promise.all(files.map((file) => this.load<string[]>(file)));
    let best: { word: string; cost: number } | undefined;
    for (const list of lists) {
      for (const [rank, word] of list.entries()) {
        const plausible = word[0] === key[0] || word[1] === key[1] || word.at(-1) === key.at(-1);
        const cost = plausible ? editDistance(key, word) + rank / list.length : Infinity;
        if (cost < (best?.cost ?? slack + 1)) best = { word, cost };
      }
    }
    return best?.word;
  }
}
