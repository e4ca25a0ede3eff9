import { bestStretch } from '../../lib/writers/search/excerpts.js';
import { type Mark, marksIn, type Sought } from '../../lib/writers/search/marks.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { button, isFreshVisit, label, make, targetOfHash } from '../dom.js';
import { soughtHere } from './highlight.js';
import { PageText } from './page-text.js';

/** What starts a section of the index. */
const STARTS = 'h1, h2, h3, h4, h5, h6, dt[id]:has(> dfn)';

/** Marks the words in the page. Gives the elements of each match, and the best in the section that the address points at. */
function markPage(content: Element, sought: Sought): [matches: HTMLElement[][], best: number] {
  const page = new PageText(content);
  const [from, to] = page.spans.get(targetOfHash() ?? content) ?? [0, page.text.length];
  const starts = [...content.querySelectorAll(STARTS)].flatMap((start) => page.spans.get(start)?.[0] ?? []);
  const [, end = Infinity] = starts.filter((start) => start >= from);
  const isOwn = ({ start }: Mark): boolean => start >= from && start < end;
  const marks = marksIn(page.text, sought, isOwn);
  const own = marks.filter(isOwn);
  // A heading with no id starts no section, so the text under it counts when it has more of the words.
  const inside = marks.filter(({ start }) => start >= from && start < to);
  const termsIn = (list: Mark[]): number => new Set(list.map(({ term }) => term)).size;
  const best = bestStretch(termsIn(inside) > termsIn(own) ? inside : own);
  const matches = marks.toReversed().map(({ start, end }) => page.mark(start, end));
  return [matches.reverse(), marks.indexOf(best as Mark)];
}

/** Opens what an element is folded or tabbed away in, and scrolls to it. */
function reveal(element: Element): void {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true;
    if (outer.matches('[hidden="until-found"]')) outer.dispatchEvent(new Event('beforematch', { bubbles: true }));
  }
  const { top, bottom } = element.getBoundingClientRect();
  element.scrollIntoView({ block: top > 0 && bottom < innerHeight * 0.7 ? 'nearest' : 'center' });
}

/** Marks the words of a search, goes to the best of them, and adds a bar that steps through the others. */
export function showMatches(content: Element): void {
  const sought = soughtHere();
  if (!sought) return;
  let [matches, current] = markPage(content, sought);
  if (matches.length === 0) return;
  const count = make('span', { role: 'status', dir: 'ltr' });
  const select = (index: number, scrolls: boolean): void => {
    for (const mark of matches[current] ?? []) mark.classList.remove('current');
    current = index;
    count.textContent = `${index + 1} / ${matches.length}`;
    const marks = matches[index] ?? [];
    for (const mark of marks) mark.classList.add('current');
    if (marks[0] && scrolls) reveal(marks[0]);
  };
  const step = (by: number): void => select((Math.max(current + by, -1) + matches.length) % matches.length, true);
  const unmark = (): void => {
    for (const mark of matches.splice(0).flat()) mark.replaceWith(...mark.childNodes);
  };
  const close = (): void => {
    unmark();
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
  select(current, false);
  if (isFreshVisit()) addEventListener('load', () => select(current, true));
  // A hit on this very page does not load it again.
  const arrive = (): void => {
    if (!bar.isConnected) return;
    unmark();
    [matches, current] = markPage(content, sought);
    select(current, true);
  };
  document.addEventListener('click', ({ target }) => {
    const link = (target as Element).closest<HTMLAnchorElement>('.hits a');
    if (link?.pathname === location.pathname && link.search === location.search) setTimeout(arrive, 50);
  });
}
