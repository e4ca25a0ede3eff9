import { CHANGED, likeness } from '../../base/xml/likeness.js';
import { type Element, isElement, type Node } from '../../base/xml/tree.js';
import { markLasting } from '../../book/publication/lasting.js';
import type { Publication } from '../../book/publication/publication.js';
import { keptFor } from '../../book/rebuild/kept.js';

/** What a page is made from, besides what all the pages of its site are. */
export type Ingredients = (Node | undefined)[];

interface Site {
  common: string;
  pages: Map<string, { page: Element; from: Ingredients | undefined }>;
}

/** Lines do not count, since they show in no page. */
const isAlike = (old: Node | undefined, now: Node | undefined): boolean =>
  old === now || (isElement(old) && isElement(now) && likeness(old, now) < CHANGED);

/** A page that comes out as it did in the last build of its site is that build's very tree, whose markup and words are then known. */
export class EarlierPages {
  readonly #earlier: Site | undefined;
  readonly #site: Site | undefined;

  /** `common` describes all that any page may be made from, and that is not among its ingredients. */
  constructor(book: Publication, title: string, common: () => unknown) {
    const kept = keptFor<Site>(book, `site ${title}`, null);
    if (!kept) return;
    this.#earlier = kept.value;
    this.#site = { common: JSON.stringify(common()), pages: new Map() };
    kept.value = this.#site;
    // Equal texts are then one, and are compared at no cost for each page.
    if (this.#earlier?.common === this.#site.common) this.#site.common = this.#earlier.common;
  }

  /** One that does not say what it is made from is made each time, and compared. */
  page(path: string, make: () => Element, from?: Ingredients): Element {
    if (!this.#site) return make();
    const { page: old, from: before } = this.#earlier?.pages.get(path) ?? {};
    const isFromSame =
      this.#earlier?.common === this.#site.common &&
      from?.length === (before?.length ?? -1) &&
      from.every((item, index) => isAlike(before?.[index], item));
    const made = isFromSame ? (old as Element) : make();
    const page = isAlike(old, made) ? (old as Element) : markLasting(made);
    this.#site.pages.set(path, { page, from });
    return page;
  }
}
