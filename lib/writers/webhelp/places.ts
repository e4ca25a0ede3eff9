import { relativeUrl } from '../../base/source/source.js';
import { scriptJson } from '../../base/web-assets.js';
import { childElements, type Element, walk } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { addAsset } from './assets.js';
import { IDS_RECEIVER, type PageIds } from './page-data.js';
import { ancestorsOf, type Site, type SitePage } from './site.js';

const topIdOf = ({ sources }: SitePage): string | undefined => childElements(sources[0]?.body)[0]?.attrs.id;

/** Adds the script that tells the home page where each id is, and gives its URL. `given` holds those of glossary entries. */
export function addIds(book: Publication, site: Site, given: ReadonlyMap<Element, string>): string {
  const pages = site.pages.map((page): PageIds => {
    const top = topIdOf(page) ?? '';
    const ids: string[] = [];
    for (const { body } of page.sources)
      walk(body, (node) => {
        const id = node.attrs.id ?? given.get(node);
        if (id && id !== top) ids.push(id);
      });
    return [relativeUrl('', page.path), top, ids];
  });
  return addAsset(book, 'ids.js', `${IDS_RECEIVER}(${scriptJson(pages)});\n`);
}

/**
 * The query that finds this page in another edition: by its id, else by its number in a book of as many pages, else by
 * the id of a page above it.
 */
export function placeOf(page: SitePage, order: number, site: Site): string {
  const byId = (one: SitePage): string[][] => (topIdOf(one) ? [['id', topIdOf(one) as string]] : []);
  const above = ancestorsOf(page).slice(1).reverse();
  return String(
    new URLSearchParams([...byId(page), ['page', `${order + 1}-${site.pages.length}`], ...above.flatMap(byId)] as [
      string,
      string,
    ][]),
  );
}
