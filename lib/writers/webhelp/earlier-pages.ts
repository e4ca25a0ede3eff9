import { Memo } from '../../base/cache.js';
import { isRecording } from '../../base/dependencies.js';
import type { Element, Node } from '../../base/xml/tree.js';
import { markLasting } from '../../book/publication/lasting.js';

const sites = new Memo<Map<string, Element>>(8);

/** Lines do not count: they show in no page, and one new line would otherwise change all that follow it. */
function isSame(a: Node, b: Node | undefined): boolean {
  if (a === b || typeof a === 'string' || typeof b !== 'object') return a === b;
  if (a.name !== b.name || a.ns !== b.ns || a.file !== b.file || a.children.length !== b.children.length) return false;
  const names = Object.keys(b.attrs);
  let count = 0;
  for (const name in a.attrs) if (name !== names[count++] || a.attrs[name] !== b.attrs[name]) return false;
  return count === names.length && a.children.every((item, index) => isSame(item, b.children[index]));
}

/**
 * A page that comes out as it did in the last build of its site is that build's very tree, whose markup and words are
 * then known. Nothing has to say what a page depends on. A site that is built once keeps nothing.
 */
export class EarlierPages {
  readonly #earlier: Map<string, Element> | undefined;
  readonly #kept = new Map<string, Element>();

  constructor(site: string) {
    this.#earlier = sites.get(site) ?? (isRecording() ? new Map() : undefined);
    sites.set(site, this.#kept);
  }

  reuse(path: string, made: Element): Element {
    if (!this.#earlier) return made;
    const earlier = this.#earlier.get(path);
    const page = earlier && isSame(made, earlier) ? earlier : made;
    markLasting(page);
    this.#kept.set(path, page);
    return page;
  }
}
