import { relativeUrl } from '../../base/source/source.js';
import type { Publication } from '../../book/publication/publication.js';
import { recalled } from '../../book/rebuild/kept.js';
import { scatter } from '../search/shards.js';
import { addData } from './assets.js';
import type { Addresses } from './page-data.js';
import type { Formers } from './redirects.js';
import { addressesIn, ancestorsOf, type Site } from './site.js';
import { type SitePage, topIdOf } from './site-page.js';
import { surveyOf } from './survey.js';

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

/** About how many addresses a file has. */
const ADDRESSES_PER_FILE = 500;

const numberOf = (order: number, site: Site): string => `${order + 1}-${site.pages.length}`;

/** Adds the scripts that tell a page where each id is, and gives the URL of the first to load. */
export function addIds(book: Publication, site: Site): string {
  const ids = addressesIn(site);
  const files = Array.from(
    { length: Math.ceil((ids.size + site.pages.length) / ADDRESSES_PER_FILE) },
    (): Addresses => ({}),
  );
  const put = (key: string, address: string): void => {
    (files[scatter(key) % files.length] as Addresses)[key] = address;
  };
  for (const [id, address] of ids) put(`#${id}`, address);
  for (const [order, { path }] of site.pages.entries()) put(numberOf(order, site), relativeUrl('', path));
  const list = files.length > 1 ? files.map((file) => addData(book, 'ids', file)) : files[0];
  return addData(book, 'ids', list);
}

/**
 * The query that finds this page in another edition: by its id, else by its number in a book of as many pages, else by
 * the id of a page above it.
 */
export function placeOf(page: SitePage, order: number, site: Site): string {
  const byId = (one: SitePage): string[][] => (topIdOf(one) ? [['id', topIdOf(one) as string]] : []);
  const above = ancestorsOf(page).slice(1).reverse();
  return String(
    new URLSearchParams([...byId(page), ['page', numberOf(order, site)], ...above.flatMap(byId)] as [string, string][]),
  );
}
