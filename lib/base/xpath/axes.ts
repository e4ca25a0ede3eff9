import { INSTRUCTION } from '../xml/namespaces.js';
import type { Element, Node } from '../xml/tree.js';
import { AT, asideKind, attributeOf, type NodeKind, type View, viewOf } from './nodes.js';

/** What a node must be. Undefined lets anything pass. */
export interface NodeTest {
  kind: NodeKind | undefined;
  name: string | undefined;
  ns: string | undefined;
  /** What a predicate goes on to ask for, so that an axis may pass over the elements that lack it. */
  attribute?: string | undefined;
}

export const ANY_NODE: NodeTest = { kind: undefined, name: undefined, ns: undefined };

/** Shows `visit` the nodes that pass the test, nearest first, until it returns true. It then returns true itself. */
export type Axis = (from: View, test: NodeTest, visit: (node: View) => boolean) => boolean;

export function passes(node: View, { kind, name, ns }: NodeTest): boolean {
  return (kind ?? node.kind) === node.kind && (name ?? node.name) === node.name && (ns ?? node.ns) === node.ns;
}

/** As `passes`, before the cost of a view. */
function wouldPass(node: Node, { kind, name, ns }: NodeTest): boolean {
  if (typeof node === 'string') return node !== '' && (kind ?? 'text') === 'text';
  if (node.ns === INSTRUCTION)
    return (kind ?? asideKind(node)) === asideKind(node) && (name === undefined || node.name === `?${name}`);
  return (kind ?? 'element') === 'element' && (name ?? node.name) === node.name && (ns ?? node.ns) === node.ns;
}

function along(parent: View, start: number, step: 1 | -1, test: NodeTest, visit: (node: View) => boolean): boolean {
  const { children } = parent.element;
  parent.tree.watch?.(parent, 'children');
  for (let index = start; index >= 0 && index < children.length; index += step) {
    const node = children[index] as Node;
    if (wouldPass(node, test) && visit(viewOf(node, parent, index, parent.tree))) return true;
  }
  return false;
}

const self: Axis = (from, test, visit) => passes(from, test) && visit(from);

const ancestor: Axis = (from, test, visit) => {
  for (let node = from.parent; node; node = node.parent) if (self(node, test, visit)) return true;
  return false;
};

/** A node gets its view only once something in it is wanted, so a search of a whole book for a few nodes is quick. */
const descendant: Axis = (from, test, visit) => {
  const { attribute } = test;
  const { marked } = from.tree;
  const above = marked && marked.attribute === attribute ? marked.above : undefined;
  const trail: number[] = [];
  const views = [from];
  let made = 0;
  from.tree.watch?.(from, 'all');
  const search = ({ children }: Element, depth: number): boolean => {
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Node;
      const isText = typeof node === 'string';
      trail[depth] = index;
      made = Math.min(made, depth);
      if (wouldPass(node, test) && (attribute === undefined || (!isText && attribute in node.attrs))) {
        for (; made <= depth; made++) {
          const [parent, at] = [views[made] as View, trail[made] as number];
          views[made + 1] = viewOf(parent.element.children[at] as Node, parent, at, from.tree);
        }
        if (visit(views[depth + 1] as View)) return true;
      }
      if (!isText && (above ? above.has(node) : node.children.length > 0) && search(node, depth + 1)) return true;
    }
    return false;
  };
  return search(from.element, 0);
};

export const backwardsThrough: Axis = (top, test, visit) =>
  along(top, top.element.children.length - 1, -1, ANY_NODE, (node) => backwardsThrough(node, test, visit)) ||
  self(top, test, visit);

const attribute: Axis = (from, test, visit) => {
  for (const written in from.element.attrs) {
    const node = written === AT ? undefined : attributeOf(from, written);
    if (node && passes(node, test) && visit(node)) return true;
  }
  const place = attributeOf(from, AT);
  return place !== undefined && self(place, test, visit);
};

const siblings =
  (step: 1 | -1): Axis =>
  ({ parent, index, kind }, test, visit) =>
    parent !== undefined && kind !== 'attribute' && along(parent, index + step, step, test, visit);
const [later, earlier] = [siblings(1), siblings(-1)];
const selfAndAbove: Axis = (from, test, visit) => self(from, test, visit) || ancestor(from, test, visit);
const selfAndBelow: Axis = (from, test, visit) => self(from, test, visit) || descendant(from, test, visit);

export const AXES = {
  self,
  attribute,
  ancestor,
  descendant,
  // No tree keeps its declarations of namespaces.
  namespace: () => false,
  child: (from, test, visit) => along(from, 0, 1, test, visit),
  parent: ({ parent }, test, visit) => parent !== undefined && self(parent, test, visit),
  'ancestor-or-self': selfAndAbove,
  'descendant-or-self': selfAndBelow,
  'following-sibling': later,
  'preceding-sibling': earlier,
  following: (from, test, visit) =>
    (from.kind === 'attribute' && from.parent !== undefined && descendant(from.parent, test, visit)) ||
    selfAndAbove(from, ANY_NODE, (above) => later(above, ANY_NODE, (node) => selfAndBelow(node, test, visit))),
  preceding: (from, test, visit) =>
    selfAndAbove(from, ANY_NODE, (above) => earlier(above, ANY_NODE, (node) => backwardsThrough(node, test, visit))),
} satisfies Record<string, Axis>;

export type AxisName = keyof typeof AXES;

export function nodesOn(axis: AxisName, from: View, test: NodeTest = ANY_NODE): View[] {
  const nodes: View[] = [];
  AXES[axis](from, test, (node) => nodes.push(node) < 0);
  return nodes;
}
