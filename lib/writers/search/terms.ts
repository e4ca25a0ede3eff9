import { BY_SPELLING, EXACT, type Lexicon, type Variant } from './lexicon.js';
import type { Occurrence } from './postings.js';
import type { Term } from './query.js';
import { joined, partsOf } from './spellings.js';
import { isUnspaced, type Token, tokenise } from './tokens.js';

/** One of the words that must follow each other, and how many words after the first it comes. */
interface Slot {
  offset: number;
  variants: Variant[];
}

/** Where the words follow each other. Unless that is `strict`, they may be the parts of one name. */
function phrase(slots: Slot[], closeness: number, strict: boolean): Variant[] {
  const sections = new Map<number, Occurrence>();
  const all = slots.flatMap(({ variants }) => variants);
  for (const section of new Set(slots[0]?.variants.flatMap((variant) => [...variant.sections.keys()]))) {
    const found = slots.map(({ variants }) => variants.flatMap((variant) => variant.sections.get(section) ?? []));
    if (found.some((list) => list.length === 0)) continue;
    const places = found.map((list) => new Set(list.flatMap(({ positions }) => positions)));
    const isAt = (start: number, spread: number): boolean =>
      slots.every(({ offset }, index) => places[index]?.has(start + offset * spread));
    const positions = [...(places[0] ?? [])].filter((start) => isAt(start, 1) || (!strict && isAt(start, 0)));
    if (positions.length === 0) continue;
    // What a word counts beyond plain text, as in a title, the phrase counts if all of its words do.
    const extras = found.map((list) => list.reduce((sum, one) => sum + one.weight - one.positions.length, 0));
    sections.set(section, { weight: positions.length + Math.max(0, Math.min(...extras)), positions });
  }
  const used = all.filter((variant) => [...sections.keys()].some((section) => variant.sections.has(section)));
  return sections.size > 0 ? [{ keys: used.flatMap(({ keys }) => keys), closeness, sections }] : [];
}

const respelt = (variants: Variant[]): Variant[] => variants.map((variant) => ({ ...variant, closeness: BY_SPELLING }));
const isPlain = ({ key, technical }: Token): boolean => !technical && !isUnspaced(key);

/** Finds the terms of one query in the index, in all their spellings, and notes the words that it lacks. */
export class TermFinder {
  readonly unknown = new Set<string>();

  constructor(readonly lexicon: Lexicon) {}

  /** What answers to a term. One that is `wanted` may be unfinished or spelt otherwise; one that is ruled out may not. */
  async find(term: Term, wanted: boolean): Promise<Variant[]> {
    const { slots, missing } = await this.#slots(term, wanted);
    const found = slots.length > 1 ? phrase(slots, EXACT, term.quoted) : (slots[0]?.variants ?? []);
    if (!wanted) return found;
    const others = term.quoted ? [] : await this.#otherSpellings(term);
    if (others.length === 0) for (const key of missing) this.unknown.add(key);
    return [...found, ...others];
  }

  /** Where two terms are written as one word, as `time zone` is in `timezone`. */
  async asOneWord(first: Term, second: Term): Promise<Variant[]> {
    const words = [...first.tokens, ...second.tokens];
    if (first.quoted || second.quoted || words.length !== 2 || !words.every(isPlain)) return [];
    return respelt(await this.lexicon.variants(joined(words), true, false));
  }

  /** A technical token stands for its words where the index has it, and gives way to them where it does not. */
  async #slots({ tokens, quoted, last }: Term, wanted: boolean): Promise<{ slots: Slot[]; missing: string[] }> {
    const [slots, missing]: [Slot[], string[]] = [[], []];
    const end = Math.max(...tokens.map((token) => token.position + token.width));
    let covered = 0;
    for (const token of tokens) {
      if (token.position < covered) continue;
      const open = token.position + token.width === end && !isUnspaced(token.key) && !/[+#]$/.test(token.key) && wanted;
      let variants = await this.lexicon.variants(token, !quoted, open && last && token.key.length > 1);
      if (variants.length === 0 && open && !quoted) variants = await this.lexicon.variants(token, false, true);
      if (variants.length === 0 && token.technical && /\w\w/.test(token.key)) continue;
      if (variants.length === 0) missing.push(token.key);
      covered = token.position + token.width;
      slots.push({ offset: token.position, variants });
    }
    return { slots, missing };
  }

  async #otherSpellings({ text, tokens }: Term): Promise<Variant[]> {
    const words = tokens.filter(isPlain);
    const [word] = words;
    if (!word || !/^[\p{L}\p{N}][\p{L}\p{N}\p{M}_\u2010\u2011-]*[?.,!]?$/u.test(text)) return [];
    if (words.length > 1) return respelt(await this.lexicon.variants(joined(words), true, false));
    const parts = partsOf(word, text);
    const splits = parts.length > 0 ? [parts] : await this.lexicon.splits(word);
    const inARow = async (split: Token[]): Promise<Variant[]> => {
      const slot = async (part: Token, offset: number): Promise<Slot> => ({
        offset,
        variants: await this.lexicon.variants(part, offset === split.length - 1, false),
      });
      return phrase(await Promise.all(split.map(slot)), BY_SPELLING, false);
    };
    return (await Promise.all(splits.map(inARow))).flat();
  }
}

/** The words of a term, to look for one by one when they are not found together. None if it is only one. */
export function wordsOf(term: Term): Term[] {
  if (term.quoted) return [];
  const asTerm = (text: string, quoted: boolean): Term => ({
    ...term,
    text,
    tokens: tokenise(text),
    quoted,
    last: false,
  });
  if (!term.tokens.some(({ key }) => isUnspaced(key))) {
    const words = term.tokens.filter(isPlain);
    return words.length > 1 ? words.map(({ word }) => asTerm(word, false)) : [];
  }
  if (typeof Intl.Segmenter !== 'function') return [];
  const segments = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(term.text)];
  const words = segments.filter((part) => part.isWordLike);
  // Lone characters would be found almost anywhere.
  const long = words.filter((part) => part.segment.length > 1);
  return long.length < 2 || long.length * 2 < words.length ? [] : long.map(({ segment }) => asTerm(segment, true));
}
