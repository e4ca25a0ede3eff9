import { type Element, findAll } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { once } from '../../book/rebuild/kept.js';

export interface SitePage {
  /** From the root of the site. */
  path: string;
  title: string;
  /** What `splitSections` made, with the path that its links start from. */
  sources: { path: string; body: Element }[];
  parent?: SitePage | undefined;
  children: SitePage[];
  /** Whether it only goes on with the page before it. */
  continued: boolean;
}

/** A page that has no content of the book's. */
export function pageAt(path: string, title: string): SitePage {
  return { path, title, sources: [], children: [], continued: false };
}

/** The elements of a page that have an id, or lead out of the book. */
export const markedIn = once((body) => findAll(body, ({ attrs }) => attrs.id || DATA.hdocOutward in attrs));

export const idsOf = once((body) => markedIn(body).flatMap(({ attrs }) => attrs.id || []));

export const idsOn = ({ sources }: SitePage): string[] => sources.flatMap(({ body }) => idsOf(body));
