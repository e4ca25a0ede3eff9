import { FIXED_PREFIXES, INSTRUCTION } from '../xml/namespaces.js';
import { type Element, element, type Node, textOf } from '../xml/tree.js';

/** A stylesheet copies this attribute to the element that it makes, which then knows its author's file and line. */
export const AT = 'data-at';

export type NodeKind = 'document' | 'element' | 'attribute' | 'text' | 'instruction' | 'comment';

/** How much of an element is read: its name and attributes, those of its children too, or all that is in it. */
export type Depth = 'tag' | 'children' | 'all';

export interface Marked {
  attribute: string;
  above: ReadonlySet<Element>;
}

/** What the nodes of one tree share. */
export interface Tree {
  /** Orders it among the other trees of a run. */
  rank: number;
  /** Whether a stylesheet built it. */
  isBuilt: boolean;
  hasPlace(node: Element): boolean;
  /** The value of an element's `data-at`. */
  placeOf(node: Element): string;
  /** Its part of what `generate-id()` gives. */
  numberOf(tree: Tree): number;
  /** Where only a few elements have an attribute: all those above them, so that a search need look nowhere else. */
  marked?: Marked | undefined;
  /** Is told of each reading of what lies below a node. */
  watch: ((node: View, depth: Depth) => void) | undefined;
}

const LEAF = element('');
/** Stands for the value of a `data-at`, which is mostly copied and seldom read. No document can contain it. */
export const PLACE = '\uFFFF';

/**
 * A node as XPath sees it: a view on our tree that knows its way up. Views are made on each visit and never kept,
 * so that a book is not held twice. Compare them with `inOrder`.
 */
export class View {
  constructor(
    readonly kind: NodeKind,
    readonly name: string,
    readonly ns: string,
    /** What holds its attributes and children. */
    readonly element: Element,
    /** The text of a leaf, and for an attribute its name as written. */
    readonly value: string,
    readonly written: string,
    readonly parent: View | undefined,
    readonly index: number,
    readonly tree: Tree,
  ) {}

  get text(): string {
    if (this.element === LEAF)
      return this.value === PLACE ? this.tree.placeOf((this.parent as View).element) : this.value;
    this.tree.watch?.(this, 'all');
    return textOf(this.element);
  }

  get root(): View {
    return this.parent ? this.parent.root : this;
  }
}

export function documentView(holder: Element, tree: Tree): View {
  return new View('document', '', '', holder, '', '', undefined, 0, tree);
}

/** Only a tree that a stylesheet builds has comments. It holds one as an instruction with no name. */
export const asideKind = ({ name }: Element): NodeKind => (name === '?' ? 'comment' : 'instruction');

export function viewOf(node: Node, parent: View | undefined, index: number, tree: Tree): View {
  if (typeof node === 'string') return new View('text', '', '', LEAF, node, '', parent, index, tree);
  if (node.ns !== INSTRUCTION) return new View('element', node.name, node.ns, node, '', '', parent, index, tree);
  return new View(asideKind(node), node.name.slice(1), '', LEAF, node.attrs.data ?? '', '', parent, index, tree);
}

export function attributeView(written: string, ns: string, value: string, parent: View | undefined, tree: Tree): View {
  const name = ns === '' ? written : written.slice(written.indexOf(':') + 1);
  return new View('attribute', name, ns, LEAF, value, written, parent, -1, tree);
}

/** The attribute with this name as written, unless it is a declaration of a namespace. */
export function attributeOf(owner: View, written: string): View | undefined {
  const { element: node, tree } = owner;
  if (written === AT && owner.kind === 'element' && tree.hasPlace(node))
    return attributeView(AT, '', PLACE, owner, tree);
  const value = node.attrs[written];
  if (typeof value !== 'string' || written === 'xmlns') return undefined;
  const colon = written.indexOf(':');
  if (colon < 0) return attributeView(written, '', value, owner, tree);
  const prefix = written.slice(0, colon);
  const declared = node.attrs[`xmlns:${prefix}`];
  // An author who misspells the namespace of `xlink` still means it, but a stylesheet may bind that prefix as it likes.
  const ns = (tree.isBuilt ? declared : undefined) ?? FIXED_PREFIXES.get(prefix) ?? declared;
  return ns === undefined ? undefined : attributeView(written, ns, value, owner, tree);
}

function depthOf(node: View): number {
  let depth = 0;
  for (let above = node.parent; above; above = above.parent) depth++;
  return depth;
}

function attributeRank({ parent, written }: View): number {
  const names = Object.keys((parent as View).element.attrs);
  return written === AT ? names.length : names.indexOf(written);
}

function atOneDepth(a: View, b: View): number {
  if (a === b) return 0;
  const above = a.parent ? atOneDepth(a.parent, b.parent as View) : 0;
  return above || a.index - b.index || (a.kind === 'attribute' ? attributeRank(a) - attributeRank(b) : 0);
}

/** Negative when `a` comes first in document order, and zero when the two are one node. */
export function inOrder(a: View, b: View): number {
  if (a.tree !== b.tree) return a.tree.rank - b.tree.rank;
  const deeper = a.parent === b.parent ? 0 : depthOf(a) - depthOf(b);
  let [left, right] = [a, b];
  for (let up = deeper; up > 0; up--) left = left.parent as View;
  for (let up = deeper; up < 0; up++) right = right.parent as View;
  return atOneDepth(left, right) || deeper;
}

/** In document order, and each once. */
export function ordered(nodes: View[]): View[] {
  if (nodes.every((node, index) => index === 0 || inOrder(nodes[index - 1] as View, node) < 0)) return nodes;
  return nodes.toSorted(inOrder).filter((node, index, all) => index === 0 || inOrder(all[index - 1] as View, node));
}

/** A name that no other node of the run has. */
export function identityOf(node: View): string {
  if (!node.parent) return `d${node.tree.numberOf(node.tree)}`;
  return identityOf(node.parent) + (node.kind === 'attribute' ? `a${attributeRank(node)}` : `n${node.index}`);
}
