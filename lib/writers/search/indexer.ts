import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { hashedName, scriptJson } from '../../base/web-assets.js';
import {
  type Manifest,
  packLength,
  RECEIVER,
  type SectionEntry,
  SHORTEST_PART,
  type Shards,
  type Stemmer,
  type WordEntry,
} from './index-files.js';
import { type ShippedStemmer, stemmerFor, stopWordsFor } from './languages.js';
import type { Passage, Section } from './passages.js';
import { everySpelling } from './spellings.js';
import { Stretches } from './stretches.js';
import { fold, isUnspaced, type Token, titleKey } from './tokens.js';

export interface Language {
  stemming: boolean;
  stemmers?: Record<string, Stemmer> | undefined;
  stopWords?: string[] | undefined;
  /** Treat all the text as this language. */
  lang?: string | undefined;
}

interface Word {
  stems: string[];
  postings: number[];
  sections: number;
  lastSection: number;
  lastPosition: number;
  /** Where the weight of the last section is in `postings`; its count comes next. */
  at: number;
  lastForm: string;
  lastLang: string;
}

/** In characters. A search loads sections from all over the book, so their shards are small. */
const SHARD_SIZES = { words: 16_000, sections: 10_000 };
const MOST_SPELLINGS = 6000;

/** Collects sections, and writes them out as an inverted index in shards. */
export class Indexer {
  readonly #words = new Map<string, Word>();
  readonly #entries: SectionEntry[] = [];
  readonly #files = new Map<string, string>();
  readonly #pages: number[] = [];
  readonly #lengths: number[] = [];
  readonly #languages = new Map<string, ShippedStemmer | undefined>();

  constructor(readonly language: Language) {}

  /** `known` remembers the words of the page's texts, for one that will be indexed again. */
  addPage(sections: Section[], known?: Map<string, Token[]>): void {
    const [top] = sections;
    if (!top) return;
    this.#pages.push(sections.length);
    const below = [...top.path, shorten(top.title, LONGEST_LABEL)];
    const wordsOf = (text: string): Token[] => {
      const words = known?.get(text) ?? everySpelling(text);
      known?.set(text, words);
      return words;
    };
    for (const section of sections) this.#add(section, section === top ? top.path : below, wordsOf);
  }

  #add(section: Section, path: string[], wordsOf: (text: string) => Token[]): void {
    const number = this.#entries.length;
    const text = section.body.map((passage) => passage.text).join('');
    for (const title of new Set([titleKey(section.title), titleKey(section.bareTitle)]))
      this.#post(title, number, 1, 0);
    let position = 0;
    // A gap keeps a phrase from running on from one label into the next.
    for (const label of section.labels) position = this.#addText(wordsOf(label.text), [label], number, position) + 2;
    const stretches = new Stretches(text, position);
    this.#lengths.push(this.#addText(wordsOf(text), section.body, number, position, stretches));
    const [first = [0, ''], ...others] = stretches.all();
    const entry: SectionEntry = [section.url, section.title, path, section.summary, ...first];
    if (others.length > 0) entry[6] = others.map(([start, rest]) => [start, this.#write('text', scriptJson(rest))]);
    this.#entries.push(entry);
  }

  #write(kind: string, expression: string): string {
    const name = hashedName(`${kind}.js`, expression);
    this.#files.set(name, `${RECEIVER}("${name}",${expression});\n`);
    return name;
  }

