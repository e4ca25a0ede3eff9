import { everySpelling } from './spellings.js';

/** For each term of a query, the keys of the words that answer to it. */
export type Sought = string[][];

export interface Mark {
  term: number;
  start: number;
  end: number;
}

const EXCERPT = { before: 60, length: 200 };
/** How far apart, in characters, words may be and still stand together. */
const REACH = EXCERPT.length - EXCERPT.before;
const WORD_LENGTH = 7;

/** Where the sought words are in a text. No two marks overlap. */
export function marksIn(text: string, sought: Sought): Mark[] {
  const terms = new Map(sought.flatMap((keys, term) => keys.map((key) => [key, term] as const)));
  const marks: Mark[] = [];
  for (const { key, start, end } of everySpelling(text)) {
    const term = terms.get(key);
    if (term !== undefined && start >= (marks.at(-1)?.end ?? 0)) marks.push({ term, start, end });
  }
  return marks;
}

/** The mark that starts the best stretch: the most terms, then the rarest, then the closest, then the first. */
export function bestStretch<Found extends Mark>(marks: Found[]): Found | undefined {
  const counts = new Map<number, number>();
  for (const { term } of marks) counts.set(term, (counts.get(term) ?? 0) + 1);
  let best: { mark: Found; worth: number; length: number } | undefined;
  for (const [index, mark] of marks.entries()) {
    const terms = new Set<number>();
    let end = mark.start;
    for (let at = index; at < marks.length && (at === index || (marks[at] as Mark).end < mark.start + REACH); at++) {
      const next = marks[at] as Mark;
      if (!terms.has(next.term)) end = next.start;
      terms.add(next.term);
    }
    const worth = [...terms].sort().reduce((sum, term) => sum + 1 + 1 / (1 + (counts.get(term) as number)), 0);
    const length = end - mark.start;
    if (!best || worth > best.worth || (worth === best.worth && length < best.length)) best = { mark, worth, length };
  }
  return best?.mark;
}

/** The same from the index alone, which gives the positions of each term in words. */
export function bestPosition(terms: number[][]): number {
  const at = (position: number): number => position * WORD_LENGTH;
  const marks = terms.flatMap((positions, term) =>
    positions.map((position) => ({ term, position, start: at(position), end: at(position + 1) })),
  );
  return bestStretch(marks.sort((a, b) => a.position - b.position))?.position ?? 0;
}

function excerpt(text: string, sought: Sought): string {
  const start = Math.max(0, (bestStretch(marksIn(text, sought))?.start ?? 0) - EXCERPT.before);
  const cut = text.slice(start, start + EXCERPT.length);
  const opened = start > 0 ? `… ${cut.replace(/^\S{0,20} /, '')}` : cut;
  return start + EXCERPT.length < text.length ? `${opened.replace(/ \S{0,20}$/, '')} …` : opened;
}

/** What a hit shows: its author's summary, unless several of the words stand together elsewhere. */
export function summarise(summary: string, text: string, sought: Sought): string {
  const stretch = excerpt(text, sought);
  const termsIn = (part: string): number => new Set(marksIn(part, sought).map(({ term }) => term)).size;
  return summary && termsIn(stretch) <= Math.max(1, termsIn(summary)) ? summary : stretch;
}
