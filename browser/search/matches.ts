import { bestStretch } from '../../lib/writers/search/excerpts.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { button, label, make, targetOfHash } from '../dom.js';
import { highlightPage, type Match } from './highlight.js';

/** What starts a section of the index. */
const STARTS = 'h1, h2, h3, h4, h5, h6, dt[id]:has(> dfn)';

const follows = (node: Node, earlier: Node): boolean =>
  Boolean(earlier.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Where the words stand together, in the section that the address points at. */
function bestIn(content: Element, matches: Match[]): HTMLElement | undefined {
  const target = targetOfHash() ?? content;
  const [, end] = [...content.querySelectorAll(STARTS)].filter((start) => start === target || follows(start, target));
  const later = matches.filter(({ element }) => follows(element, target));
  const own = later.filter(({ element }) => !end || !follows(element, end));
  // A heading with no id starts no section, so the text under it counts when it has more of the words.
  const inside = later.filter(({ element }) => target.contains(element));
  const termsIn = (list: Match[]): number => new Set(list.map(({ term }) => term)).size;
  return bestStretch(termsIn(inside) > termsIn(own) ? inside : own)?.element;
}

/** Marks the words of a search, goes to the best of them, and adds a bar that steps through the others. */
export function showMatches(content: Element): void {
  const matches = highlightPage(content);
  const marks = [...new Set(matches.map(({ element }) => element))];
  if (marks.length === 0) return;
  const count = make('span', { role: 'status', dir: 'ltr' });
  let current = -1;
  const select = (index: number, scrolls: boolean): void => {
    marks[current]?.classList.remove('current');
    current = index;
    count.textContent = `${index + 1} / ${marks.length}`;
    const mark = marks[index];
    mark?.classList.add('current');
    if (!mark || !scrolls) return;
    mark.closest('details')?.setAttribute('open', '');
    const { top, bottom } = mark.getBoundingClientRect();
    mark.scrollIntoView({ block: top > 0 && bottom < innerHeight * 0.7 ? 'nearest' : 'center' });
  };
  const step = (by: number): void => select((Math.max(current + by, -1) + marks.length) % marks.length, true);
  const arrive = (scrolls: boolean): void => select(marks.indexOf(bestIn(content, matches) as HTMLElement), scrolls);
  const close = (): void => {
    for (const mark of marks.splice(0)) mark.replaceWith(...mark.childNodes);
    bar.remove();
    const url = new URL(location.href);
    url.searchParams.delete(HIGHLIGHT);
    history.replaceState(history.state, '', url);
  };
  const control = (name: string, key: string, onClick: () => void): HTMLElement =>
    button('', onClick, { class: name, 'aria-label': label(key), title: label(key) });
  const bar = make(
    'div',
    { class: 'match-bar', role: 'group', 'aria-label': label('ui-search') },
    count,
    control('up', 'ui-prev-match', () => step(-1)),
    control('down', 'ui-next-match', () => step(1)),
    control('close', 'ui-close', close),
  );
  content.before(bar);
  arrive(false);
  // After Back or a reload, the browser restores the reader's own place.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'navigate') addEventListener('load', () => arrive(true));
  // A hit on this very page does not load it again.
  document.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('.hits a')) setTimeout(() => marks.length > 0 && arrive(true), 50);
  });
}
