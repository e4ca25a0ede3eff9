import { hashedName, scriptJson } from '../../base/web-assets.js';
import { STEM } from './batch.js';
import { COLUMNS, type PagePostings } from './hits.js';
import { type PostingFiles, rootOf, SHORTEST_PART } from './index-files.js';
import { cutPostings, LONGEST_NUMBER, putNumber } from './postings.js';
import { SCATTERED, scatter } from './shards.js';
import { isUnspaced } from './tokens.js';

const MOST_SPELLINGS = 6000;
/** In UTF-16 code units, of which a letter may have two. */
const LONGEST_SPELT = 2 * 24;
const LONGEST_START = 32;
/** In characters: the longest postings that stand in a shard, where each neighbour loads them, and about the most in a file of their own. */
const POSTINGS = { inShard: 3000, inFile: 8000 };

interface Word {
  key: string;
  number: number;
  /** Whether a mistyped word may be corrected to it. */
  isSpelt: boolean;
  /** How many have it. With none it is not in the index. */
  sections: number;
  /** The parts of its `WordEntry`, and all of that, in JSON. */
  opening: string;
  postings: string;
  cuts: string;
  entry: string;
  /** Those that `postings` names, if it is a common word. */
  files: [name: string, json: string][];
}

/** A word, where it sorts. A query looks near its stem, so a word that starts otherwise is there too. */
export interface Filed {
  place: string;
  word: Word;
  /** What came before it when its rank was worked out. */
  follows: Filed | undefined;
  /** How good a place it is to start a shard at. */
  rank: number;
}

/** The least of a word's place that sorts after the one before. */
export function startOf({ place, follows }: Filed): string {
  const before = follows?.place ?? '';
  let length = 0;
  while (length < before.length && before.charCodeAt(length) === place.charCodeAt(length)) length++;
  return place.slice(0, length + 1);
}

const entryOf = ({ opening, postings, cuts }: Word): string => `${opening},${postings}${cuts}]`;
const inOrder = (a: Filed, b: Filed): number =>
  a.place < b.place || (a.place === b.place && a.word.key < b.word.key) ? -1 : 1;

/** Files start at round numbers of pages, so that an edit changes one. */
function setPostings(word: Word, postings: string, lastPage: number): void {
  word.files = [];
  word.postings = `"${postings}"`;
  if (postings.length <= POSTINGS.inShard) return;
  const span = 2 ** Math.floor(Math.log2(Math.max(1, ((lastPage + 1) * POSTINGS.inFile) / postings.length)));
  const files: PostingFiles = cutPostings(postings, span).map(([first, part]) => {
    const name = hashedName('postings.js', part);
    word.files.push([name, `"${part}"`]);
    return [first, name, part.length];
  });
  word.postings = scriptJson(files);
}

/** The words of a book, merged from those of its pages. When pages change, it merges only the words that those have or had. */
export class WordList {
  filed: Filed[] = [];
  readonly #words: Word[] = [];
  readonly #byKey = new Map<string, Word>();
  readonly #terms = new Map<string, number>();
  /** By the number of a term. */
  readonly #wordOfTerm: number[] = [];
  readonly #stemsOfTerm: string[][] = [];
  /** By length: the words that are spelt, their list as it last was, and whether that is out of date. */
  readonly #spelt = Array.from({ length: LONGEST_SPELT + 1 }, (): Word[] => []);
  readonly #spellings = new Map<number, string[]>();
  readonly #respelt = new Set<number>();
  #pages: readonly PagePostings[] = [];

  /** Has some pages count in this list's terms, in place of those of their batch. */
  adopt(pages: PagePostings[], terms: string[]): void {
    const numbers = terms.map((term) => this.#terms.get(term) ?? this.#addTerm(term));
    for (const { table } of pages)
      for (let row = 0; row < table.length; row += COLUMNS) table[row] = numbers[table[row] as number] as number;
  }

  #addTerm(term: string): number {
    const [key = '', ...stems] = term.split(STEM);
    let word = this.#byKey.get(key);
    if (!word) {
      const isSpelt = /^\p{L}[\p{L}\p{N}]{2,23}$/u.test(key) && !isUnspaced(key);
      word = {
        key,
        number: this.#words.length,
        isSpelt,
        sections: 0,
        opening: '',
        postings: '',
        cuts: '',
        entry: '',
        files: [],
      };
      this.#words.push(word);
      this.#byKey.set(key, word);
      if (isSpelt) this.#spelt[key.length]?.push(word);
    }
    this.#terms.set(term, this.#wordOfTerm.length);
    this.#stemsOfTerm.push(stems);
    return this.#wordOfTerm.push(word.number) - 1;
  }

