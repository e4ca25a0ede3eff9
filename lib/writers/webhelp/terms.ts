import { relativeUrl } from '../../base/source/source.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { type Element, isElement } from '../../base/xml/tree.js';
import { buildIndex, type IndexEntry, type IndexMark, indexMarkOf } from '../../book/pages/index-terms.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import { once } from '../../book/rebuild/kept.js';
import type { TermNode } from './page-data.js';
import type { Site } from './site.js';

type Place = TermNode['places'][number];

function toNode({ term, locators, see, seeAlso, children }: IndexEntry<Place>): TermNode {
  const places = [
    ...new Map(locators.toReversed().map((place) => [`${place[0]}\0${place[1].split('#')[0]}`, place])).values(),
  ].reverse();
  return { term, places, see: [...see], seeAlso: [...seeAlso], children: children.map(toNode) };
}

/** The index marks of a page and the tags of its sections, each with the heading over it and its fragment. */
const marksIn = once((body) => {
  const marks: [mark: IndexMark, title: string | undefined, fragment: string][] = [];
  const visit = (node: Element, title: string | undefined, id: string | undefined): void => {
    const heading = node.name === 'section' ? headingOf(node) : undefined;
    const tag = node.name === 'span' && node.attrs.class === 'tag' ? { terms: [titleOf(node)] } : undefined;
    const mark = indexMarkOf(node) ?? tag;
    const anchor = node.attrs.id ?? id;
    if (mark) marks.push([mark, title, anchor ? `#${encodeURIComponent(anchor)}` : '']);
    const inner = heading ? shorten(titleOf(heading), LONGEST_LABEL) : title;
    for (const item of node.children) if (isElement(item)) visit(item, inner, anchor);
  };
  visit(body, undefined, undefined);
  return marks;
});

/** What the Index tab lists. */
export function collectTerms(site: Site, lang: string): TermNode[] {
  const marks = site.pages.flatMap((page) => {
    const [url, own] = [relativeUrl('', page.path), shorten(page.title, LONGEST_LABEL)];
    return page.sources
      .flatMap(({ body }) => marksIn(body))
      .map(([mark, title = own, fragment]): [IndexMark, Place[]] => [mark, [[title, url + fragment]]]);
  });
  return buildIndex(marks, lang).map(toNode);
}
