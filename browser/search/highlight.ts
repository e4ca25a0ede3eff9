import { type Mark, marksIn, type Sought } from '../../lib/writers/search/excerpts.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { make } from '../dom.js';

/** A match in the page. Its offsets count from the start of the content. */
export interface Match extends Mark {
  element: HTMLElement;
}

/** The address of a page that marks these words. Spaces part the terms, and commas the spellings of each. */
export function withHighlights(url: URL, sought: Sought): string {
  if (sought.length > 0) url.searchParams.set(HIGHLIGHT, sought.join(' '));
  return url.href;
}

/** The text, with a `mark` around each run of the words. Each word is told to `found`. */
export function marked(text: string, sought: Sought, found?: (match: Match) => void): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let at = 0;
  for (const mark of marksIn(text, sought)) {
    if (mark.start > at || at === 0) nodes.push(text.slice(at, mark.start), make('mark'));
    const element = nodes.at(-1) as HTMLElement;
    element.textContent += text.slice(mark.start, mark.end);
    found?.({ ...mark, element });
    at = mark.end;
  }
  return [...nodes, text.slice(at)];
}

/** Marks the words that a search result's link carries, except in the answers to exercises. */
export function highlightPage(content: Element): Match[] {
  const terms = new URLSearchParams(location.search).get(HIGHLIGHT)?.split(' ');
  if (!terms) return [];
  const sought = terms.map((term) => term.split(','));
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement?.closest('svg, math, select, details.answer, .on-paper, [hidden]'))
      texts.push(walker.currentNode as Text);
  const matches: Match[] = [];
  let offset = 0;
  for (const text of texts) {
    const found = (match: Match): unknown =>
      matches.push({ ...match, start: offset + match.start, end: offset + match.end });
    const nodes = marked(text.data, sought, found);
    offset += text.length;
    if (nodes.length > 1) text.replaceWith(...nodes);
  }
  return matches;
}
