import { relativeUrl } from '../../base/source/source.js';
import { type Element, element, hasToken, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Labels } from '../../book/labels.js';
import type { Outline } from './site.js';
import type { SitePage } from './site-page.js';

const MOST_SECTIONS = 4;
/** The small print of a title page, which may be long. */
const SMALL_PRINT = /(^| )(legalnotice|revhistory|cover-picture)( |$)/;

/**
 * The content of a book's home page, and its cards. A link to the first page stands before those, or higher up if small
 * print would push it out of sight.
 */
export function homeSlots(
  nodes: Node[],
  { pages }: Outline,
  [list]: Element[],
  labels: Labels,
): Record<string, Node[]> {
  const [, first] = pages;
  if (!first || !list) return { content: nodes };
  const link = element('a', { class: 'call-to-action', href: relativeUrl('', first.path) }, [labels['ui-start']]);
  const start = element('p', { class: 'start-reading', [DATA.searchIgnore]: '' }, [link]);
  const page = nodes.filter(isElement).find((node) => hasToken(node, 'class', 'titlepage'));
  const at = page?.children.findIndex((part) => isElement(part) && SMALL_PRINT.test(part.attrs.class ?? '')) ?? -1;
  if (!page || at < 0) return { content: nodes, children: [{ ...list, children: [start, ...list.children] }] };
  const content = nodes.map((node) =>
    node === page ? { ...page, children: page.children.toSpliced(at, 0, start) } : node,
  );
  return { content, children: [list] };
}

/** A card for each of some pages under the home page, with its summary and its first sections. */
export function cards(pages: SitePage[], describe: (page: SitePage) => string, most: number = MOST_SECTIONS): Element {
  const link = ({ path, title }: SitePage): Element => element('a', { href: relativeUrl('', path) }, [title]);
  const card = (page: SitePage): Element => {
    const summary = describe(page);
    const sections = page.children.slice(0, most).map((below) => element('li', {}, [link(below)]));
    if (page.children.length > most) sections.push(element('li', { 'aria-hidden': 'true' }, ['…']));
    return element('li', {}, [
      link(page),
      summary && element('p', {}, [summary]),
      sections.length > 0 && element('ul', {}, sections),
    ]);
  };
  return element('ul', { class: 'cards' }, pages.map(card));
}
