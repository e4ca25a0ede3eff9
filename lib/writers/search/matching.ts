import { unpackLength } from './index-files.js';
import type { Lexicon, Variant } from './lexicon.js';
import type { Query, Term } from './query.js';
import { isUnspaced, type Token, tokenise } from './tokens.js';

/** The score of each section that matches. */
export type Scores = Map<number, number>;

const [SATURATION, LENGTH_EFFECT] = [1.6, 0.6];
const PHRASE_BONUS = 1.5;

interface Slot {
  token: Token;
  variants: Variant[];
}

function positionsIn({ variants }: Slot, section: number): number[] {
  return variants.flatMap((variant) => variant.sections.get(section)?.positions ?? []);
}

function standTogether([first, ...others]: Slot[], section: number): boolean {
  if (!first) return false;
  const rest = others.map((slot) => ({
    offset: slot.token.position - first.token.position,
    positions: new Set(positionsIn(slot, section)),
  }));
  return positionsIn(first, section).some((start) =>
    rest.every(({ offset, positions }) => positions.has(start + offset)),
  );
}

function intersect(all: Scores[]): Scores {
  const [first = new Map(), ...others] = all;
  const common = [...first].filter(([section]) => others.every((scores) => scores.has(section)));
  return new Map(
    common.map(([section, score]) => [
      section,
      others.reduce((sum, scores) => sum + (scores.get(section) as number), score),
    ]),
  );
}

/** Scores the sections for one query with BM25, and notes which words matched and which were not found. */
export class Matcher {
  readonly matched = new Set<string>();
  readonly unknown = new Set<Token>();

  constructor(readonly lexicon: Lexicon) {}

  async match(query: Query, wanted: boolean = true): Promise<Scores> {
    if (query.kind === 'term') return this.#term(query, wanted);
    if (query.kind === 'any') {
      const union: Scores = new Map();
      for (const scores of await Promise.all(query.options.map((option) => this.match(option, wanted)))) {
        for (const [section, score] of scores) union.set(section, (union.get(section) ?? 0) + score);
      }
      return union;
    }
    const worded = query.wanted.filter((part) => part.kind !== 'term' || part.tokens.length > 0);
    const telling = worded.filter((part) => !this.#isStopWord(part));
    const scores = intersect(
      await Promise.all((telling.length ? telling : worded).map((part) => this.match(part, wanted))),
    );
    for (const part of query.unwanted)
      for (const section of (await this.match(part, false)).keys()) scores.delete(section);
    return scores;
  }

  #isStopWord(query: Query): boolean {
    if (query.kind !== 'term' || query.quoted) return false;
    return query.tokens.every(({ key }) => this.lexicon.manifest.stopWords.includes(key));
  }

  /** A technical token stands for its words where the index has it, and gives way to them where it does not. */
  async #slots({ tokens, quoted, last }: Term, wanted: boolean): Promise<Slot[]> {
    const slots: Slot[] = [];
    const end = Math.max(...tokens.map((token) => token.position + token.width));
    let covered = 0;
    for (const token of tokens) {
      if (token.position < covered) continue;
      const open = token.position + token.width === end && !isUnspaced(token.key) && !/[+#]$/.test(token.key) && wanted;
      let variants = await this.lexicon.variants(token, !quoted, open && last && token.key.length > 1);
      if (variants.length === 0 && open && !quoted) variants = await this.lexicon.variants(token, false, true);
      if (variants.length === 0 && token.technical && /\w\w/.test(token.key)) continue;
      if (variants.length === 0 && wanted) this.unknown.add(token);
      covered = token.position + token.width;
      slots.push({ token, variants });
    }
    return slots;
  }

  async #term(term: Term, wanted: boolean): Promise<Scores> {
    const slots = await this.#slots(term, wanted);
    const scores = intersect(slots.map((slot) => this.#score(slot)));
    for (const [section, score] of slots.length > 1 ? [...scores] : []) {
      if (standTogether(slots, section)) scores.set(section, score * PHRASE_BONUS);
      else scores.delete(section);
    }
    const words = scores.size === 0 && !term.quoted ? segment(term) : [];
    if (words.length > 1) return intersect(await Promise.all(words.map((word) => this.#term(word, wanted))));
    if (wanted) for (const { variants } of slots) for (const { key } of variants) this.matched.add(key);
    return scores;
  }

  #score({ variants }: Slot): Scores {
    const { lengths, averageLength } = this.lexicon.manifest;
    const weights: Scores = new Map();
    for (const { closeness, sections } of variants) {
      for (const [section, { weight }] of sections)
        weights.set(section, (weights.get(section) ?? 0) + weight * closeness);
    }
    const rarity = Math.log(1 + (lengths.length - weights.size + 0.5) / (weights.size + 0.5));
    for (const [section, weight] of weights) {
      const norm = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * unpackLength(lengths, section)) / averageLength;
      weights.set(section, (rarity * weight * (SATURATION + 1)) / (weight + SATURATION * norm));
    }
    return weights;
  }
}

/** The words of a query that was typed with no spaces, to look for one by one when they are not found together. */
function segment(term: Term): Term[] {
  if (!term.tokens.some(({ key }) => isUnspaced(key)) || typeof Intl.Segmenter !== 'function') return [];
  const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(term.text)].filter(
    (part) => part.isWordLike,
  );
  // Lone characters would be found almost anywhere.
  const long = words.filter((part) => part.segment.length > 1);
  return long.length * 2 < words.length
    ? []
    : long.map(({ segment: text }) => ({ ...term, text, tokens: tokenise(text), quoted: true, last: false }));
}
