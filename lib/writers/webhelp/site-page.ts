import { childElements, type Element } from '../../base/xml/tree.js';
import type { Survey } from './survey.js';

export interface SitePage {
  /** From the root of the site. */
  path: string;
  title: string;
  /** What `splitSections` made, with the path that its links start from. */
  sources: { path: string; body: Element; survey: Survey }[];
  parent?: SitePage | undefined;
  children: SitePage[];
  /** Whether it only goes on with the page before it. */
  continued: boolean;
}

/** A page that has no content of the book's. */
export function pageAt(path: string, title: string): SitePage {
  return { path, title, sources: [], children: [], continued: false };
}

export const idsOn = ({ sources }: SitePage): string[] => sources.flatMap(({ survey }) => survey.ids);

export const topIdOf = ({ sources }: SitePage): string | undefined => childElements(sources[0]?.body)[0]?.attrs.id;
