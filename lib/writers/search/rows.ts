// What is pasted stands in the book word for word, but for the reader's own names. The sections that have it so come first.
import { placesIn, type Variant } from './lookups.js';
import type { Term } from './query.js';
import { hasUnspaced, tokenise } from './tokens.js';

export type Found = [term: Term, variants: Variant[]];

/** The longest run of a query's terms that a section has in the same order. */
export interface Row {
  /** As it was typed. */
  text: string;
  position: number;
  /** How much of the query it is, up to 1. Another form of a word counts less than the word. */
  share: number;
}

/** So many telling words are a message. Fewer are a subject, which a title answers better than a mention does. */
const FEWEST_IN_MESSAGE = 4;
/** An option, an operator, a quoted name, a colon, or keywords in capitals. */
const CODE = /(?<!\S)[^\p{L}\p{N}\s$(?!]|: |[<>&|;={}]|\b[A-Z]{2,} [A-Z]{2,}\b/u;

/** The query from its first telling word to its last. */
function textOf(query: string, found: Found[]): string {
  const [first, last] = [found[0]?.[0], found.at(-1)?.[0]];
  const text = first && last ? query.slice(first.start, last.start + last.text.length) : '';
  return text.replace(/^["“'‘]|["”]$|(?<=[\p{L}\p{N}])["”'’).,:;?!？。]+$/gu, '');
}

/** What to mark where it stands word for word. A plain word or two are marked in all their forms. */
export function literalOf(query: string, found: Found[]): string | undefined {
  const text = textOf(query, found);
  const isPlain =
    /^(?:[\p{L}\p{N}\p{M}]+(?:\s+|$)){0,2}$/u.test(text) && !hasUnspaced(tokenise(text)) && !CODE.test(query);
  return isPlain ? undefined : text;
}

/** The rows of a query that is code or a message, among some sections. */
export function rowsOf(query: string, found: Found[], sections: Iterable<number>): Map<number, Row> {
  const rows = new Map<number, Row>();
  const [isCode, tokens] = [CODE.test(query), tokenise(query)];
  if (found.length < (isCode || hasUnspaced(tokens) ? 2 : FEWEST_IN_MESSAGE)) return rows;
  const offsets = found.map(([{ start }]) => (tokens.findLast(({ end }) => end <= start)?.position ?? -1) + 1);
  /** A part of the query counts if it is a message itself, or a command with its option. */
  const counts = (run: Found[]): boolean =>
    run.length === found.length ||
    run.length >= FEWEST_IN_MESSAGE - Number(isCode) ||
    run.slice(1).some(([{ text }]) => /^--?\w/.test(text));
  for (const section of sections) {
    const places = found.map(([, variants]) => placesIn(variants, section));
    for (const [first, positions] of places.entries()) {
      for (const position of [...positions.keys()].sort((a, b) => a - b)) {
        const origin = position - (offsets[first] as number);
        const at = (term: number): Variant | undefined => places[term]?.get(origin + (offsets[term] as number));
        let [end, share] = [first, 0];
        for (let word = at(end); word; word = at(++end)) share += word.closeness / found.length;
        const run = end > first + 1 && share > (rows.get(section)?.share ?? 0) ? found.slice(first, end) : undefined;
        if (run && counts(run)) rows.set(section, { text: textOf(query, run), position, share });
      }
    }
  }
  return rows;
}
