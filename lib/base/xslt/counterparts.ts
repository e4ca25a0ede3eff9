import { CHANGED, likeness, SAME, tagLikeness } from '../xml/likeness.js';
import type { Element } from '../xml/tree.js';
import { attributeOf, type Depth, View, viewOf } from '../xpath/nodes.js';
import { type Item, type Items, List, Untyped } from '../xpath/values.js';

/** Finds in a run's source what an earlier run read in its own, and says whether that has changed. */
export class Counterparts {
  readonly #found = new Map<View, View | undefined>();
  readonly #verdicts = new Map<Element, [now: Element, verdict: number]>();

  constructor(
    readonly document: View,
    readonly isChapter: (node: Element) => boolean,
  ) {}

  clear(): void {
    this.#found.clear();
    this.#verdicts.clear();
  }

  /** The node in the same place, if it and those above it have the names and attributes that they had. */
  of(old: View): View | undefined {
    if (!old.parent) return this.document;
    if (!this.#found.has(old)) this.#found.set(old, this.#find(old, this.of(old.parent)));
    return this.#found.get(old);
  }

  #find(old: View, parent: View | undefined): View | undefined {
    if (old.kind === 'attribute') return parent && attributeOf(parent, old.written);
    const node = parent?.element.children[old.index];
    const now = node === undefined ? undefined : viewOf(node, parent, old.index, this.document.tree);
    const isAlike = now?.kind === old.kind && now.name === old.name && now.value === old.value;
    return isAlike && tagLikeness(old.element, now.element) < CHANGED ? now : undefined;
  }

  /** How far down two counterparts are alike. */
  likeness(old: View, now: View, depth: Depth): number {
    if (depth === 'all') return this.#whole(old.element, now.element);
    return depth === 'children'
      ? likeness(old.element, now.element, tagLikeness)
      : tagLikeness(old.element, now.element);
  }

  /** A chapter is compared once, however many others it lies in or is read by. */
  #whole(old: Element, now: Element): number {
    const known = this.#verdicts.get(old);
    if (known?.[0] === now) return known[1];
    const verdict = likeness(old, now, this.#inner);
    this.#verdicts.set(old, [now, verdict]);
    return verdict;
  }

  readonly #inner = (old: Element, now: Element): number =>
    this.isChapter(now) ? this.#whole(old, now) : likeness(old, now, this.#inner);

  /** Whether a template can tell two values apart only by reading on from their nodes. */
  areAlike(old: Items, now: Items | undefined): boolean {
    return old.length === now?.length && old.every((item, index) => this.#isAlike(item, now[index] as Item));
  }

  #isAlike(old: Item, now: Item): boolean {
    if (old instanceof View) return now instanceof View && this.#isSameNode(old, now);
    if (old instanceof Untyped) return now instanceof Untyped && old.text === now.text;
    if (old instanceof List)
      return (
        now instanceof List &&
        old.members.length === now.members.length &&
        old.members.every((items, index) => this.areAlike(items, now.members[index]))
      );
    if (old instanceof Map)
      return (
        now instanceof Map &&
        old.size === now.size &&
        [...old].every(([key, items]) => this.areAlike(items, now.get(key)))
      );
    return typeof old === 'function' ? typeof now === 'function' : Object.is(old, now);
  }

  /** What is read in a tree other than the source is not noted, so all of it has to be the same. */
  #isSameNode(old: View, now: View): boolean {
    const isInSource = now.tree === this.document.tree;
    if (isInSource !== (old.tree.watch !== undefined)) return false;
    let [one, other]: (View | undefined)[] = [old, now];
    for (; one && other; [one, other] = [one.parent, other.parent])
      if (one.index !== other.index || one.kind !== other.kind || one.name !== other.name || one.value !== other.value)
        return false;
    if (one || other) return false;
    return isInSource ? this.of(old) !== undefined : this.#whole(old.root.element, now.root.element) === SAME;
  }
}
