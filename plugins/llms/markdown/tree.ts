// Small helps for the two trees: a page's elements, and Markdown's nodes.
import type { BlockContent, Html, Paragraph, PhrasingContent, Text } from 'mdast';
import { type Element, type Node, textOf } from '../../../kit/index.js';

export type Block = BlockContent;
export type Inline = PhrasingContent;

/** What each part of the conversion may ask of its page. */
export interface Conversion {
  blocks(nodes: Node[]): Block[];
  /** They are still to be tidied. */
  inlines(nodes: Node[]): Inline[];
  /** The anchor of an element that a link leads to. */
  anchor(node: Element): Inline[];
  /** Those of an element and of all that is in it, for one that Markdown cannot take apart. */
  anchorsIn(node: Element): Inline[];
  /** What stands for an address, until it is known where the text goes. With none, for that of the HTML page. */
  url(href?: string): string;
  /** The call of a note, if that note is on this page. */
  call(link: Element): Inline | undefined;
  /** Whether it is a note that is called, and so stands at the end. */
  isCalled(node: Element): boolean;
  /** The ids of the callout marks that a list explains. */
  explained: ReadonlySet<string>;
  /** The line of each of those, once its listing is converted. */
  markedLines: Map<string, string>;
}

export const isElement = (node: Node | undefined): node is Element => typeof node === 'object';

export const elementsIn = ({ children }: Element): Element[] => children.filter(isElement);

/** Whether it has any of these classes. */
export function hasClass(node: Node | undefined, ...names: string[]): boolean {
  const own = isElement(node) ? node.attrs.class : undefined;
  if (own === undefined) return false;
  return names.some((name) => own.includes(name) && own.split(' ').includes(name));
}

export function first(root: Element, test: (node: Element) => boolean): Element | undefined {
  if (test(root)) return root;
  for (const node of root.children) {
    const found = isElement(node) ? first(node, test) : undefined;
    if (found) return found;
  }
  return undefined;
}

export const collapsed = (words: string): string => words.replace(/[ \t\r\n\f]{2,}|[\t\r\n\f]/g, ' ');

export const lineOf = (node: Node): string => collapsed(textOf(node)).trim();

export const text = (value: string): Text => ({ type: 'text', value: collapsed(value) });

export const html = (value: string): Html => ({ type: 'html', value });

export const paragraph = (children: Inline[]): Paragraph => ({ type: 'paragraph', children });

export const isAnchor = (node: Inline): boolean => node.type === 'html' && node.value.startsWith('<a id=');

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '|': '&#124;' };

export const escaped = (words: string): string => words.replace(/[&<>]/g, (sign) => ESCAPES[sign] as string);

/** A start tag, with those of the attributes that the element has. It is safe in a row of a table. */
export function startTag({ name, attrs }: Pick<Element, 'name' | 'attrs'>, ...kept: string[]): string {
  const written = kept.flatMap((key) => {
    const value = attrs[key];
    return value === undefined
      ? []
      : ` ${key}="${collapsed(value).replace(/[&<>"|]/g, (sign) => ESCAPES[sign] as string)}"`;
  });
  return `<${name}${written.join('')}>`;
}
