// The links of a page, by what Markdown makes of them.
import { type Element, findAll, textOf } from '../../../kit/index.js';
import { elementsIn, hasClass, lineOf } from './tree.js';

/** What the site adds to the author's text, or never shows. A class alone does not tell, since any role becomes one. */
export const isFurniture = (node: Element): boolean =>
  (hasClass(node, 'anchor') && node.children.length === 0 && 'href' in node.attrs) ||
  /^(line-number|list-pages|start-reading)$/.test(node.attrs.class ?? '') ||
  node.attrs.role === 'doc-backlink' ||
  /^(script|style|template|button)$/.test(node.name);

export const isCall = ({ attrs }: Element): boolean => attrs.role === 'doc-noteref';

export const isCallout = (node: Element): boolean => node.name === 'a' && hasClass(node, 'co');

/** The id on the same page that a link leads to. */
export const idOf = ({ attrs: { href = '' } }: Element): string | undefined =>
  href[0] === '#' ? href.slice(1) : undefined;

/** A callout's mark, such as `(1)`. */
export function markOf(callout: Element): string {
  const mark = textOf(callout) ? lineOf(callout) : (elementsIn(callout)[0]?.attrs.alt ?? '');
  return /^\w+$/.test(mark) ? `(${mark})` : mark;
}

/** The marks that open the entries of callout lists. */
export function explainingMarks(content: Element): Element[] {
  const lists = findAll(content, (node) => node.name === 'dl' && hasClass(node, 'calloutlist'));
  return lists.flatMap(elementsIn).flatMap((entry) => (entry.name === 'dt' ? findAll(entry, isCallout) : []));
}

/** The addresses of those that stay links. */
export function linksIn(content: Element): string[] {
  const listings = findAll(content, ({ name }) => name === 'pre');
  const marks = new Set([...listings.flatMap((listing) => findAll(listing, isCallout)), ...explainingMarks(content)]);
  const stays = (link: Element): boolean => !isFurniture(link) && !marks.has(link) && !(isCall(link) && idOf(link));
  return findAll(content, (node) => node.name === 'a' && stays(node)).flatMap(({ attrs }) => attrs.href ?? []);
}
