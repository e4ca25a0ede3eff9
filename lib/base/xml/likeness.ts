import type { Element, Node } from './tree.js';

/** How a tree stands to one of an earlier build. One that has moved differs only in its lines. Of two verdicts, the greater holds. */
export const [SAME, MOVED, CHANGED] = [0, 1, 2];

/** Of two elements, without their content. The order of attributes counts, since it shows in what is written. */
export function tagLikeness(old: Element, now: Element): number {
  if (old.name !== now.name || old.ns !== now.ns || old.file !== now.file) return CHANGED;
  if (old.attrs !== now.attrs) {
    let count = 0;
    for (const name in old.attrs) {
      if (old.attrs[name] !== now.attrs[name]) return CHANGED;
      count++;
    }
    const names = count > 1 ? Object.keys(old.attrs) : undefined;
    for (const name in now.attrs) if (--count < 0 || (names && names.at(-1 - count) !== name)) return CHANGED;
  }
  return old.line === now.line ? SAME : MOVED;
}

/** `inner` judges the elements within. */
export function likeness(old: Element, now: Element, inner: typeof tagLikeness = likeness): number {
  if (old === now) return SAME;
  const [before, after] = [old.children, now.children];
  let verdict = before.length === after.length ? tagLikeness(old, now) : CHANGED;
  for (let index = 0; index < after.length && verdict < CHANGED; index++) {
    const one = before[index] as Node;
    const other = after[index] as Node;
    if (one === other) continue;
    verdict = typeof one === 'string' || typeof other === 'string' ? CHANGED : Math.max(verdict, inner(one, other));
  }
  return verdict;
}

/** What was made from `old`, as it would be made from `now`, which is that tree moved. Undefined if a line of it cannot be told. */
export function relined(made: Node[], old: Element, now: Element): Node[] | undefined {
  const files = new Map<string | undefined, Map<number | undefined, number | undefined>>();
  let isClear = true;
  const pair = (one: Element, other: Element): void => {
    const lines = files.get(one.file) ?? new Map();
    if (lines.size === 0) files.set(one.file, lines);
    if ((lines.get(one.line) ?? other.line) !== other.line) isClear = false;
    lines.set(one.line, other.line);
    for (const [index, item] of one.children.entries())
      if (typeof item !== 'string') pair(item, other.children[index] as Element);
  };
  const copy = (node: Node): Node => {
    if (typeof node === 'string') return node;
    const { name, ns, attrs, children, file } = node;
    const line = node.line && files.get(file)?.get(node.line);
    if (node.line && !line) isClear = false;
    return { name, ns, attrs, children: children.map(copy), file, line };
  };
  pair(old, now);
  const nodes = made.map(copy);
  return isClear ? nodes : undefined;
}
