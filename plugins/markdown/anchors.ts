// Each page has ids of its own, and a book has one set for all its pages.
import { findAll } from '../../kit/index.js';
import type { Page } from './pages.js';

/** The ids of the book, by those that a page had. The page's own is under the empty one. */
export type Anchors = Map<string, string>;

/** As XML allows it. */
function valid(name: string): string {
  const id = name.replace(/[^\p{L}\p{M}\p{N}_.-]/gu, '-');
  return /^[\p{L}_]/u.test(id) ? id : `id-${id}`;
}

/** An id stays if it is the first of its name. Any other is named after its page too, and keeps its name in a site. */
export function settleAnchors(pages: Page[]): Map<Page, Anchors> {
  const taken = new Set<string>();
  const take = (...wishes: string[]): string => {
    let id = wishes.map(valid).find((wish) => !taken.has(wish));
    for (let count = 2; id === undefined || taken.has(id); count++) id = `${valid(wishes.at(-1) as string)}-${count}`;
    taken.add(id);
    return id;
  };
  const anchorsOf = ({ section, address }: Page): Anchors => {
    const stem = address.replace(/\/index$/, '');
    const anchors: Anchors = new Map();
    const isInside = new Set(findAll(section, ({ name }) => name === 'svg').flatMap((svg) => findAll(svg, () => true)));
    for (const { attrs } of findAll(section, (node) => node.attrs.id && !isInside.has(node))) {
      const own = attrs.id as string;
      attrs.id = take(own, `${stem}--${own}`);
      if (anchors.has(own)) continue;
      anchors.set(own, attrs.id);
      if (attrs.id !== own) attrs['data-hdoc-anchor'] = own;
    }
    section.attrs.id ??= take(`${stem}--page`);
    return anchors.set('', section.attrs.id);
  };
  return new Map(pages.map((page) => [page, anchorsOf(page)]));
}
