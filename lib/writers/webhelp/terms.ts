import { relativeUrl } from '../../base/source/source.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { buildIndex, entryFinder, type IndexEntry, type IndexMark } from '../../book/pages/index-terms.js';
import type { Publication } from '../../book/publication/publication.js';
import { fold } from '../search/tokens.js';
import { isPart, type Parted, type TermNode, type TermPlace, type TermReference } from './page-data.js';
import { Parts } from './parts.js';
import type { Site } from './site.js';
import { sketchOf } from './sketches.js';

type Entry = IndexEntry<TermPlace>;

function toNodes(roots: Entry[]): TermNode[] {
  const numbers = new Map<Entry, number>();
  const number = (entry: Entry, index: number): void => {
    numbers.set(entry, index);
    entry.children.forEach(number);
  };
  roots.forEach(number);
  const find = entryFinder(roots);
  const allTerms = [...numbers.keys()].map(({ term }) => fold(term)).join('\n');
  const refer = (text: string): TermReference => {
    const path = find(text)?.map((entry) => numbers.get(entry) as number);
    return path || allTerms.includes(fold(text)) ? [text, path ?? []] : [text];
  };
  const toNode = ({ term, locators, see, seeAlso, children }: Entry): TermNode => {
    const places = [
      ...new Map(locators.toReversed().map((place) => [`${place[0]}\0${place[1].split('#')[0]}`, place])).values(),
    ].reverse();
    return { term, places, see: [...see].map(refer), seeAlso: [...seeAlso].map(refer), children: children.map(toNode) };
  };
  return roots.map(toNode);
}

function collectTerms(site: Site, lang: string): TermNode[] {
  const marks = site.pages.flatMap((page) => {
    const [url, own] = [relativeUrl('', page.path), shorten(page.title, LONGEST_LABEL)];
    return page.sources
      .flatMap(({ survey }) => survey.marks)
      .map(([mark, title = own, fragment]): [IndexMark, TermPlace[]] => [mark, [[title, url + fragment]]]);
  });
  return toNodes(buildIndex(marks, lang));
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
