import { marksIn, type Sought } from '../../lib/writers/search/marks.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { make } from '../dom.js';

/** The address of a page that marks these words. Spaces part the terms, commas the spellings of each, and a quote starts the literal. */
export function withHighlights(url: URL, { terms, literal }: Sought): string {
  if (terms.length > 0) url.searchParams.set(HIGHLIGHT, terms.join(' ') + (literal ? `"${literal}` : ''));
  return url.href;
}

/** What the page's address asks it to mark. */
export function soughtHere(): Sought | undefined {
  const [terms, ...literal] = new URLSearchParams(location.search).get(HIGHLIGHT)?.split('"') ?? [];
  return terms ? { terms: terms.split(' ').map((term) => term.split(',')), literal: literal.join('"') } : undefined;
}

/** The text, with a `mark` around each of the words. */
export function marked(text: string, sought: Sought): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let at = 0;
  for (const { start, end } of marksIn(text, sought)) {
    nodes.push(text.slice(at, start), make('mark', {}, text.slice(start, end)));
    at = end;
  }
  return [...nodes, text.slice(at)];
}
