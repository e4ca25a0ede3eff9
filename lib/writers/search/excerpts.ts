import { hasLiteral, type Mark, marksIn, type Sought } from './marks.js';

const EXCERPT = { before: 60, after: 30, length: 200 };
/** How far apart, in characters, words may be and still stand together. */
const REACH = EXCERPT.length - EXCERPT.before;
const WORD_LENGTH = 7;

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
  const best = bestStretch(marksIn(text, sought));
  const start = Math.max(0, (best?.start ?? 0) - EXCERPT.before);
  const end = Math.max(start + EXCERPT.length, (best?.end ?? 0) + EXCERPT.after);
  const cut = text.slice(start, end);
  const opened = start > 0 ? `… ${cut.replace(/^\S{0,20} /, '')}` : cut;
  return end < text.length ? `${opened.replace(/ \S{0,20}$/, '')} …` : opened;
}

/** What a hit shows: its author's summary, unless the text has the query word for word, or more of its words together. */
export function summarise(summary: string, text: string, sought: Sought): string {
  const stretch = excerpt(text, sought);
  if (hasLiteral(stretch, sought)) return hasLiteral(summary, sought) ? summary : stretch;
  const termsIn = (part: string): number => new Set(marksIn(part, sought).map(({ term }) => term)).size;
  return summary && termsIn(stretch) <= Math.max(1, termsIn(summary)) ? summary : stretch;
}
