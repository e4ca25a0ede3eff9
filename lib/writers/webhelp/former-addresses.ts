import { relativeUrl } from '../../base/source/source.js';
import type { formerIds } from './places.js';
import { Redirects } from './redirects.js';
import type { Site } from './site.js';

/** Leads from the names and ids that pages have in the book to those that they have in the site. `single` has the whole book. */
export function formerAddresses(
  site: Site,
  formers: ReturnType<typeof formerIds>,
  single: string | undefined,
): Redirects {
  const redirects = new Redirects(single);
  const places = [...site.formerPages, ...site.pages.map((page) => [page.path, page] as const)];
  for (const [path, page] of places) {
    const url = relativeUrl('', page.path);
    if (path !== page.path) redirects.add(path, '', url);
    redirects.addFragments(path, formers.get(page) ?? [], url);
  }
  if (single) redirects.addFragments(single, [...formers.values()].flat(), single);
  return redirects;
}
