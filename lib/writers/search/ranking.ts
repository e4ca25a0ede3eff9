import type { Layout } from './layout.js';
import { BY_PREFIX, BY_SPELLING, EXACT } from './lexicon.js';
import { sectionsOf, type Variant } from './lookups.js';

export type Scores = Map<number, number>;

const SATURATION = 1.6;
/** Low, because in a manual a long section covers more things, and is not just wordier. */
const LENGTH_EFFECT = 0.3;
/**
 * A term is scored three times, over ever looser spellings, each for this share. So no number of longer words that
 * start with it can outweigh the word itself.
 */
const TIERS = [
  { closeness: EXACT, share: 0.3 },
  { closeness: BY_SPELLING, share: 0.55 },
  { closeness: BY_PREFIX, share: 0.15 },
];

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const rarityOf = (found: number, among: number): number => Math.log(1 + (among - found + 0.5) / (found + 0.5));

function add(scores: Scores, unit: number, amount: number): void {
  scores.set(unit, (scores.get(unit) ?? 0) + amount);
}

/** Scores units of these lengths, which are sections or pages. */
function bm25(terms: Variant[][], lengths: number[], unitOf: (section: number) => number): Scores {
  const average = sum(lengths) / lengths.length || 1;
  const scores: Scores = new Map();
  for (const variants of terms) {
    const weights: Scores = new Map();
    let share = 0;
    for (const tier of TIERS) {
      for (const { closeness, sections } of variants.filter((variant) => variant.closeness === tier.closeness))
        for (const [section, { weight }] of sections) add(weights, unitOf(section), weight * closeness);
      // A spelling that the book does not use leaves its share to the next.
      share += tier.share;
      const rarity = rarityOf(weights.size, lengths.length);
      for (const [unit, weight] of weights) {
        const norm = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * (lengths[unit] as number)) / average;
        add(scores, unit, (share * rarity * weight * (SATURATION + 1)) / (weight + SATURATION * norm));
      }
      if (weights.size > 0) share = 0;
    }
  }
  return scores;
}

/** What a section gains for terms that stand near one another: for each, up to its rarity. */
function nearness(terms: Variant[][], rarities: number[], section: number): number {
  const places = terms.flatMap((variants, term) =>
    variants.flatMap(({ sections }) => sections.get(section)?.positions ?? []).map((position) => ({ term, position })),
  );
  places.sort((a, b) => a.position - b.position);
  const pulls: Scores = new Map();
  for (const [index, { term, position }] of places.entries()) {
    const before = places[index - 1];
    if (!before || before.term === term) continue;
    for (const one of [term, before.term]) add(pulls, one, 1 / Math.max(1, position - before.position));
  }
  return sum([...pulls].map(([term, pull]) => ((rarities[term] as number) * pull) / (pull + 1)));
}

/** Scores sections by their own words, by those of their page, and by how near together the words stand. */
export function rank(terms: Variant[][], candidates: Iterable<number>, layout: Layout): Scores {
  const own = bm25(terms, layout.sectionLengths, (section) => section);
  const pages = bm25(terms, layout.pageLengths, (section) => layout.pageOf(section));
  const rarities = terms.map((variants) => rarityOf(sectionsOf(variants).size, layout.sectionLengths.length));
  const scores: Scores = new Map();
  for (const section of candidates) {
    const near = terms.length > 1 ? nearness(terms, rarities, section) : 0;
    scores.set(section, (own.get(section) ?? 0) + (pages.get(layout.pageOf(section)) ?? 0) + near);
  }
  return scores;
}
