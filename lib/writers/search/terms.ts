import type { Layout } from './layout.js';
import { BY_SPELLING, EXACT, type Lexicon } from './lexicon.js';
import { costOf, PostingsReader, type Variant } from './lookups.js';
import { phrase, type Slot } from './phrases.js';
import { type Term, termOf } from './query.js';
import { joined, partsOf } from './spellings.js';
import { hasUnspaced, isUnspaced, type Token } from './tokens.js';

const isPlain = ({ key, technical }: Token): boolean => !technical && !isUnspaced(key);

/** Finds the terms of one query in the index, in all their spellings, and notes the words that it lacks. */
export class TermFinder {
  readonly unknown = new Set<string>();
  /** Whether some word was too common to be read in full. */
  isShort = false;

  constructor(
    readonly lexicon: Lexicon,
    readonly layout: Layout,
  ) {}

  #reader(): PostingsReader {
    return new PostingsReader(this.lexicon.load, this.layout, () => {
      this.isShort = true;
    });
  }

  /** The sections that are filed under a key. */
  async filedUnder(key: string): Promise<number[]> {
    const variants = await this.#reader().read(await this.lexicon.exact(key));
    return variants.flatMap(({ sections }) => [...sections.keys()]);
  }

  /** About how much `find` would load. */
  async costOf(term: Term, wanted: boolean): Promise<number> {
    return costOf((await this.#slots(term, wanted)).slots.flatMap(({ lookups }) => lookups));
  }

  /** What answers to a term. One that is `wanted` may be unfinished or spelt otherwise; one that is ruled out may not. */
  async find(term: Term, wanted: boolean): Promise<Variant[]> {
    const { slots, missing } = await this.#slots(term, wanted);
    const found = await (slots.length > 1
      ? phrase(slots, this.#reader(), EXACT, term.quoted)
      : this.#reader().read(slots[0]?.lookups ?? []));
    if (!wanted) return found;
    const others = term.quoted ? [] : await this.#otherSpellings(term);
    if (others.length === 0) for (const key of missing) this.unknown.add(key);
    return [...found, ...others];
  }

  /** Where two terms are written as one word, as `time zone` is in `timezone`. */
  async asOneWord(first: Term, second: Term): Promise<Variant[]> {
    const words = [...first.tokens, ...second.tokens];
    if (first.quoted || second.quoted || words.length !== 2 || !words.every(isPlain)) return [];
    return this.#joined(words);
  }

  async #joined(words: Token[]): Promise<Variant[]> {
    const lookups = await this.lexicon.lookUp(joined(words), true, false);
    return this.#reader().read(lookups.map(({ entry }) => ({ entry, closeness: BY_SPELLING })));
  }

  /** A technical token stands for its words where the index has it, and gives way to them where it does not. */
  async #slots({ tokens, quoted, last }: Term, wanted: boolean): Promise<{ slots: Slot[]; missing: string[] }> {
    const [slots, missing]: [Slot[], string[]] = [[], []];
    const end = Math.max(...tokens.map((token) => token.position + token.width));
    let covered = 0;
    for (const token of tokens) {
      if (token.position < covered) continue;
      const open =
        token.position + token.width === end &&
        !isUnspaced(token.key) &&
        !/[^\p{L}\p{N}\p{M}_]$/u.test(token.key) &&
        wanted;
      let lookups = await this.lexicon.lookUp(token, !quoted, open && last && token.key.length > 1);
      if (lookups.length === 0 && open && !quoted) lookups = await this.lexicon.lookUp(token, false, true);
      if (lookups.length === 0 && token.technical && /\w\w/.test(token.key)) continue;
      if (lookups.length === 0) missing.push(token.key);
      covered = token.position + token.width;
      slots.push({ offset: token.position, lookups });
    }
    return { slots, missing };
  }

  async #otherSpellings({ text, tokens }: Term): Promise<Variant[]> {
    const words = tokens.filter(isPlain);
    const [word] = words;
    if (!word || !/^[\p{L}\p{N}][\p{L}\p{N}\p{M}_\u2010\u2011-]*[?.,!]?$/u.test(text)) return [];
    if (words.length > 1) return this.#joined(words);
    const parts = partsOf(word, text);
    const splits = parts.length > 0 ? [parts] : await this.lexicon.splits(word);
    const inARow = async (split: Token[]): Promise<Variant[]> => {
      const slot = async (part: Token, offset: number): Promise<Slot> => ({
        offset,
        lookups: await this.lexicon.lookUp(part, offset === split.length - 1, false),
      });
      return phrase(await Promise.all(split.map(slot)), this.#reader(), BY_SPELLING, false);
    };
    return (await Promise.all(splits.map(inARow))).flat();
  }
}

/** The words of a term, to look for one by one when they are not found together. None if it is only one. */
export function wordsOf({ tokens, quoted, start }: Term): Term[] {
  const words = quoted || hasUnspaced(tokens) ? [] : tokens.filter(isPlain);
  return words.length > 1 ? words.map((one) => termOf({ text: one.word, start: start + one.start, last: false })) : [];
}
