import type Vinyl from 'vinyl';
import { isRecording } from '../../lib/base/dependencies.js';
import { candidatePaths } from '../../lib/base/source/source.js';
import { child, childElements, type Element, find, hasToken, isElement, lineOf } from '../../lib/base/xml/tree.js';
import { bareTitleOf, headingOf } from '../../lib/book/pages/outline.js';
import { cachedTree } from '../../lib/book/publication/file.js';
import { tagOf } from '../../lib/book/publication/publication.js';
import { once } from '../../lib/book/rebuild/kept.js';
import { NOT_INDEXED } from '../../lib/writers/webhelp/search-page.js';
import type { Section } from './protocol.js';

/** A page's path from the output folder, and its sections. They are one text, which is cheap to send and to compare. */
export type PageOutline = [path: string, sections: string];

/** `depth` counts from the section that stands for the page. */
type Entry = Pick<Section, 'id' | 'title' | 'text'> & { depth: number };

/** The link to the page above, and the sections, of which the first stands for the page. */
type Written = [up: string | null, entries: Entry[]];

/** In characters. */
const OPENING = 300;
const HOLDS_NO_SECTION = /^(head|nav|p|pre|table|[uod]l|figure|svg|math)$/;
const NOT_OWN_TEXT = /^(section|header|nav|h1)$/;

function openingOf(holder: Element): string {
  let text = '';
  const add = (node: Element): void => {
    for (const item of node.children) {
      if (text.length >= OPENING) return;
      if (!isElement(item)) text += ` ${item.slice(0, OPENING).trim()}`;
      else if (item.attrs.src) text += ` ${item.attrs.src}`;
      else if (!NOT_OWN_TEXT.test(item.name) && !hasToken(item, 'class', 'number')) add(item);
    }
  };
  add(holder);
  return text.slice(0, OPENING).trim();
}

/** Looks through a page's frame, and not through its text. */
function partOf(node: Element, test: (node: Element) => boolean): Element | undefined {
  if (test(node)) return node;
  if (node.name === 'section' || HOLDS_NO_SECTION.test(node.name)) return undefined;
  for (const item of childElements(node)) {
    const part = partOf(item, test);
    if (part) return part;
  }
  return undefined;
}

/** The list that a page has in its pane leads down to it. */
function linkUp(page: Element): string | null {
  const pane = partOf(page, ({ attrs }) => attrs.id === 'hdoc-contents');
  let item = pane && find(pane, ({ name }) => name === 'li');
  let up: string | null = null;
  for (; item && !child(item, 'a')?.attrs['aria-current']; item = child(child(item, 'ul'), 'li'))
    up = child(item, 'a')?.attrs.href ?? null;
  return up;
}

function sectionsIn(node: Element): Element[] {
  return childElements(node).flatMap((item) => {
    if (item.name === 'section' && item.attrs.id) return item;
    return HOLDS_NO_SECTION.test(item.name) ? [] : sectionsIn(item);
  });
}

const entriesUnder = (sections: Element[]): Entry[] =>
  sections.flatMap(entriesOf).map(({ id, title, text, depth }) => ({ id, title, text, depth: depth + 1 }));

/** A page that is made again, as all are when the contents change, has the very sections that it had. */
const entriesOf = once((section): Entry[] => [
  { id: section.attrs.id, title: bareTitleOf(headingOf(section)), text: openingOf(section), depth: 0 },
  ...entriesUnder(sectionsIn(section)),
]);

function entriesOn(page: Element): Entry[] {
  const head = child(page, 'head');
  // The page that has the whole book would give each section a twin.
  const sections = head?.children.includes(NOT_INDEXED) ? [] : sectionsIn(page);
  const [first, ...others] = sections;
  if (first && headingOf(first)?.name === 'h1') return [...entriesOf(first), ...entriesUnder(others)];
  const content = partOf(page, (node) => hasToken(node, 'class', 'content'));
  const own = { title: lineOf(child(head, 'title')), text: content ? openingOf(content) : '', depth: 0 };
  return [own, ...entriesUnder(sections)];
}

const written = once((page) => JSON.stringify([linkUp(page), entriesOn(page)] satisfies Written));

/** What the preview needs to know of a site's files, if there is a preview. The pages are in reading order. */
export function outlinesOf(files: [string, Vinyl][]): PageOutline[] | undefined {
  if (!isRecording()) return undefined;
  return files.flatMap(([path, file]): PageOutline[] => {
    const tree = tagOf(file).role === 'chapter' && cachedTree(file);
    return tree ? [[path, written(tree)]] : [];
  });
}

/** Gives the path of the page above too. */
export function readOutline([path, sections]: PageOutline): { above: string | undefined; entries: Entry[] } {
  const [up, entries] = JSON.parse(sections) as Written;
  return { above: up === null ? undefined : candidatePaths(up, path)[0], entries };
}
