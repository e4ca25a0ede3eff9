import { label, siteUrl } from '../dom.js';
import type { Learner } from './learner.js';

/** Ticks the links to the pages that were seen, in the contents and under the text. */
export function showTicks(learner: Learner): void {
  const pages = new Map(learner.course.pages.map(({ url }, index) => [siteUrl(url), index]));
  const tick = (): void => {
    for (const link of document.querySelectorAll<HTMLAnchorElement>('.tree a[href], nav.children li a[href]')) {
      const isSeen = learner.progress.seen.has(pages.get(link.href) ?? -1);
      link.classList.toggle('seen', isSeen);
      const words = [link.title, isSeen && label('ui-seen')].filter(Boolean).join(', ');
      if (words) link.setAttribute('aria-description', words);
      else link.removeAttribute('aria-description');
    }
  };
  learner.watch(tick);
  // The contents are built as they are opened.
  const tree = document.querySelector('.tree');
  if (tree) new MutationObserver(tick).observe(tree, { childList: true, subtree: true });
}
