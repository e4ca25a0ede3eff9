import { relativeUrl } from '../../base/source/source.js';
import { scriptJson } from '../../base/web-assets.js';
import { childElements } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { addAsset } from './assets.js';
import { IDS_RECEIVER, type PageIds } from './page-data.js';
import { ancestorsOf, type Site } from './site.js';
import { idsOn, type SitePage } from './site-page.js';

const topIdOf = ({ sources }: SitePage): string | undefined => childElements(sources[0]?.body)[0]?.attrs.id;

/** For each page, the ids that it has in place of others, by those others. */
export function formerIds(site: Site): Map<SitePage, [former: string, id: string][]> {
  const present = new Set(site.renamed.values());
  const formers = new Map(
    [...site.renamed].filter(([former]) => !present.has(former)).map(([former, id]) => [id, former]),
  );
  const pairs = (id: string): [string, string][] => (formers.has(id) ? [[formers.get(id) as string, id]] : []);
  return new Map(site.pages.map((page) => [page, formers.size > 0 ? idsOn(page).flatMap(pairs) : []]));
}

/** Adds the script that tells a page where each id is, and gives its URL. */
export function addIds(book: Publication, site: Site, formers: ReturnType<typeof formerIds>): string {
  const pages = site.pages.map((page): PageIds => {
    const top = topIdOf(page) ?? '';
    return [relativeUrl('', page.path), top, idsOn(page).filter((id) => id !== top), formers.get(page) ?? []];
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
