import { distanceTo } from './sight.js';

/** Marks, in the "on this page" list, the heading that the reader has reached. */
export function followOutline(outline: Element): void {
  const links = [...outline.querySelectorAll('a')];
  const top = (link: HTMLAnchorElement): number =>
    document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top ?? 0;
  const mark = (): void => {
    const reached = links.findLast((link) => top(link) < innerHeight / 4);
    const marked = outline.querySelector('[aria-current]');
    if (marked === reached) return;
    marked?.removeAttribute('aria-current');
    reached?.setAttribute('aria-current', 'location');
    outline.scrollBy(0, distanceTo(reached, outline));
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}
