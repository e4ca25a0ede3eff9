import { relativeUrl } from '../../base/source/source.js';
import { type Element, element, type Node } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';
import type { Heading } from './content.js';
import { runsOf } from './parts.js';
import { ancestorsOf } from './site.js';
import type { SitePage } from './site-page.js';

/** In characters: about the most that the links to a page's children take up, on it and on each page that goes on with them. */
const MOST_LINKS = 50_000;
const LINK_MARKUP = 25;
/** A card on the home page has a summary, and links of its own. */
const CARD_MARKUP = 150;

/** The children of a page, in runs that each fit on a page. */
export const runsOfChildren = ({ children, parent }: SitePage): SitePage[][] =>
  runsOf(children, MOST_LINKS, ({ title, path }) => title.length + path.length + (parent ? LINK_MARKUP : CARD_MARKUP));

/** The part of a page that lists the pages under it. */
export function childrenNav(heading: string, lists: Element[]): Element[] {
  const title = element('h2', { id: 'hdoc-children' }, [heading]);
  return lists.length > 0
    ? [element('nav', { class: 'children', 'aria-labelledby': 'hdoc-children' }, [title, ...lists])]
    : [];
}

/** The item that stands for a page in the lists of others, which the pages of one folder share. */
const items = new WeakMap<SitePage, Map<string, Element>>();

/** The links of one page. Each page lists only its own line and its children, so the site grows with the book and no faster. */
export class PageNavigation {
  constructor(
    readonly page: SitePage,
    readonly labels: Labels,
  ) {}

  #link(target: SitePage, attrs: Record<string, string> = {}, children: Node[] = [target.title]): Element {
    return element(
      'a',
      { href: relativeUrl(this.page.path, target.path), 'aria-current': target === this.page && 'page', ...attrs },
      children,
    );
  }

  #item(target: SitePage): Element {
    const folder = this.page.path.slice(0, this.page.path.lastIndexOf('/') + 1);
    const known = items.get(target) ?? new Map<string, Element>();
    if (!known.has(folder)) items.set(target, known.set(folder, element('li', {}, [this.#link(target)])));
    return known.get(folder) as Element;
  }

  #list(pages: SitePage[]): Element | undefined {
    return pages.length
      ? element(
          'ul',
          {},
          pages.map((page) => this.#item(page)),
        )
      : undefined;
  }

  /** What the side pane shows until the whole tree has loaded, or with JavaScript off. */
  contents(): Element[] {
    const line = [...ancestorsOf(this.page), this.page];
    const nested = line.reduceRight(
      (inner, page) =>
        element('ul', {}, [
          element('li', {}, [page === this.page ? this.#link(page) : this.#item(page).children[0], inner]),
        ]),
      this.#list(runsOfChildren(this.page)[0] ?? []),
    );
    return nested ? [nested] : [];
  }

  breadcrumbs(): Element[] {
    const crumbs = ancestorsOf(this.page).map((page) => this.#item(page));
    return crumbs.length
      ? [
          element('nav', { class: 'breadcrumbs', 'aria-label': this.labels['ui-breadcrumbs'] }, [
            element('ol', {}, crumbs),
          ]),
        ]
      : [];
  }

  /** `pages` leads to the other runs, if there are several. */
  children(run: SitePage[] = runsOfChildren(this.page)[0] ?? [], pages: Element[] = []): Element[] {
    const label = this.page.parent ? this.labels['ui-in-this-section'] : this.labels.contents;
    const list = this.#list(run);
    return childrenNav(label as string, list ? [...pages, list] : []);
  }

  outline(headings: Heading[]): Element[] {
    const items = headings
      .filter(({ level }) => level <= 3)
      .map(({ level, id, title }) =>
        element('li', { class: `level-${level}` }, [element('a', { href: `#${id}` }, [title])]),
      );
    const label = this.labels['ui-on-this-page'];
    return items.length
      ? [
          element('nav', { class: 'outline', 'aria-label': label }, [
            element('p', {}, [label]),
            element('ul', {}, items),
          ]),
        ]
      : [];
  }

  pager(previous: SitePage | undefined, next: SitePage | undefined): Element[] {
    const steps = Object.entries({ prev: previous, up: this.page.parent, next }).map(
      ([rel, target]) =>
        target && this.#link(target, { rel }, [element('small', {}, [this.labels[`ui-${rel}`]]), ' ', target.title]),
    );
    return steps.some(Boolean)
      ? [element('nav', { class: 'pager', 'aria-label': this.labels['ui-pages'] }, steps)]
      : [];
  }
}
