import { relativeUrl } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import {
  childElements,
  type Element,
  element,
  findAll,
  hasToken,
  isElement,
  lineOf,
  type Node,
} from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';
import { idsOn, type SitePage } from './site-page.js';

const ENTRY = /^(primaryie|toc-entry)$/;
const LONGEST_END = 14;
/** With more than these, a page would be too heavy again. */
const MOST_STAND_INS = 3000;

/** One of the pages that a long list takes up. */
export interface ListPage {
  path: string;
  name: string;
  /** The ids on it that the list's first page also has, at the link to it, for a reader with no script. */
  standIns?: string[];
}

/** The links from one page of a list to all of them. None if it has only one. */
export function listNav(pages: ListPage[], current: string, labels: Labels): Element[] {
  const item = ({ path, name, standIns = [] }: ListPage): Element =>
    element('li', {}, [
      ...(current === pages[0]?.path ? standIns.map((id) => element('span', { id })) : []),
      element('a', { href: relativeUrl(current, path), 'aria-current': path === current && 'page' }, [name]),
    ]);
  const label = `${labels['ui-pages']} (${pages.length})`;
  return pages.length > 1
    ? [element('nav', { class: 'list-pages', 'aria-label': label }, [element('ul', {}, pages.map(item))])]
    : [];
}

/** Whether a page starts an index, or a list of titles. */
export function startsList({ sources: [first] }: SitePage): boolean {
  const [top] = childElements(first?.body);
  return top?.name === 'section' && ['index', 'setindex', 'lot', 'toc'].some((kind) => hasToken(top, 'class', kind));
}

/** What an entry is called. One of an index goes on with its places, and has no name where it only continues. */
function nameOf(entry: Element): string {
  const places =
    entry.attrs.class === 'primaryie' ? entry.children.findIndex((node) => isElement(node) && node.name === 'a') : -1;
  return lineOf({ ...entry, children: places < 0 ? entry.children : entry.children.slice(0, places) }).replace(
    / ?,$/,
    '',
  );
}

/** Names each page of a list after its first and last entries. */
function rangesOf(group: SitePage[]): string[] {
  let last = (group[0] as SitePage).title;
  return group.map(({ sources }) => {
    const entries = sources.flatMap(({ body }) => findAll(body, (node) => ENTRY.test(node.attrs.class ?? '')));
    const names = entries.flatMap((entry) => nameOf(entry) || []);
    const first = names[0] ?? last;
    last = names.at(-1) ?? last;
    return [...new Set([first, last])].map((name) => shorten(name, LONGEST_END)).join(' – ');
  });
}

/** For each page of an index or a list of titles that is cut, all those of its list. `madeUp` has the ids that nobody gave. */
export function cutLists(pages: SitePage[], madeUp: ReadonlySet<string>): Map<SitePage, ListPage[]> {
  const groups: SitePage[][] = [];
  for (const page of pages) page.continued ? groups.at(-1)?.push(page) : groups.push([page]);
  const lists = groups.filter((group) => group.length > 1 && startsList(group[0] as SitePage));
  return new Map(
    lists.flatMap((group) => {
      const given = group.map((page) => (page.continued ? idsOn(page).filter((id) => !madeUp.has(id)) : []));
      const hasRoom = given.flat().length <= MOST_STAND_INS;
      const names = rangesOf(group);
      const list = group.map((page, at) => ({
        path: page.path,
        name: names[at] as string,
        standIns: (hasRoom && given[at]) || [],
      }));
      return group.map((page) => [page, list]);
    }),
  );
}

/** The content of a page, with more under its heading. */
export function underHeading(nodes: Node[], added: Element[]): Node[] {
  const [top] = nodes;
  if (added.length === 0 || !isElement(top)) return nodes;
  if (top.name === 'h1') return nodes.toSpliced(1, 0, ...added);
  const at = top.children.findIndex((node) => isElement(node) && node.name === 'header');
  return nodes.with(0, { ...top, children: top.children.toSpliced(at + 1, 0, ...added) });
}
