// What a search found, and what of that a hit shows.
import { bestPosition } from './excerpts.js';
import type { Layout } from './layout.js';
import { EXACT } from './lexicon.js';
import type { Variant } from './lookups.js';
import type { Sought } from './marks.js';
import type { Row } from './rows.js';
import { fold } from './tokens.js';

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
  /** The query, if it is to be marked as one where it stands so. */
  literal: string | undefined;
  /** The sections that have it word for word, or much of it. */
  rows: Map<number, Row>;
  /** The words whose sections are left out, as they were typed. */
  excluded: string[];
  /** Whether no section has every word. */
  isPartial: boolean;
  /** Whether a word was so common that it was passed over, or looked for in only a part of the book. */
  isShort: boolean;
  /** The query with its typos mended, when these are its hits. */
  correction?: string | undefined;
  /** The same, when they are not. */
  suggestion?: string | undefined;
}

const MOST_SPELLINGS = 12;

/** The position in a section, from `start` on, that its excerpt should be taken around. */
export function placeOfBest(section: number, start: number, { terms, literal = '', rows }: Results): number {
  const row = rows.get(section);
  if (row && row.position >= start) return row.position;
  const positions = (variants: Variant[]): number[] =>
    variants.flatMap(({ sections }) => sections.get(section)?.positions ?? []).filter((at) => at >= start);
  // Words with hyphens between them are also filed as one, which tells them from the same words with spaces.
  const [typed, [only = [], ...others]] = [fold(literal).replaceAll('-', ''), terms];
  const closest = [only.filter(({ key }) => key === typed), only.filter(({ closeness }) => closeness === EXACT)]
    .map(positions)
    .find((list) => list.length > 0);
  return bestPosition(literal && closest && others.length === 0 ? [closest] : terms.map(positions));
}

/** The words to mark on the page of a section, its own first. */
export function soughtAround(section: number, { terms, literal, rows }: Results, layout: Layout): Sought {
  const page = layout.pageOf(section);
  const isOnPage = ({ sections }: Variant): boolean =>
    [...sections.keys()].some((other) => layout.pageOf(other) === page);
  const keysOf = (variants: Variant[]): string[] => {
    const found = [...variants.filter(({ sections }) => sections.has(section)), ...variants.filter(isOnPage)];
    return [...new Set(found.map(({ key }) => key))].slice(0, MOST_SPELLINGS);
  };
  return { terms: terms.map(keysOf).filter((keys) => keys.length > 0), literal: rows.get(section)?.text ?? literal };
}
