import { isRemote } from '../../base/source/source.js';
import { childElements, type Element, find, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { BODY_HOOK, dressBody } from '../../book/pages/hooks.js';
import { once } from '../../book/rebuild/kept.js';
import { URL_ATTRIBUTES } from '../../book/xhtml/vocabulary.js';

/** Where the frame has URLs: unlike content, it has a form, and tells the script where to find things. */
const FRAME_URLS = [...URL_ATTRIBUTES, 'action', DATA.src, DATA.root];

/** A copy of markup whose URLs start from the site's root, for a page from which `prefix` leads there. */
export function rebased(node: Element, prefix: string): Element {
  const attrs = { ...node.attrs };
  for (const name of FRAME_URLS) {
    const url = attrs[name];
    if (url !== undefined && !/^[#/]/.test(url) && !isRemote(url)) attrs[name] = prefix + url;
  }
  return { ...node, attrs, children: node.children.map((item) => (isElement(item) ? rebased(item, prefix) : item)) };
}

const holdsSlot = once((node) => find(node, ({ name }) => name === 'slot' || name === 'body') !== undefined);

/**
 * The frame of every page. Its stylesheet runs once for the whole site, and leaves a `slot` wherever pages differ;
 * its URLs start from the site's root.
 */
export class Shell {
  readonly #byDepth = new Map<string, Element>();

  constructor(readonly template: Element) {}

  /** `toRoot` leads from the page to the site's root, and `ids` are those of its content, if they are known. It shares with others what has no slot. */
  page(toRoot: string, slots: Record<string, Node[]>, ids: string[] | undefined): Element {
    const idsOf = (node: Element): string[] =>
      ids && slots.content?.includes(node) ? [] : [node.attrs.id ?? [], ...childElements(node).flatMap(idsOf)].flat();
    const fill = (node: Node): Node | Node[] => {
      if (!isElement(node) || !holdsSlot(node)) return node;
      if (node.name === 'slot') return slots[node.attrs.name ?? ''] ?? [];
      const filled = { ...node, children: node.children.flatMap(fill).slice() };
      const [hook] = (node.name === 'body' && slots[BODY_HOOK]) || [];
      return isElement(hook) ? dressBody(filled, hook, (body) => [...idsOf(body), ...(ids ?? [])]) : filled;
    };
    return { ...(fill(this.#seenFrom(toRoot)) as Element) };
  }

  #seenFrom(prefix: string): Element {
    if (!this.#byDepth.has(prefix)) this.#byDepth.set(prefix, rebased(this.template, prefix));
    return this.#byDepth.get(prefix) as Element;
  }
}
