import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { HDOC, MATHML, SVG, XHTML } from '../../base/xml/namespaces.js';
import { child, type Element, element, isElement, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import type { Publication } from '../publication/publication.js';

export const CONTAINER = 'META-INF/container.xml';
export const CONTENT = 'content.xml';
const FOREIGN_ROOTS = new Map(Object.entries({ svg: SVG, math: MATHML }));

export function contentFile(book: Publication): Vinyl {
  const [file] = book.files('content');
  if (file) return file;
  throw new UserError(book.place, 'a plugin in the chain dropped the content file; let it through');
}

function settleNamespace(node: Element, parent: Element | undefined, ns: string): void {
  if (node.ns !== '' && node.ns !== HDOC && node.ns !== XHTML) return;
  const foreign = parent && parent.name !== 'foreignObject' && (parent.ns === SVG || parent.ns === MATHML);
  node.ns = FOREIGN_ROOTS.get(node.name) ?? (foreign ? parent.ns : ns);
}

/** Puts HTML in one namespace, whichever it was written in. */
export function settleNamespaces(root: Element, ns: string): void {
  walk(root, (node, parent) => settleNamespace(node, parent, ns));
}

/** Puts HTML in one namespace, and frees types of stray spaces. */
export function regulariseElement(node: Element, parent: Element | undefined, ns: string): void {
  settleNamespace(node, parent, ns);
  const type = node.attrs[DATA.hdocType];
  if (type !== undefined) node.attrs[DATA.hdocType] = type.trim().toLowerCase();
}

/** Puts a content tree in the one shape that the plugins work on, whatever its author or reader did. */
export function regularise(root: Element, ns: string = HDOC): { head: Element; body: Element } {
  walk(root, (node, parent) => regulariseElement(node, parent, ns));
  return arrange(root, ns);
}

/** Makes of the root an `html` with a `head` and a `body`. */
export function arrange(root: Element, ns: string): { head: Element; body: Element } {
  const head = child(root, 'head') ?? element('head', {}, [], ns);
  const body = { ...(child(root, 'body') ?? element('body', {}, [], ns)) };
  body.children = root.children.flatMap((node) => {
    if (node === head || (!isElement(node) && !node.trim())) return [];
    return isElement(node) && node.name === 'body' ? node.children : [node];
  });
  root.children = [head, body];
  return { head, body };
}
