import { relativeUrl } from '../../base/source/source.js';
import type { Shelf } from '../../book/publication/company.js';
import type { Publication } from '../../book/publication/publication.js';
import { recalled } from '../../book/rebuild/kept.js';
import { addScattered } from './assets.js';
import { ID_KINDS, type IdKind, numberKey } from './page-data.js';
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

/** A page's number says something only among translations of one version, and only if the author gave the page no id. */
function isKnownByNumber(page: SitePage, site: Site, { editions }: Shelf): boolean {
  const isOneVersion = editions.length > 1 && editions.every(({ version }) => version === editions[0]?.version);
  return isOneVersion && site.madeUp.has(topIdOf(page) ?? '');
}

/** The ids of the pages above this one, from the nearest. */
const idsAbove = (page: SitePage): string[] =>
  ancestorsOf(page)
    .slice(1)
    .reverse()
    .flatMap((above) => topIdOf(above) ?? []);

/** Adds the scripts that tell a page where each id is, and gives the URL of the first to load. */
export function addIds(book: Publication, site: Site): string {
  const { shelf } = book.facts.company;
  const kindOf = (id: string): IdKind => {
    const now = site.renamed.get(id);
    if (site.madeUp.has(id)) return 'madeUp';
    return now !== undefined && site.madeUp.has(now) ? 'former' : 'written';
  };
  const entries = [...addressesIn(site)].map(([id, to]): [string, string, string] => [
    id,
    ID_KINDS[kindOf(id)] + id,
    to,
  ]);
  for (const [order, page] of site.pages.entries()) {
    if (!shelf || !isKnownByNumber(page, site, shelf)) continue;
    const key = numberKey(numberOf(order, site), idsAbove(page).find((id) => !site.madeUp.has(id)) ?? '');
    entries.push([key, key, relativeUrl('', page.path)]);
  }
  return addScattered(book, 'ids', entries, Math.ceil(entries.length / ADDRESSES_PER_FILE));
}

/** The query that finds this page in an edition that has no table of sections: its id, its number, and the ids above it. */
export function placeOf(page: SitePage, order: number, site: Site, shelf: Shelf): string {
  const query = new URLSearchParams();
  let start = order;
  while (site.pages[start]?.continued) start--;
  const id = topIdOf(site.pages[start] as SitePage);
  if (id) query.append('id', id);
  if (isKnownByNumber(page, site, shelf)) query.append('page', numberOf(order, site));
  for (const above of idsAbove(page)) query.append('id', above);
  return String(query);
}
