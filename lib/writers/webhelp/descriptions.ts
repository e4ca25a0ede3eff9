import { shorten } from '../../base/text.js';
import { type Element, hasToken, lineOf, walk } from '../../base/xml/tree.js';
import { once } from '../../book/rebuild/kept.js';
import { isSkipped, isSummary, visibleText } from '../search/visible.js';
import type { SitePage } from './site-page.js';

/** About what a search engine shows. */
const LONGEST = 160;
const ENOUGH = 80;
/** What stands beside the running text, and says little of a page. */
const ASIDE = /(^| )(titlepage|block-title|credits|legalnotice|epigraph|section-(author|date|rights|tags))( |$)/;

const isAside = (node: Element): boolean =>
  ASIDE.test(node.attrs.class ?? '') || /^(aside|figure|pre|details)$/.test(node.name) || node.attrs.role === 'note';

/** The first texts that pass the test, until they say enough. */
function opening(bodies: Element[], test: (node: Element) => boolean, skip: (node: Element) => boolean): string {
  let text = '';
  for (const body of bodies)
    walk(body, (node) => {
      if (text.length >= ENOUGH || skip(node) || isSkipped(node)) return false;
      if (!test(node)) return true;
      text = lineOf(`${text} ${visibleText(node, (part) => hasToken(part, 'class', 'block-title'))}`);
      return false;
    });
  return text;
}

function summaryIn(bodies: Element[]): string {
  const isSubsection = (node: Element): boolean =>
    node.name === 'section' && !bodies.some((body) => body.children.includes(node));
  const text =
    opening(bodies, isSummary, isSubsection) || opening(bodies, ({ name }) => /^(p|dd|li|td)$/.test(name), isAside);
  return shorten(text, LONGEST);
}

const summaryOfOne = once((body) => summaryIn([body]));

/** What a page says of itself: its own abstract, or else its opening words. Empty when it has no text. */
export function summaryOf({ sources }: SitePage): string {
  const bodies = sources.map(({ body }) => body);
  return bodies.length === 1 ? summaryOfOne(bodies[0] as Element) : summaryIn(bodies);
}

/** The same, or else the titles of the pages under it, or its own. */
export function descriptionOf(page: SitePage): string {
  const below = page.children.slice(0, 20).map(({ title }) => title);
  return summaryOf(page) || shorten(below.join(' · ') || page.title, LONGEST).replace(' ·…', '…');
}
