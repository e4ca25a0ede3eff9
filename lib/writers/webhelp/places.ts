import { relativeUrl } from '../../base/source/source.js';
import { scriptJson } from '../../base/web-assets.js';
import { childElements } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { recalled } from '../../book/rebuild/kept.js';
import { addAsset } from './assets.js';
import { IDS_RECEIVER, type PageIds } from './page-data.js';
import type { Formers } from './redirects.js';
import { ancestorsOf, type Site } from './site.js';
import { idsOn, type SitePage } from './site-page.js';
import { surveyOf } from './survey.js';

const topIdOf = ({ sources }: SitePage): string | undefined => childElements(sources[0]?.body)[0]?.attrs.id;

const formersIn = recalled((body, ask: { formerOf(id: string): string | undefined }) =>
  surveyOf(body).ids.flatMap((id): Formers => {
    const former = ask.formerOf(id);
    return former === undefined ? [] : [[former, id]];
  }),
);

/** For each page, the ids that it has in place of others, by those others. */
export function formerIds(site: Site, keeps: boolean): Map<SitePage, Formers> {
  const formers = new Map<string, string>();
  for (const [former, id] of site.renamed) formers.set(id, former);
  const formerOf = (id: string): string | undefined => {
    const former = formers.get(id);
    return former === undefined || formers.has(former) ? undefined : former;
  };
  const of = ({ sources }: SitePage): Formers => {
    const lists = sources.map(({ body }) => formersIn(body, { formerOf }, keeps));
    return lists.length === 1 ? (lists[0] as Formers) : lists.flat();
  };
  return new Map(site.pages.map((page) => [page, formers.size > 0 ? of(page) : []]));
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