  /** Makes it the list of these pages, which it has adopted. */
  update(pages: readonly PagePostings[]): void {
    const touched = new Uint8Array(this.#words.length);
    const touch = ({ table }: PagePostings): void => {
      for (let row = 0; row < table.length; row += COLUMNS)
        touched[this.#wordOfTerm[table[row] as number] as number] = 1;
    };
    for (const [index, page] of pages.entries()) if (page !== this.#pages[index]) touch(page);
    for (const [index, page] of this.#pages.entries()) if (page !== pages[index]) touch(page);
    this.#pages = pages;
    const stems = this.#merge(touched);
    const [moved, added] = [new Set<Word>(), [] as Filed[]];
    for (const word of this.#words) {
      if (!touched[word.number]) continue;
      const own = stems[word.number] ?? [];
      const opening = word.sections > 0 ? scriptJson([word.key, own]).slice(0, -1) : '';
      if (opening !== word.opening) {
        if (word.opening) moved.add(word);
        if (opening) added.push({ place: word.key, word, follows: undefined, rank: 0 });
        for (const stem of own)
          if (!word.key.startsWith(rootOf(stem)))
            added.push({ place: `${stem} ${word.key}`, word, follows: undefined, rank: 0 });
      }
      word.opening = opening;
      word.entry = entryOf(word);
    }
    if (moved.size === 0 && added.length === 0) return;
    this.filed = this.filed
      .filter(({ word }) => !moved.has(word))
      .concat(added)
      .sort(inOrder);
    this.filed.forEach((one, index, all) => {
      const before = index > 0 ? all[index - 1] : undefined;
      if (one.follows === before) return;
      one.follows = before;
      // Words that start alike stay together where they can, since a query wants them together.
      const start = startOf(one);
      one.rank = Math.max(0, LONGEST_START - start.length) * SCATTERED + scatter(start);
    });
    this.#findCuts();
  }

  /** Joins the postings of some words, and gives their stems. */
  #merge(touched: Uint8Array): (string[] | undefined)[] {
    const wordOf = Int32Array.from(this.#wordOfTerm, (word) => (touched[word] ? word : -1));
    const used = new Uint8Array(wordOf.length);
    const [ends, sections, lastPages] = [1, 2, 3].map(() => new Int32Array(touched.length)) as [
      Int32Array,
      Int32Array,
      Int32Array,
    ];
    const pageRoom = putNumber(new Uint8Array(LONGEST_NUMBER), 0, this.#pages.length);
    for (const { table } of this.#pages) {
      for (let row = 0, from = 0; row < table.length; from = table[row + 1] as number, row += COLUMNS) {
        const word = wordOf[table[row] as number] as number;
        if (word < 0) continue;
        used[table[row] as number] = 1;
        (ends[word] as number) += pageRoom + (table[row + 1] as number) - from;
        (sections[word] as number) += table[row + 2] as number;
      }
    }
    let size = 0;
    const starts = ends.map((room) => {
      size += room;
      return size - room;
    });
    ends.set(starts);
    const merged = Buffer.allocUnsafe(size);
    for (const [page, { table, bytes }] of this.#pages.entries()) {
      for (let row = 0, from = 0; row < table.length; from = table[row + 1] as number, row += COLUMNS) {
        const word = wordOf[table[row] as number] as number;
        if (word < 0) continue;
        let at = putNumber(merged, ends[word] as number, page - (lastPages[word] as number));
        for (const to = table[row + 1] as number; from < to; ) merged[at++] = bytes[from++] as number;
        ends[word] = at;
        lastPages[word] = page;
      }
    }
    for (const word of this.#words) {
      if (!touched[word.number]) continue;
      if (word.isSpelt && word.sections !== sections[word.number]) this.#respelt.add(word.key.length);
      word.sections = sections[word.number] as number;
      setPostings(
        word,
        merged.toString('latin1', starts[word.number], ends[word.number]),
        lastPages[word.number] as number,
      );
    }
    const stems = new Array<string[] | undefined>(touched.length);
    for (const [term, own] of this.#stemsOfTerm.entries()) {
      if (!used[term]) continue;
      const others = stems[wordOf[term] as number];
      stems[wordOf[term] as number] = others ? [...new Set([...others, ...own])].sort() : own.sort();
    }
    return stems;
  }

  /** In a sorted list, the words that a word starts with are among those that the word before it starts with. */
  #findCuts(): void {
    const beginnings: string[] = [];
    for (const { place, word } of this.filed) {
      const { key } = word;
      if (place !== key || key[0] === ' ' || key.length < SHORTEST_PART) continue;
      while (!key.startsWith(beginnings.at(-1) ?? '')) beginnings.pop();
      let found = '';
      for (const { length } of beginnings)
        if (key.length - length >= SHORTEST_PART && this.#byKey.get(key.slice(length))?.sections) found += `,${length}`;
      beginnings.push(key);
      const cuts = found && `,[${found.slice(1)}]`;
      if (cuts === word.cuts) continue;
      word.cuts = cuts;
      word.entry = entryOf(word);
    }
  }

  /** By length, the words that a mistyped one may be corrected to, commonest first. */
  spellings(): ReadonlyMap<number, string[]> {
    for (const length of this.#respelt) {
      const words = (this.#spelt[length] ?? []).sort((a, b) => b.sections - a.sections || (a.key < b.key ? -1 : 1));
      const keys = words.slice(0, MOST_SPELLINGS).flatMap(({ key, sections }) => (sections > 0 ? key : []));
      if (keys.length > 0) this.#spellings.set(length, keys);
      else this.#spellings.delete(length);
    }
    this.#respelt.clear();
    return new Map([...this.#spellings].sort(([a], [b]) => a - b));
  }
}
