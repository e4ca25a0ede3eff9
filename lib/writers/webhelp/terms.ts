import { relativeUrl } from '../../base/source/source.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { buildIndex, type IndexEntry, type IndexMark } from '../../book/pages/index-terms.js';
import type { Publication } from '../../book/publication/publication.js';
import { fold } from '../search/tokens.js';
import { isPart, type Parted, type TermNode, type TermPlace } from './page-data.js';
import { Parts } from './parts.js';
import type { Site } from './site.js';
import { sketchOf } from './sketches.js';

function toNode({ term, locators, see, seeAlso, children }: IndexEntry<TermPlace>): TermNode {
  const places = [
    ...new Map(locators.toReversed().map((place) => [`${place[0]}\0${place[1].split('#')[0]}`, place])).values(),
  ].reverse();
  return { term, places, see: [...see], seeAlso: [...seeAlso], children: children.map(toNode) };
}

function collectTerms(site: Site, lang: string): TermNode[] {
  const marks = site.pages.flatMap((page) => {
    const [url, own] = [relativeUrl('', page.path), shorten(page.title, LONGEST_LABEL)];
    return page.sources
      .flatMap(({ survey }) => survey.marks)
      .map(([mark, title = own, fragment]): [IndexMark, TermPlace[]] => [mark, [[title, url + fragment]]]);
  });
  return buildIndex(marks, lang).map(toNode);
}

/** Adds what the Index tab lists, and gives its URL, if the book has any terms. */
export function addTerms(book: Publication, site: Site): string | undefined {
  const terms = collectTerms(site, book.facts.lang);
  if (terms.length === 0) return undefined;
  const termsIn = (items: Parted<TermNode>): string[] =>
    items.flatMap((item) => (isPart(item) ? termsIn(parts.runOf(item)) : [fold(item.term), ...termsIn(item.children)]));
  const parts: Parts<TermNode> = new Parts(book, 'terms', (run) => ({ sketch: sketchOf(termsIn(run)) }));
  const places = new Parts<TermPlace>(book, 'terms');
  const cutBelow = (node: TermNode): TermNode => ({
    ...node,
    places: places.cut(node.places),
    children: parts.cut(node.children, cutBelow),
  });
  return parts.add(terms, cutBelow).url;
}
