import { shorten } from '../../base/text.js';
import { type Element, hasToken, lineOf, walk } from '../../base/xml/tree.js';
import { isSkipped, isSummary, visibleText } from '../search/visible.js';

/** About what a search engine shows. */
export const LONGEST = 160;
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

/** What a page with these bodies says of itself: its own abstract, or else its opening words. Empty when it has no text. */
export function summaryIn(bodies: Element[]): string {
  const isSubsection = (node: Element): boolean =>
    node.name === 'section' && !bodies.some((body) => body.children.includes(node));
  const text =
    opening(bodies, isSummary, isSubsection) || opening(bodies, ({ name }) => /^(p|dd|li|td)$/.test(name), isAside);
  return shorten(text, LONGEST);
}
