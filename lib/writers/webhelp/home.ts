import { relativeUrl } from '../../base/source/source.js';
import { type Element, element, hasToken, isElement, type Node } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';
import type { SitePage } from './site.js';

const MOST_SECTIONS = 4;
/** The small print of a title page, which may be long. */
const SMALL_PRINT = /(^| )(legalnotice|revhistory|cover-picture)( |$)/;

/** The content of the home page, with a link to the first page after the title page, or above its small print. */
export function withStartLink(nodes: Node[], first: SitePage | undefined, labels: Labels): Node[] {
  if (!first) return nodes;
  const link = element('a', { class: 'call-to-action', href: relativeUrl('', first.path) }, [labels['ui-start']]);
  const start = element('p', { class: 'start-reading', 'data-search-ignore': '' }, [link]);
  return nodes.flatMap((node) => {
    if (!isElement(node) || !hasToken(node, 'class', 'titlepage')) return node;
    const at = node.children.findIndex((part) => isElement(part) && SMALL_PRINT.test(part.attrs.class ?? ''));
    return at < 0 ? [node, start] : { ...node, children: node.children.toSpliced(at, 0, start) };
  });
}

/** A card for each page under the home page, with its summary and its first sections. */
export function cards(
  home: SitePage,
  heading: string,
  summaryOf: (page: SitePage) => string,
  most: number = MOST_SECTIONS,
): Element[] {
  const link = ({ path, title }: SitePage): Element => element('a', { href: relativeUrl('', path) }, [title]);
  const card = (page: SitePage): Element => {
    const summary = summaryOf(page);
    const sections = page.children.slice(0, most).map((below) => element('li', {}, [link(below)]));
    if (page.children.length > most) sections.push(element('li', { 'aria-hidden': 'true' }, ['…']));
    return element('li', {}, [
      link(page),
      summary && element('p', {}, [summary]),
      sections.length > 0 && element('ul', {}, sections),
    ]);
  };
  const list = element('ul', {}, home.children.map(card));
  const title = element('h2', { id: 'hdoc-children' }, [heading]);
  const attrs = { class: 'children cards', 'aria-labelledby': 'hdoc-children' };
  return home.children.length > 0 ? [element('nav', attrs, [title, list])] : [];
}
