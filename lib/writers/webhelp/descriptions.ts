import { shorten } from '../../base/text.js';
import type { SitePage } from './site-page.js';
import { LONGEST, summaryIn } from './summary.js';

/** What a page says of itself. */
export function summaryOf({ sources }: SitePage): string {
  const [only] = sources.length === 1 ? sources : [];
  return only ? only.survey.summary : summaryIn(sources.map(({ body }) => body));
}

/** The same, or else the titles of the pages under it, or its own. */
export function descriptionOf(page: SitePage): string {
  const below = page.children.slice(0, 20).map(({ title }) => title);
  return summaryOf(page) || shorten(below.join(' · ') || page.title, LONGEST).replace(' ·…', '…');
}
