// Alternatives. However they are written, each writer gets a `dl` of the class `tabs`, with one `dt` and one `dd` for each.
import type { Warn } from '../../base/diagnostics.js';
import {
  addClass,
  childElements,
  type Element,
  element,
  hasToken,
  isElement,
  lineOf,
  type Node,
} from '../../base/xml/tree.js';
import { isTitle, isUnseen, takeName } from './tab-names.js';

export const TABS = 'tabs';

const HOLDS_GROUP = /^(div|figure|p|blockquote|aside)$/;

const asksForTabs = (node: Node | undefined): node is Element =>
  isElement(node) && node.attrs.class !== undefined && hasToken(node, 'class', TABS);

const isCallouts = (node: Node): boolean => isElement(node) && hasToken(node, 'class', 'calloutlist');

function unmark({ attrs }: Element): void {
  attrs.class = (attrs.class ?? '')
    .split(/\s+/)
    .filter((name) => name !== TABS)
    .join(' ');
}

type Entry = [term: Element, content: Element];

/** HTML lets a `div` hold each entry of a list. */
const unwrapped = (node: Element): Element[] =>
  node.name === 'div'
    ? [...(node.attrs.id ? [element('span', { id: node.attrs.id })] : []), ...childElements(node)]
    : [node];

/** The entries of a list. Terms that share a definition are one name, and definitions that share a term one tab. */
function entriesOf(list: Element): Entry[] {
  const entries: Entry[] = [];
  const markers: Element[] = [];
  let isAfterTerm = false;
  for (const node of childElements(list).flatMap(unwrapped)) {
    if (isUnseen(node)) {
      markers.push(node);
      continue;
    }
    const isTerm = node.name === 'dt';
    const own = { ...node, children: [...markers.splice(0), ...node.children] };
    const entry = entries.at(-1);
    if (!entry) entries.push(isTerm ? [own, element('dd')] : [{ ...node, children: [] }, own]);
    else if (isTerm && isAfterTerm) entry[0].children.push(', ', { ...own, name: 'span' });
    else if (isTerm) entries.push([own, element('dd')]);
    else if (node.name === 'dd' && isAfterTerm) entry[1] = own;
    else entry[1].children.push(node.name === 'dd' ? { ...own, name: 'div' } : own);
    isAfterTerm = isTerm;
  }
  entries.at(-1)?.[1].children.push(...markers);
  return entries;
}

class Arranger {
  constructor(
    readonly warn: Warn,
    readonly isProfiled: () => boolean,
  ) {}

  #refuse(node: Element, group: Element, fault: string, cure: string): undefined {
    this.warn(node.file ? node : group, `these cannot be tabs, because ${fault}; ${cure}`);
    return undefined;
  }

  /** Whether some entries can be told apart. Of those that a profile leaves, one is no fault. */
  #areTabs(entries: Entry[], group: Element): boolean {
    const names = new Set<string>();
    for (const [term] of entries) {
      const name = lineOf(term).toLowerCase();
      if (!name) return this.#refuse(term, group, 'this one has no name', 'give it a term') ?? false;
      if (names.has(name))
        return this.#refuse(term, group, `two are named "${lineOf(term)}"`, 'give each a name of its own') ?? false;
      names.add(name);
    }
    if (entries.length < 2 && !this.isProfiled())
      this.#refuse(group, group, 'there is nothing to choose between', 'give two or more, or remove "tabs"');
    return entries.length > 1;
  }

  #list(list: Element, group: Element): void {
    const entries = entriesOf(list);
    unmark(list);
    if (list.children.some((node) => !isElement(node) && !isUnseen(node)))
      this.#refuse(list, group, 'text stands between them', 'move it into one of them');
    else if (this.#areTabs(entries, group)) addClass(Object.assign(list, { children: entries.flat() }), TABS);
  }

  /** A list of some blocks. Callouts stay with their listing. */
  #gather(nodes: Node[], group: Element): Element | undefined {
    const entries: Entry[] = [];
    for (const node of nodes) {
      const named = isElement(node) && !isCallouts(node) ? takeName(node) : undefined;
      if (named) {
        const { file, line } = node as Element;
        entries.push([{ ...element('dt', { id: named.id }, named.name), file, line }, element('dd', {}, [named.rest])]);
      } else if (isUnseen(node) || isCallouts(node)) entries.at(-1)?.[1].children.push(node);
      else if (isElement(node) && node.name !== 'p')
        return this.#refuse(node, group, 'this one has no name', 'give it a title, a language or an os');
      else return this.#refuse(isElement(node) ? node : group, group, 'text stands between them', 'move it out');
    }
    return this.#areTabs(entries, group) ? element('dl', { class: TABS }, entries.flat()) : undefined;
  }

  /** Puts a list in the place of the children from `start` to `last`, and of the callouts that follow. */
  #replace(parent: Element, start: number, last: number, group: Element): void {
    const { children } = parent;
    const next = children.findIndex((node, at) => at > last && !isUnseen(node));
    const end = (next >= 0 && isCallouts(children[next] as Node) ? next : last) + 1;
    const list = this.#gather(children.slice(start, end), group);
    if (list) parent.children = children.toSpliced(start, end - start, list);
  }

  /** A block that holds the alternatives. What stands before the first or after the last stays there. */
  #group(group: Element): void {
    unmark(group);
    const last = childElements(group).findLast((node) => !isTitle(node) && !isUnseen(node));
    const isOne = (node: Node): boolean =>
      isElement(node) && !isCallouts(node) && (node.name === 'pre' || takeName(node) !== undefined);
    const start = group.children.findIndex(isOne);
    if (last?.name === 'dl' && !isCallouts(last)) this.#list(last, group);
    else if (start >= 0) this.#replace(group, start, group.children.findLastIndex(isOne), group);
    else this.#areTabs([], group);
  }

  /** Listings that follow one another, and each ask. */
  #run(parent: Element, first: Element): void {
    const start = parent.children.indexOf(first);
    let last = start;
    for (const [at, node] of parent.children.slice(start).entries()) {
      if (asksForTabs(node) && node.name === 'pre') {
        unmark(node);
        last = start + at;
      } else if (!isUnseen(node) && !isCallouts(node)) break;
    }
    this.#replace(parent, start, last, first);
  }

  arrange(node: Element, parent: Element): void {
    if (node.name === 'dl') this.#list(node, node);
    else if (node.name === 'pre') this.#run(parent, node);
    else if (HOLDS_GROUP.test(node.name)) this.#group(node);
    else {
      unmark(node);
      this.warn(node, 'this cannot be tabs; put "tabs" on a list of terms, or on a group of listings');
    }
  }
}

/** Brings all that asks to be tabs to one form. What cannot be is shown as it is written, with a warning. */
export function arrangeTabs(body: Element, warn: Warn, isProfiled = (): boolean => false): void {
  const asking: [node: Element, parent: Element][] = [];
  const collect = (parent: Element): void => {
    for (const node of parent.children) {
      if (!isElement(node) || /^(svg|math)$/.test(node.name)) continue;
      collect(node);
      if (asksForTabs(node)) asking.push([node, parent]);
    }
  };
  collect(body);
  const arranger = new Arranger(warn, isProfiled);
  for (const [node, parent] of asking) if (asksForTabs(node)) arranger.arrange(node, parent);
}
