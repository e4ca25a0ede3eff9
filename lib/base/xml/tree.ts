import { withoutWideBreaks } from '../wide-breaks.js';
import { XHTML } from './namespaces.js';

export type Node = Element | string;

/** An XML element. Text is plain strings and there are no parent links, so trees are small and cheap to rearrange. */
export interface Element {
  /** The local name. */
  name: string;
  ns: string;
  attrs: Record<string, string>;
  children: Node[];
  /** Where the author wrote it, when known. */
  file: string | undefined;
  line: number | undefined;
}

type Falsy = undefined | null | false;

/** Makes an element, leaving out attributes and children that are undefined or false. */
export function element(
  name: string,
  attrs: Record<string, string | Falsy> = {},
  children: (Node | Falsy)[] = [],
  ns: string = XHTML,
): Element {
  const kept: Record<string, string> = {};
  for (const key in attrs) {
    const value = attrs[key];
    if (typeof value === 'string') kept[key] = value;
  }
  const nodes = children.every(Boolean)
    ? (children.slice() as Node[])
    : children.filter((node): node is Node => Boolean(node)).slice();
  return { name, ns, attrs: kept, children: nodes, file: undefined, line: undefined };
}

/** The same in no namespace, as DocBook is once tidied, and as the trees are that describe a book to a stylesheet. */
export function bareElement(
  name: string,
  attrs: Record<string, string | Falsy> = {},
  children: (Node | Falsy)[] = [],
): Element {
  return element(name, attrs, children, '');
}

export function isElement(node: Node | undefined): node is Element {
  return typeof node === 'object';
}

export function isBlank(node: Node): boolean {
  return typeof node === 'string' && !/[^ \t\r\n]/.test(node);
}

/** The first child element with this name. */
export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((node): node is Element => typeof node !== 'string' && node.name === name);
}

/** The child elements, or those with this name. */
export function childElements(parent: Element | undefined, name?: string): Element[] {
  const wanted = (node: Node): node is Element => typeof node !== 'string' && (!name || node.name === name);
  return parent?.children.filter(wanted) ?? [];
}

/** Visits `root` and its descendants in document order. Return false to skip an element's content. */
export function walk(root: Element, visit: (node: Element, parent?: Element) => unknown, parent?: Element): void {
  if (visit(root, parent) === false) return;
  const { children } = root;
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as Node;
    if (typeof node !== 'string') walk(node, visit, root);
  }
}

/** The first element, from `root` on, that passes the test. */
export function find(root: Element, test: (node: Element) => unknown): Element | undefined {
  if (test(root)) return root;
  for (const node of root.children) {
    const found = typeof node === 'string' ? undefined : find(node, test);
    if (found) return found;
  }
  return undefined;
}

export function findAll(root: Element, test: (node: Element) => unknown): Element[] {
  const found: Element[] = [];
  walk(root, (node) => void (test(node) && found.push(node)));
  return found;
}

export function idsIn(root: Element): string[] {
  return findAll(root, ({ attrs }) => attrs.id).map(({ attrs }) => attrs.id as string);
}

/** Puts what `replace` returns in the place of a descendant, innermost first. Undefined keeps the element. */
export function rewrite(root: Element, replace: (node: Element, parent: Element) => Node[] | undefined): void {
  let changed: Node[] | undefined;
  const { children } = root;
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as Node;
    if (typeof node !== 'string') rewrite(node, replace);
    const replacement = typeof node === 'string' ? undefined : replace(node, root);
    if (replacement) {
      changed ??= children.slice(0, index);
      for (const item of replacement) changed.push(item);
    } else changed?.push(node);
  }
  if (changed) root.children = changed;
}

export function textOf(node: Node | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  let text = '';
  for (const item of node.children) text += textOf(item);
  return text;
}

/** The text with its white space collapsed and trimmed. */
export function lineOf(node: Node | undefined): string {
  return withoutWideBreaks(textOf(node))
    .replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ')
    .trim();
}

export function cloneTree(source: Element): Element {
  const children = source.children.map((node) => (typeof node === 'string' ? node : cloneTree(node)));
  return {
    name: source.name,
    ns: source.ns,
    attrs: { ...source.attrs },
    children,
    file: source.file,
    line: source.line,
  };
}

/** A copy of an element with other content. It shares its attributes. */
export function withChildren({ name, ns, attrs, file, line }: Element, children: Node[]): Element {
  return { name, ns, attrs, children, file, line };
}

/** Keeps the array that an element has when nothing in it changes, since a grown one takes more memory. */
export function setChildren(node: Element, children: Node[]): void {
  if (children.length !== node.children.length || children.some((item, index) => item !== node.children[index]))
    node.children = children;
}

/** Some nodes with each element changed. It is the same array if `change` gives each back. */
export function mapShared(nodes: Node[], change: (node: Element) => Node): Node[] {
  let changed = nodes;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node;
    const made = typeof node === 'string' ? node : change(node);
    if (made === node) continue;
    if (changed === nodes) changed = nodes.slice();
    changed[index] = made;
  }
  return changed;
}

/** A tree in which the given elements are replaced. It shares with `root` all that is not above one of them. */
export function withReplacements(
  root: Element,
  replacements: ReadonlyMap<Element, Element>,
  holdsNone?: (node: Element) => boolean,
): Element {
  const node = replacements.get(root) ?? root;
  if (holdsNone?.(root)) return node;
  const children = mapShared(node.children, (item) => withReplacements(item, replacements, holdsNone));
  return children === node.children ? node : { ...node, children };
}

/** Whether a space-separated attribute, such as `class` or `epub:type`, holds this word. */
export function hasToken(node: Element, attribute: string, token: string): boolean {
  const value = node.attrs[attribute];
  return value !== undefined && (value === token || (value.includes(token) && value.split(' ').includes(token)));
}

export function addClass(node: Element, name: string): void {
  if (!hasToken(node, 'class', name)) node.attrs.class = node.attrs.class ? `${node.attrs.class} ${name}` : name;
}
