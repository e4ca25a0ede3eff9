import { relativeUrl } from '../../base/source/source.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { buildIndex, type IndexEntry, type IndexMark } from '../../book/pages/index-terms.js';
import type { TermNode } from './page-data.js';
import type { Site } from './site.js';

type Place = TermNode['places'][number];

function toNode({ term, locators, see, seeAlso, children }: IndexEntry<Place>): TermNode {
  const places = [
    ...new Map(locators.toReversed().map((place) => [`${place[0]}\0${place[1].split('#')[0]}`, place])).values(),
  ].reverse();
  return { term, places, see: [...see], seeAlso: [...seeAlso], children: children.map(toNode) };
}

/** What the Index tab lists. */
export function collectTerms(site: Site, lang: string): TermNode[] {
  const marks = site.pages.flatMap((page) => {
    const [url, own] = [relativeUrl('', page.path), shorten(page.title, LONGEST_LABEL)];
    return page.sources
      .flatMap(({ survey }) => survey.marks)
      .map(([mark, title = own, fragment]): [IndexMark, Place[]] => [mark, [[title, url + fragment]]]);
  });
  return buildIndex(marks, lang).map(toNode);
}
