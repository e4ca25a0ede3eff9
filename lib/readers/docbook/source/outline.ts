import { type Element, walk } from '../../../base/xml/tree.js';

/** The number that stands for the parent of the root. */
export const NOBODY = -1;

/**
 * The elements of a tree by their names, and the parent of each. They are numbered as they are added. A map from every
 * element to its number would cost as much as the tree, so one is made for each name when it is first asked for.
 */
export class Outline {
  readonly #nodes: Element[] = [];
  readonly #parents: number[] = [];
  readonly #byName = new Map<string, number[]>();
  readonly #numbers = new Map<Element, number>();
  /** The names whose elements are not in `#numbers` yet. */
  readonly #unmapped = new Set<string>();
  readonly #dropped = new Map<string, Set<Element>>();
  readonly #lists = new Map<string, Element[]>();

  add(node: Element, parent: number): number {
    const number = this.#nodes.push(node) - 1;
    this.#parents.push(parent);
    const name = node.ns === '' ? node.name : ' ';
    const numbers = this.#byName.get(name);
    if (numbers) numbers.push(number);
    else {
      this.#byName.set(name, [number]);
      this.#unmapped.add(name);
    }
    return number;
  }

  /** Gives another parent to one of the elements that were added after that parent. */
  move(node: Element, parent: number): void {
    this.#parents[this.#nodes.indexOf(node, parent)] = parent;
  }

  /** Takes an element off the list of its name. */
  drop(node: Element): void {
    this.#dropped.set(node.name, (this.#dropped.get(node.name) ?? new Set()).add(node));
  }

  /** Makes the lists from the tree itself, when that no longer has its elements in the order that they were added in. */
  relist(root: Element): void {
    for (const name of this.#byName.keys()) this.#lists.set(name, []);
    walk(root, (node) => void (node.ns === '' && this.#lists.get(node.name)?.push(node)));
  }

  /** Those in no namespace that had this name when they were added. */
  named(name: string): readonly Element[] {
    let list = this.#lists.get(name);
    if (!list) {
      list = (this.#byName.get(name) ?? []).map((number) => this.#nodes[number] as Element);
      const dropped = this.#dropped.get(name);
      if (dropped) list = list.filter((node) => !dropped.has(node));
      this.#lists.set(name, list);
    }
    return list;
  }

  /** Those with any of these names, in the order that they were added in. */
  inOrder(names: readonly string[]): Element[] {
    const numbers = Int32Array.from(names.flatMap((name) => this.#byName.get(name) ?? [])).sort();
    return Array.from(numbers, (number) => this.#nodes[number] as Element);
  }

  /** The nearest element above `node` that passes the test. */
  above(node: Element, test: (ancestor: Element) => unknown): Element | undefined {
    const parents = this.#parents;
    for (let at = parents[this.#numberOf(node)] ?? NOBODY; at !== NOBODY; at = parents[at] as number)
      if (test(this.#nodes[at] as Element)) return this.#nodes[at];
    return undefined;
  }

  #numberOf(node: Element): number {
    this.#map(node.ns === '' ? node.name : ' ');
    // It may have had another name.
    if (!this.#numbers.has(node)) for (const name of this.#unmapped) this.#map(name);
    return this.#numbers.get(node) ?? NOBODY;
  }

  #map(name: string): void {
    if (!this.#unmapped.delete(name)) return;
    for (const number of this.#byName.get(name) ?? []) this.#numbers.set(this.#nodes[number] as Element, number);
  }
}
