import { bestPosition, type Sought, summarise } from './excerpts.js';
import type { Manifest, SectionEntry, Shards } from './index-files.js';
import { Layout } from './layout.js';
import { Lexicon } from './lexicon.js';
import type { Loader, Variant } from './lookups.js';
import { Matcher } from './matching.js';
import { parseQuery } from './query.js';
import { rank } from './ranking.js';
import type { TermFinder } from './terms.js';
import { fold, isUnspaced, nameKeys, titleKey } from './tokens.js';

export interface Ranked {
  section: number;
  /** 1 for the best hit. */
  relevance: number;
}

export interface Results {
  /** The hits of each page. Both the pages and their hits are best first. */
  pages: Ranked[][];
  /** What answered to each term. */
  terms: Variant[][];
  /** Whether no section has every word. */
  isPartial: boolean;
  /** Whether a word was so common that it was passed over, or looked for in only a part of the book. */
  isShort: boolean;
  /** The query with its typos mended, when these are its hits. */
  correction?: string | undefined;
  /** The same, when they are not. */
  suggestion?: string | undefined;
}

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
const MOST_SPELLINGS = 12;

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
  const found = await Promise.all([titleKey(query), written, loose].map((key) => finder.filedUnder(key)));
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

  /** The hits for a query as it is typed, and its words that the index lacks. */
  async #answer(query: string): Promise<[Results, string[]]> {
    const matcher = new Matcher(this.#lexicon, this.#layout);
    const [{ whole, spread, partial }, named] = await Promise.all([
      matcher.match(parseQuery(query)),
      claimsTo(query, matcher.finder),
    ]);
    const isFound = whole.size > 0 || named.size > 0;
    const isPartial = !isFound && partial.size > 0;
    const scores = rank(matcher.terms, isPartial ? partial : [...whole, ...spread], this.#layout);
    // Whoever types a whole name or title wants that section, even if it reads as operators or has no word in it.
    const best = [...scores.values()].reduce((most, score) => Math.max(most, score), 1e-9);
    for (const [section, claim] of named) scores.set(section, best * (1 + claim / 8) + (scores.get(section) ?? 0) / 9);
    const sorted = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    const pages = new Map<number, Ranked[]>();
    for (const [section, score] of sorted) {
      const page = this.#layout.pageOf(section);
      if (!pages.has(page)) pages.set(page, []);
      pages.get(page)?.push({ section, relevance: score / (sorted[0]?.[1] || 1) });
    }
    const unknown = isFound ? [] : [...matcher.finder.unknown];
    return [{ pages: [...pages.values()], terms: matcher.terms, isPartial, isShort: matcher.finder.isShort }, unknown];
  }

  /** The words to mark on the page of a section, its own first. */
  #soughtAround(section: number, { terms }: Results): Sought {
    const page = this.#layout.pageOf(section);
    const isOnPage = ({ sections }: Variant): boolean =>
      [...sections.keys()].some((other) => this.#layout.pageOf(other) === page);
    const keysOf = (variants: Variant[]): string[] => {
      const found = [...variants.filter(({ sections }) => sections.has(section)), ...variants.filter(isOnPage)];
      return [...new Set(found.flatMap(({ keys }) => keys))].slice(0, MOST_SPELLINGS);
    };
    return terms.map(keysOf).filter((keys) => keys.length > 0);
  }

  async #entryOf(section: number): Promise<SectionEntry> {
    let [at, file] = placeIn(this.manifest.sections, section);
    if (this.manifest.isLarge) [at, file] = placeIn(await this.load<Shards<number>>(file), at);
    return (await this.load<SectionEntry[]>(file))[at] as SectionEntry;
  }

  async describe(section: number, results: Results): Promise<Hit> {
    const [url, title, path, summary, start, opening, more = []] = await this.#entryOf(section);
    const positions = (variants: Variant[]): number[] =>
      variants.flatMap(({ sections }) => sections.get(section)?.positions ?? []).filter((at) => at >= start);
    const best = more.length > 0 ? bestPosition(results.terms.map(positions)) : 0;
    const [, stretch] = more.findLast(([from]) => from <= best) ?? [];
    const text = stretch ? await this.load<string>(stretch) : opening;
    const sought = this.#soughtAround(section, results);
    return { url, title, path, summary: summarise(summary, text, sought), sought };
  }
}
