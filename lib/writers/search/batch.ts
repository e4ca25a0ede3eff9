// Works out what pages bring to an index, each alone. A spare thread may run it.
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { hashedName, scriptJson } from '../../base/web-assets.js';
import { Hits, type PagePostings } from './hits.js';
import { packLength, type SectionEntry } from './index-files.js';
import { type Stemming, stemmerIn } from './languages.js';
import type { Passage, Section } from './passages.js';
import { Runs } from './runs.js';
import { scatter } from './shards.js';
import { isOperator, signsIn } from './signs.js';
import { Stretches } from './stretches.js';
import { nameKeys, titleKey } from './tokens.js';
import { type Spelling, Vocabulary, type Word } from './vocabulary.js';

export interface Batch {
  /** Each has a section at least. */
  pages: Section[][];
  stemming: Stemming;
  /** About how many characters they have. */
  size: number;
}

export interface IndexedPage extends PagePostings {
  /** Each section's `SectionEntry`, in JSON. */
  entries: string[];
  /** How good a place each is to start a shard at. */
  ranks: number[];
  /** As the manifest has them. */
  lengths: string;
  /** The later stretches of its long texts, in JSON, each with the name of its file. */
  texts: [name: string, json: string][];
  /** Those of its words, as they come. */
  languages: string[];
}

export interface BatchResult {
  pages: IndexedPage[];
  /** What the pages' tables count in: a key, and the stems that it has on some page, each after a `STEM`. */
  terms: string[];
}
export const STEM = '\0';

class PageIndexer {
  readonly terms = new Map<string, number>();
  readonly #vocabulary = new Vocabulary();
  readonly #hits = new Hits();
  readonly #stemmers = new Map<string, ((word: string) => string) | undefined>();
  #languages = new Set<string>();
  #lastLanguage: string | undefined;

  readonly #runs: Runs;

  constructor(
    readonly stemming: Stemming,
    size: number,
  ) {
    this.#runs = new Runs(size);
  }

  index(sections: Section[]): IndexedPage {
    const top = sections[0] as Section;
    const below = [...top.path, shorten(top.title, LONGEST_LABEL)];
    const texts: IndexedPage['texts'] = [];
    const fileOf = (text: string): string => {
      const json = scriptJson(text);
      const name = hashedName('text.js', json);
      texts.push([name, json]);
      return name;
    };
    let lengths = '';
    this.#languages = new Set();
    this.#lastLanguage = undefined;
    const entries = sections.map((section, number) => {
      const { title, bareTitle, names = [] } = section;
      // Many sections explain an operator, so none has more claim to it than a title gives.
      const claims = names.flatMap((name) => (isOperator(name) ? titleKey(name) : nameKeys(name)));
      for (const key of new Set([titleKey(title), titleKey(bareTitle), ...claims]))
        this.#hits.add(this.#vocabulary.word(key), number, 1, 0);
      let position = 0;
      // A gap keeps a phrase from running on from one label into the next.
      for (const label of section.labels) position = this.#addText(label.text, [label], number, position) + 2;
      const text = section.body.map((passage) => passage.text).join('');
      const stretches = new Stretches(text, position);
      lengths += packLength(this.#addText(text, section.body, number, position, stretches), number === 0);
      const [first = [0, ''], ...others] = stretches.all();
      const entry: SectionEntry = [section.url, title, number ? below : top.path, section.summary, ...first];
      if (others.length > 0) entry[6] = others.map(([start, rest]) => [start, fileOf(rest)]);
      return scriptJson(entry);
    });
    const ranks = sections.map(({ url }) => scatter(url));
    const postings = this.#hits.take((word) => this.#termOf(word));
    return { ...postings, entries, ranks, lengths, texts, languages: [...this.#languages] };
  }

  /** Gives the position after its last word. */
  #addText(text: string, passages: Passage[], section: number, offset: number, stretches?: Stretches): number {
    const hits = this.#hits;
    const runs = this.#runs;
    let index = 0;
    let passage = passages[0] as Passage;
    let next = offset;
    let passageEnd = passage?.text.length ?? 0;
    const reach = (start: number): void => {
      while (start >= passageEnd) {
        passage = passages[++index] as Passage;
        passageEnd += passage.text.length;
      }
    };
    const signs = signsIn(text).reverse();
    /** A sign has the position of the word after it. */
    const addSigns = (before: number, position: number): void => {
      for (let sign = signs.at(-1); sign && sign.start < before; sign = signs.at(-1)) {
        reach(sign.start);
        hits.add(this.#vocabulary.word(sign.key), section, passage.weight, position);
        signs.pop();
      }
    };
    runs.open(text);
    for (let run = runs.next(); run >= 0; run = runs.next()) {
      const from = runs.start;
      const first = next;
      for (let token = this.#vocabulary.spell(run, text, from, runs.end); token; token = token.next) {
        const start = from + token.start;
        const position = first + token.position;
        addSigns(start, position);
        reach(start);
        hits.add(token.word, section, passage.weight, position);
        stretches?.pass(position, start);
        next = position + 1;
        if (token.page !== hits.page || token.lang !== passage.lang) this.#addStem(token, passage.lang);
      }
    }
    addSigns(Infinity, next);
    return next;
  }

  #addStem(token: Spelling, lang: string): void {
    const { word, form } = token;
    if (form === undefined) return;
    if (lang !== this.#lastLanguage) this.#languages.add(this.stemming.lang ?? lang);
    this.#lastLanguage = lang;
    if (token.lang !== lang) {
      if (!this.#stemmers.has(lang)) this.#stemmers.set(lang, stemmerIn(lang, this.stemming)?.stem);
      const stem = this.#stemmers.get(lang)?.(form);
      token.term = stem ? [word.key, stem].join(STEM) : word.key;
    }
    token.page = this.#hits.page;
    token.lang = lang;
    if (word.term === word.key) word.term = token.term;
    else if (word.term !== token.term)
      word.term = [word.key, ...new Set([word.term, token.term].flatMap((term) => term.split(STEM).slice(1)))].join(
        STEM,
      );
  }

  #termOf(word: Word): number {
    if (word.knownTerm !== word.term) {
      word.knownTerm = word.term;
      word.knownNumber = this.terms.get(word.term) ?? this.terms.size;
      this.terms.set(word.term, word.knownNumber);
    }
    return word.knownNumber;
  }
}

export default function indexBatch({ pages, stemming, size }: Batch): BatchResult {
  const indexer = new PageIndexer(stemming, size);
  return { pages: pages.map((sections) => indexer.index(sections)), terms: [...indexer.terms.keys()] };
}
