import { INSTRUCTION } from '../xml/namespaces.js';
import { type Element, element } from '../xml/tree.js';
import { nodesOn } from '../xpath/axes.js';
import { documentView, type Tree, type View, viewOf } from '../xpath/nodes.js';

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** A tree that pointers look into, with what they have learnt of it, so that none has to search all of it again. */
export class PointedTree {
  readonly document: View;
  /** Nodes that a part of a path gave, by that part, and then by what a predicate asks of them. */
  readonly indexes = new Map<string, Map<string | number, View[]>>();
  /** What each whole path gave. */
  readonly answers = new Map<string, View[]>();
  readonly #children = new Map<Element, Map<string, View[]>>();
  #survey: { ids: Map<string, View[]>; size: number } | undefined;

  constructor(root: Element) {
    const tree: Tree = {
      rank: 0,
      isBuilt: false,
      hasPlace: () => false,
      placeOf: () => '',
      numberOf: () => 0,
      watch: undefined,
    };
    this.document = documentView(element('', {}, [root]), tree);
  }

  /** The first element with each id. */
  get ids(): ReadonlyMap<string, View[]> {
    return this.#surveyed().ids;
  }

  /** How many elements it has. */
  get size(): number {
    return this.#surveyed().size;
  }

  /** The child elements, or those with this local name. */
  childrenOf(parent: View, name: string = ''): View[] {
    let named = this.#children.get(parent.element);
    if (!named) {
      named = new Map();
      for (const node of nodesOn('child', parent, { kind: 'element', name: undefined, ns: undefined }))
        for (const key of ['', node.name]) addTo(named, key, node);
      this.#children.set(parent.element, named);
    }
    return named.get(name) ?? [];
  }

  #surveyed(): { ids: Map<string, View[]>; size: number } {
    if (this.#survey) return this.#survey;
    const survey = { ids: new Map<string, View[]>(), size: 0 };
    const visit = (parent: View): void => {
      const { children } = parent.element;
      for (let index = 0; index < children.length; index++) {
        const node = children[index];
        if (typeof node !== 'object' || node.ns === INSTRUCTION) continue;
        const view = viewOf(node, parent, index, parent.tree);
        const id = (node.attrs['xml:id'] ?? node.attrs.id)?.trim();
        if (id && !survey.ids.has(id)) survey.ids.set(id, [view]);
        survey.size++;
        visit(view);
      }
    };
    visit(this.document);
    this.#survey = survey;
    return survey;
  }
}
