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

/** One token of a run, which is a stretch of text that no token reaches out of. */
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

const DOLLAR = 0x24;
const among = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
/** The ASCII characters that `tokenise` can take into a token or that tie two, and those that it takes after `$`. */
const [IN_RUN, AFTER_DOLLAR] = [among(/[\w$@#+-]/), among(/[?*!]/)];
/** In characters. A longer run, such as a sentence of Chinese, will hardly come again. */
const LONGEST_KEPT = 48;

/** Where the run that starts at a place ends. That is the place itself, if none starts there. */
export function endOfRun(text: string, start: number): number {
  let end = start;
  for (let before = 0; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && IN_RUN[code] === 0 && (before !== DOLLAR || AFTER_DOLLAR[code] === 0)) break;
    before = code;
  }
  return end;
}

/** Cuts each distinct run into tokens once. A book says the same few thousand words over and over. */
export class Vocabulary {
  readonly #words = new Map<string, Word>();
  readonly #runs = new Map<string, Spelling | null>();

  word(key: string): Word {
    let word = this.#words.get(key);
    if (!word) {
      word = { key, page: -1, firstHit: 0, lastHit: 0, term: key, knownTerm: undefined, knownNumber: 0 };
      this.#words.set(key, word);
    }
    return word;
  }

  /** The first of what `everySpelling` gives for a run. */
  spell(run: string): Spelling | undefined {
    const known = this.#runs.get(run);
    if (known !== undefined) return known ?? undefined;
    let next: Spelling | undefined;
    for (const { key, word: form, technical, position, start } of everySpelling(run).reverse()) {
      const word = this.word(key);
      next = { word, form: technical ? undefined : form, position, start, next, page: -1, lang: undefined, term: key };
    }
    if (run.length <= LONGEST_KEPT) this.#runs.set(run, next ?? null);
    return next;
  }
}