  #addText(words: Token[], passages: Passage[], section: number, offset: number, stretches?: Stretches): number {
    let [index, end, next] = [0, passages[0]?.text.length ?? 0, offset];
    for (const { key, word: form, position, technical, start } of words) {
      while (start >= end) end += (passages[++index] as Passage).text.length;
      const { weight, lang } = passages[index] as Passage;
      const word = this.#post(key, section, weight, offset + position);
      stretches?.pass(offset + position, start);
      next = offset + position + 1;
      if (technical || (word.lastForm === form && word.lastLang === lang)) continue;
      word.lastForm = form;
      word.lastLang = lang;
      const stem = this.#stemmer(this.language.lang ?? lang)?.stem(form);
      if (stem && !word.stems.includes(stem)) word.stems.push(stem);
    }
    return next;
  }

  #stemmer(lang: string): ShippedStemmer | undefined {
    if (!this.#languages.has(lang))
      this.#languages.set(lang, this.language.stemming ? stemmerFor(lang, this.language.stemmers) : undefined);
    return this.#languages.get(lang);
  }

  #post(key: string, section: number, weight: number, position: number): Word {
    let word = this.#words.get(key);
    if (!word) {
      word = {
        stems: [],
        postings: [],
        sections: 0,
        lastSection: 0,
        lastPosition: 0,
        at: -1,
        lastForm: '',
        lastLang: '',
      };
      this.#words.set(key, word);
    }
    if (word.at < 0 || word.lastSection !== section) {
      word.at = word.postings.push(section - word.lastSection, 0, 0) - 2;
      word.lastSection = section;
      word.lastPosition = 0;
      word.sections++;
    }
    (word.postings[word.at] as number) += weight;
    (word.postings[word.at + 1] as number)++;
    word.postings.push(position - word.lastPosition);
    word.lastPosition = position;
    return word;
  }

  /** The files of the index, by name, and the name of the manifest. `root` leads from their folder to the site's root. */
  finish(root: string): { files: Map<string, string>; manifest: string } {
    const shard = <First>(
      kind: keyof typeof SHARD_SIZES,
      items: unknown[],
      firstOf: (index: number) => First,
    ): Shards<First> => {
      const shards: Shards<First> = [];
      const parts = items.map(scriptJson);
      for (let start = 0, end = 0; start < parts.length; start = end) {
        for (
          let size = 0;
          end < parts.length && (size === 0 || size + (parts[end] as string).length < SHARD_SIZES[kind]);
        )
          size += (parts[end++] as string).length;
        shards.push([firstOf(start), this.#write(kind, `[${parts.slice(start, end).join(',')}]`)]);
      }
      return shards;
    };
    const keys = [...this.#words.keys()].sort();
    const filed = this.#filed();
    const [places, entries] = [[...filed.keys()], [...filed.values()]];
    const [mainLanguage = 'en'] = this.#languages.keys();
    const manifest: Manifest = {
      root,
      lengths: this.#lengths.map(packLength).join(''),
      pages: this.#pages,
      words: shard('words', entries, (index) => places[index] as string),
      sections: shard('sections', this.#entries, (index) => index),
      spellings: Object.fromEntries(
        [...this.#spellings(keys)].map(([length, words]) => [length, this.#write('spellings', scriptJson(words))]),
      ),
      stemmers: [
        ...new Set(
          [...this.#languages.values()].flatMap((stemmer) => (stemmer ? this.#write('stemmer', stemmer.source) : [])),
        ),
      ],
      stopWords: (this.language.stopWords ?? stopWordsFor(mainLanguage)).map(fold),
    };
    return { files: this.#files, manifest: this.#write('index', scriptJson(manifest)) };
  }

  /** The entries, by where they sort. A query looks near its stem, so a word that starts otherwise is there too. */
  #filed(): Map<string, WordEntry> {
    const filed: [string, WordEntry][] = [];
    for (const [key, { stems, postings }] of this.#words) {
      const apart = stems.filter((stem) => !key.startsWith(stem.slice(0, -1)));
      const cuts = this.#cutsOf(key);
      const entry: WordEntry = cuts.length > 0 ? [key, stems, postings, cuts] : [key, stems, postings];
      for (const place of [key, ...apart.map((stem) => `${stem} ${key}`)]) filed.push([place, entry]);
    }
    return new Map(filed.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  #cutsOf(key: string): number[] {
    const cuts: number[] = [];
    for (let cut = SHORTEST_PART; cut <= key.length - SHORTEST_PART && key[0] !== ' '; cut++)
      if (this.#words.has(key.slice(0, cut)) && this.#words.has(key.slice(cut))) cuts.push(cut);
    return cuts;
  }

  #spellings(keys: string[]): Map<number, string[]> {
    const byLength = new Map<number, string[]>();
    const count = (key: string): number => (this.#words.get(key) as Word).sections;
    const spelt = keys.filter((key) => /^\p{L}[\p{L}\p{N}]{2,23}$/u.test(key) && !isUnspaced(key));
    for (const key of spelt.sort((a, b) => count(b) - count(a))) {
      const list = byLength.get(key.length) ?? [];
      if (list.length < MOST_SPELLINGS) list.push(key);
      byLength.set(key.length, list);
    }
    return byLength;
  }
}
