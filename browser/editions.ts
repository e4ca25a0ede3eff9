import { PLACE_META } from '../lib/writers/webhelp/page-data.js';
import { metaOf, targetOfHash } from './dom.js';

/** The ids of the sections that the reader is in, below the page's own, from the innermost out. */
function sectionsReached(): string[] {
  const [, ...sections] = document.querySelectorAll('main > .content section[id]');
  const isReached = (section: Element): boolean => {
    const { top, bottom } = section.getBoundingClientRect();
    return top < innerHeight / 4 && bottom > innerHeight / 4;
  };
  // The end of a page cannot scroll to the top of the window, so the address has its say while that is in sight.
  const { top = -1 } = targetOfHash()?.getBoundingClientRect() ?? {};
  const target = top >= 0 && top < innerHeight ? [targetOfHash() as Element] : [];
  return [...target, ...(scrollY > 0 ? sections.filter(isReached).reverse() : [])].map(({ id }) => id);
}

/** Makes the switcher's links lead to the reader's place in each other language or version. */
export function setUpEditions(switcher: HTMLElement): void {
  const aim = (): void => {
    const place = [...sectionsReached().map((id) => `id=${encodeURIComponent(id)}`), metaOf(PLACE_META) ?? ''];
    for (const link of switcher.querySelectorAll('a')) link.search = place.filter(Boolean).join('&');
  };
  const shut = (): void => switcher.removeAttribute('open');
  aim();
  for (const event of ['toggle', 'click']) switcher.addEventListener(event, aim);
  document.addEventListener('click', ({ target }) => switcher.contains(target as Node) || shut());
  switcher.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    shut();
    switcher.querySelector('summary')?.focus();
  });
}
