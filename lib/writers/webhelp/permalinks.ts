// Links to the blocks that have an id. Headings have theirs from `content.ts`.
import { slug } from '../../base/text.js';
import { XHTML } from '../../base/xml/namespaces.js';
import {
  childElements,
  type Element,
  element,
  find,
  findAll,
  hasToken,
  isBlank,
  isElement,
  mapShared,
  type Node,
} from '../../base/xml/tree.js';
import { isMarker, titleOf } from '../../book/pages/outline.js';
import { BLOCK, HEADINGS, words } from '../../book/xhtml/vocabulary.js';

/** What has its link after its first words, and what cannot hold one. Any other has it in its title or its margin. */
const WORDY = words('p li dt dd tr td th caption figcaption');
const CLOSED = words('pre table ul ol dl details');
const OTHERS = words('div figure blockquote');
/** What a link already leads from or to, and what is no part of the text. */
const APART = /(^| )(titlepage|footnotes|toc-level|indexentry)( |$)/;

const isBlock = (node: Node | undefined): node is Element => isElement(node) && BLOCK.has(node.name);
const isLink = (node: Node | undefined): boolean => isElement(node) && hasToken(node, 'class', 'anchor');
const isTitle = (node: Element): boolean => node.name.endsWith('caption') || hasToken(node, 'class', 'block-title');
const isNumber = (node: Node): boolean => isElement(node) && /^(number|qanda-label)$/.test(node.attrs.class ?? '');

const firstIn = ({ children }: Element): Node | undefined =>
  children.find((node) => !isBlank(node) && !isMarker(node) && !isNumber(node));

/** The way from a block down to the one that holds its title or, if it is wordy, its first words. */
function wayToText(node: Element, isWordy: boolean): Element[] | undefined {
  const first = firstIn(node);
  const title = node.children.find((item) => isBlock(item) && item.name.endsWith('caption')) ?? first;
  if (isBlock(title) && isTitle(title)) return [node, title];
  if (!isWordy || CLOSED.has(node.name)) return undefined;
  if (!isBlock(first)) return [node];
  const rest = /^(p|div|td|th)$/.test(first.name) ? wayToText(first, true) : undefined;
  return rest && [node, ...rest];
}

/** Puts a link right after a block's last word, so that it never has a line to itself. It takes the place of an inner one. */
function withLink([node, ...inner]: Element[], link: Element): Element {
  const { children } = node as Element;
  if (inner[0]) {
    const made = withLink(inner, link);
    return { ...(node as Element), children: children.map((item) => (item === inner[0] ? made : item)) };
  }
  const kept = children.filter((item) => !isLink(item));
  const block = kept.findIndex(isBlock);
  const text = kept.splice(0, block < 0 ? kept.length : block);
  const last = text.at(-1);
  if (typeof last === 'string') text[text.length - 1] = last.trimEnd();
  return { ...(node as Element), children: [...text, link, ...kept] };
}

/** With more than this, their addresses and labels would be a good part of a page's weight. */
const MOST_WRITTEN = 100;

/** Where there are many links, leaves it to the script to complete each that leads to the nearest id around it. */
function lightened(nodes: Node[]): Node[] {
  const isBlockLink = (node: Element): boolean => /^anchor (after|beside)$/.test(node.attrs.class ?? '');
  if (findAll(element('div', {}, nodes), isBlockLink).length <= MOST_WRITTEN) return nodes;
  const lighten = (node: Element, id: string | undefined): Element => {
    if (isBlockLink(node) && node.attrs.href === `#${id}`) return element('a', { class: node.attrs.class });
    const children = mapShared(node.children, (item) => lighten(item, node.attrs.id ?? id));
    return children === node.children ? node : { ...node, children };
  };
  return mapShared(nodes, (node) => lighten(node, undefined));
}

export class Permalinks {
  #made = 0;

  constructor(
    readonly label: string | undefined,
    readonly isMadeUp: (id: string) => boolean,
  ) {}

  /** An id that is made up lasts if it is made from the block's own words, and not by counting. */
  #lasts(id: string, text: Element | undefined): boolean {
    if (!this.isMadeUp(id)) return true;
    const name = text && slug(titleOf({ ...text, children: text.children.filter((node) => !isNumber(node)) }));
    return Boolean(name) && (id.endsWith(name as string) || /--[\da-f]{6}$/.test(id));
  }

  #link(id: string, place: 'after' | 'beside'): Element {
    this.#made++;
    return element('a', { class: `anchor ${place}`, href: `#${id}`, 'aria-label': this.label });
  }

  #linked(node: Element, id: string): Element {
    const isWordy = WORDY.has(node.name) || /^qanda(entry|-)/.test(node.attrs.class ?? '') || isTitle(node);
    const way = wayToText(node, isWordy);
    const text = way?.at(-1);
    if ((text && HEADINGS.has(text.name)) || !this.#lasts(id, text)) return node;
    if (way) return withLink(way, this.#link(id, 'after'));
    const link = this.#link(id, 'beside');
    if (CLOSED.has(node.name)) return element('div', { class: 'anchored' }, [node, link]);
    const [cell] = node.name === 'tr' ? childElements(node) : [];
    return cell ? withLink([node, cell], this.#link(id, 'after')) : { ...node, children: [...node.children, link] };
  }

  /** An entry of a list has one link, wherever in its term or on its definition the id is. */
  #entries(list: Element): Element {
    const isCallouts = hasToken(list, 'class', 'calloutlist');
    const items = childElements(list);
    const children = items.map((item, at) => {
      if (item.name !== (isCallouts ? 'dd' : 'dt')) return item;
      const [term = item, definition] = isCallouts ? [items[at - 1], item] : [item, items[at + 1]];
      const isWritten = ({ attrs }: Element): boolean => attrs.id !== undefined && !this.isMadeUp(attrs.id);
      const holder = find(term, isWritten) ?? (definition?.name === 'dd' && isWritten(definition) ? definition : term);
      return holder.attrs.id === undefined ? item : this.#linked(item, holder.attrs.id);
    });
    return children.every((item, at) => item === items[at]) ? list : { ...list, children };
  }

  /** The content of a page, with its links. It shares with the given trees all that stays as it is. */
  add(nodes: Node[]): Node[] {
    const linked = mapShared(nodes, (node) => this.#add(node));
    return this.#made > MOST_WRITTEN ? lightened(linked) : linked;
  }

  #add(node: Element, parent?: Element): Element {
    const { name, attrs } = node;
    if (node.ns !== XHTML || !BLOCK.has(name) || name === 'nav' || APART.test(attrs.class ?? '')) return node;
    const children = mapShared(node.children, (item) => this.#add(item, node));
    let made = children === node.children ? node : { ...node, children };
    // The name of a tab is not shown where it stands.
    if (name === 'dl' && parent?.attrs.class !== 'tab-panel') made = this.#entries(made);
    const isOffered = (WORDY.has(name) && parent?.name !== 'dl') || CLOSED.has(name) || OTHERS.has(name);
    return attrs.id !== undefined && isOffered ? this.#linked(made, attrs.id) : made;
  }
}
