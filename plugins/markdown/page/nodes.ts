import type { MarkdownIt } from 'markdown-it';
import type { Element, Node, SourceFile } from '../../../kit/index.js';
import type { Dialect } from '../syntax/dialect.js';

/** What the steps of a page are told. */
export interface Context {
  md: MarkdownIt;
  dialect: Dialect;
  source: SourceFile;
}

export const isElement = (node: Node | undefined): node is Element => typeof node === 'object';
export const isBlank = (node: Node): boolean => typeof node === 'string' && !/[^ \t\n]/.test(node);
export const isHeading = (node: Node | undefined): node is Element => isElement(node) && /^h[1-6]$/.test(node.name);
export const isNamed = (node: Node | undefined, name: string): node is Element & { name: string } =>
  isElement(node) && node.name === name;

export const firstIn = ({ children }: Element): Node | undefined => children.find((node) => !isBlank(node));

export function addClass({ attrs }: Element, name: string): void {
  attrs.class = [attrs.class, name].filter(Boolean).join(' ');
}

export const shortened = (text: string): string => text.replace(/\s+/g, ' ').replace(/(?<=^.{70}).+/u, '…');

/** Puts what `change` gives in the place of each element, from the inside out. */
export function rewrite(root: Element, change: (node: Element, parent: Element) => Node[] | undefined): void {
  root.children = root.children.flatMap((node) => {
    if (!isElement(node)) return node;
    rewrite(node, change);
    return change(node, root) ?? node;
  });
}

const LITERAL = /^(pre|code|kbd|samp|script|style|svg|math|md-code|md-formula)$/;

/** The same for each run of text outside code. It is told the line that the run starts on. */
export function rewriteProse(root: Element, change: (text: string, place: Element) => Node[] | undefined): void {
  let { line } = root;
  root.children = root.children.flatMap((node) => {
    if (isElement(node)) {
      line = node.file === root.file ? node.line : line;
      if (!LITERAL.test(node.name)) rewriteProse(node, change);
      return node;
    }
    const place = { ...root, line };
    if (line) line += node.split('\n').length - 1;
    return change(node, place) ?? node;
  });
}
