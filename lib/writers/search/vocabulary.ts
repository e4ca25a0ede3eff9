import { everySpelling } from './spellings.js';

/** A key of the index, with what the page in hand has of it. */
export interface Word {
  key: string;
  /** The page that the next three are of. */
  page: number;
  firstHit: number;
  lastHit: number;
  /** Its key and its stems there, as `BatchResult.terms` has them. */
  term: string;
  /** The term that it had on an earlier page, and that one's number. */
  knownTerm: string | undefined;
  knownNumber: number;
}

/** One token of a run. */
export interface Spelling {
  word: Word;
  /** What a stemmer gets. A technical token has no stem. */
  form: string | undefined;
  /** In words and in characters, from the start of the run. */
  position: number;
  start: number;
  next: Spelling | undefined;
  /** The page that last took its stem, and in which language. */
  page: number;
  lang: string | undefined;
  /** The word's key and that stem. */
  term: string;
}

/** Cuts each distinct run into tokens once. A book says the same few thousand words over and over. */
export class Vocabulary {
  readonly #words = new Map<string, Word>();
  /** By the number of a run, the first of what `everySpelling` gives for it. */
  readonly #spellings: (Spelling | undefined)[] = [];

  word(key: string): Word {
    let word = this.#words.get(key);
    if (!word) {
      word = { key, page: -1, firstHit: 0, lastHit: 0, term: key, knownTerm: undefined, knownNumber: 0 };
      this.#words.set(key, word);
    }
    return word;
  }

  /** The first token of the run that `Runs` has just found in a text. */
  spell(run: number, text: string, from: number, to: number): Spelling | undefined {
    return run < this.#spellings.length ? this.#spellings[run] : this.#learn(text.slice(from, to));
  }

  #learn(run: string): Spelling | undefined {
    let next: Spelling | undefined;
    for (const { key, word: form, technical, position, start } of everySpelling(run).reverse()) {
      const word = this.word(key);
      next = { word, form: technical ? undefined : form, position, start, next, page: -1, lang: undefined, term: key };
    }
    this.#spellings.push(next);
    return next;
  }
}
