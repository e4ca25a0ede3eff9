import { summarise } from './excerpts.js';
import type { Manifest, SectionEntry, Shards } from './index-files.js';
import { Layout } from './layout.js';
import { Lexicon } from './lexicon.js';
import type { Loader } from './lookups.js';
import type { Sought } from './marks.js';
import { type Match, Matcher } from './matching.js';
import { excludedBy, isWords, type Query } from './query.js';
import { rank } from './ranking.js';
import { readingsOf } from './readings.js';
import { placeOfBest, type Ranked, type Results, soughtAround } from './results.js';
import { literalOf, rowsOf } from './rows.js';
import { TermFinder } from './terms.js';
import { fold, isUnspaced, nameKeys, titleKey } from './tokens.js';
import { withoutLeaning } from './wording.js';

export interface Hit {
  url: string;
  title: string;
  /** The titles down to its page, and with it unless the hit is the page itself. */
  path: string[];
  summary: string;
  /** The words to mark there. */
  sought: Sought;
}

/** How many pages of results are shown at a time, and how many hits of each. */
export const SHOWN = { pages: 10, hits: 2 };

const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const MOST_TYPOS = 4;

/** The file that has an item, and the item's number in it. */
function placeIn(shards: Shards<number>, item: number): [at: number, file: string] {
  const [first, file] = shards.findLast(([start]) => start <= item) as [number, string];
  return [item - first, file];
}

/** The sections that a query is the title or a name of, each with how strong its claim is. */
async function claimsTo(query: string, finder: TermFinder): Promise<Map<number, number>> {
  const [loose, written] = nameKeys(query);
  const claims = new Map<number, number>();
  // From the weakest. Each outweighs all those before it.
  const keys = [titleKey(/^"(.+)"$/.exec(query)?.[1] ?? withoutLeaning(query)), titleKey(query), written, loose];
  const found = await Promise.all(keys.map((key) => finder.filedUnder(key)));
  for (const [strength, sections] of found.entries())
    for (const section of sections) claims.set(section, (claims.get(section) ?? 0) + 2 ** strength);
  return claims;
}

/** Answers queries from an index whose files load as they are needed. */
export class SearchEngine {
  readonly #layout: Layout;
  readonly #lexicon: Lexicon;

  constructor(
    readonly manifest: Manifest,
    readonly load: Loader,
  ) {
    this.#layout = new Layout(manifest);
    this.#lexicon = new Lexicon(manifest, load);
  }

  async search(query: string): Promise<Results> {
    const [results, unknown] = await this.#answer(query);
    const spellings = new Map<string, string>();
    for (const key of unknown.filter((word) => word.length > 2 && !isUnspaced(word)).slice(0, MOST_TYPOS)) {
      const word = await this.#lexicon.respell(key);
      if (word) spellings.set(key, word);
    }
    const mended = query.replace(WORD, (word) => spellings.get(fold(word)) ?? word);
    if (mended === query) return results;
    const [corrected] = await this.#answer(mended);
    if (corrected.pages.length === 0) return results;
    // A sound word that the book lacks is often one letter from another, and a slip is seldom in the first.
    const isSlip = [...spellings].every(([key, word]) => key[0] === word[0]);
    if (results.pages.length === 0 || (isSlip && !corrected.isPartial)) return { ...corrected, correction: mended };
    return isSlip || !corrected.isPartial ? { ...results, suggestion: mended } : results;
  }

  /** What answers to the first reading of a query that is answered in full, or else to the last. */
  async #match(query: string, finder: TermFinder): Promise<[Query, Matcher, Match]> {
    let tried: [Query, Matcher, Match] | undefined;
    for (const reading of await readingsOf(query, finder)) {
      const matcher = new Matcher(this.#lexicon, this.#layout);
      tried = [reading, matcher, await matcher.match(reading)];
      if (tried[2].whole.size > 0) break;
    }
    return tried as [Query, Matcher, Match];
  }

  /** The hits for a query as it is typed, and its words that the index lacks. */
  async #answer(query: string): Promise<[Results, string[]]> {
    const finder = new TermFinder(this.#lexicon, this.#layout);
    const [[reading, matcher, { whole, spread, partial }], named] = await Promise.all([
      this.#match(query, finder),
      claimsTo(query, finder),
    ]);
    const terms = matcher.found.map(([, variants]) => variants);
    const isRow = isWords(reading) && reading.wanted.every(({ kind }) => kind === 'term');
    const literal = isRow ? literalOf(query, matcher.found) : undefined;
    const rows = rowsOf(query, isRow ? matcher.found : [], partial);
    const isFound = whole.size > 0 || named.size > 0;
    const isPartial = !isFound && partial.size > 0;
    const scores = rank(terms, isPartial ? partial : [...whole, ...spread, ...rows.keys()], this.#layout);
    const top = (): number => [...scores.values()].reduce((most, score) => Math.max(most, score), 1e-9);
    const lead = top();
    // The longer its row, the earlier a section comes, whatever its score.
    for (const [section, { share }] of rows)
      scores.set(section, lead * (1 + share) + (scores.get(section) ?? 0) / (4 * terms.length));
    // Whoever types a whole name or title wants that section, even if it reads as operators or has no word in it.
    const best = top();
    for (const [section, claim] of named)
      scores.set(section, best * (1 + claim / 16) + (scores.get(section) ?? 0) / 17);
    const sorted = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    const pages = new Map<number, Ranked[]>();
    for (const [section, score] of sorted) {
      const page = this.#layout.pageOf(section);
      if (!pages.has(page)) pages.set(page, []);
      pages.get(page)?.push({ section, relevance: score / (sorted[0]?.[1] || 1) });
    }
    const unknown = isFound ? [] : [...matcher.finder.unknown];
    const excluded = excludedBy(reading).map(({ text }) => text);
    return [
      { pages: [...pages.values()], terms, literal, rows, excluded, isPartial, isShort: matcher.finder.isShort },
      unknown,
    ];
  }

  async #entryOf(section: number): Promise<SectionEntry> {
    let [at, file] = placeIn(this.manifest.sections, section);
    if (this.manifest.isLarge) [at, file] = placeIn(await this.load<Shards<number>>(file), at);
    return (await this.load<SectionEntry[]>(file))[at] as SectionEntry;
  }

  async describe(section: number, results: Results): Promise<Hit> {
    const [url, title, path, summary, start, opening, more = []] = await this.#entryOf(section);
    const best = more.length > 0 ? placeOfBest(section, start, results) : 0;
    const [, stretch] = more.findLast(([from]) => from <= best) ?? [];
    const text = stretch ? await this.load<string>(stretch) : opening;
    const sought = soughtAround(section, results, this.#layout);
    return { url, title, path, summary: summarise(summary, text, sought), sought };
  }
}
