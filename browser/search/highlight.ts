import { tokenise } from '../../lib/writers/search/tokens.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { make } from '../dom.js';

/** The text, with a `mark` around each run of the words. */
export function marked(text: string, words: Set<string>): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let at = 0;
  for (const { key, start, end } of tokenise(text)) {
    if (start < at || !words.has(key)) continue;
    const last = nodes.at(-1);
    if (start === at && last instanceof HTMLElement) last.textContent += text.slice(start, end);
    else nodes.push(text.slice(at, start), make('mark', {}, text.slice(start, end)));
    at = end;
  }
  return [...nodes, text.slice(at)];
}

/** Highlights the words that a search result's link carries, and shows the first in the section that it points at. */
export function highlightPage(content: Element): void {
  const words = new Set(new URLSearchParams(location.search).get(HIGHLIGHT)?.split(' ') ?? []);
  if (words.size === 0) return;
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement?.closest('svg, math')) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const nodes = marked(text.data, words);
    if (nodes.length > 1) text.replaceWith(...nodes);
  }
  const target = document.querySelector(':target') ?? document.getElementById(location.hash.slice(1)) ?? content;
  const first = target.querySelector('mark');
  if (first && !first.closest('details')) addEventListener('load', () => first.scrollIntoView({ block: 'nearest' }));
}
