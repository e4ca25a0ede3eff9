import { child, childElements, type Element, element, isBlank, isElement, type Node } from '../../base/xml/tree.js';
import { isNote } from '../xhtml/normalise.js';
import { BLOCK, HEADINGS, words } from '../xhtml/vocabulary.js';

const DIVISIBLE = words('body section div article aside blockquote figure ul ol li dl dd table tbody pre p code');
/** A link grows by a file name once the pages are known. */
const LINK_ALLOWANCE = 30;

class Cutter {
  readonly #sizes = new Map<Element, number>();

  constructor(readonly limit: number) {}

  size(node: Node): number {
    if (typeof node === 'string') return Buffer.byteLength(node);
    let size = this.#sizes.get(node);
    if (size !== undefined) return size;
    size = 2 * node.name.length + 5 + (node.name === 'a' ? LINK_ALLOWANCE : 0);
    for (const name in node.attrs) size += name.length + 4 + (node.attrs[name] as string).length;
    for (const item of node.children) size += this.size(item);
    if (size > 2000) this.#sizes.set(node, size);
    return size;
  }

  /** Copies of the element, each with a run of its content that fits. The first has `used` bytes before it. */
  cut(node: Element, used: number): Element[] {
    const pieces = [{ ...node, children: [] as Node[] }];
    let filled = used;
    let previous: Node | undefined;
    let items = 0;
    const turn = (): void => {
      pieces.push(continuation(node, items));
      filled = 0;
    };
    for (const item of this.#divisibleChildren(node)) {
      const size = this.size(item);
      const tooLarge = size > this.limit && isElement(item) && DIVISIBLE.has(item.name) && !isNote(item);
      const worthTurning = filled > (tooLarge ? this.limit / 2 : this.limit / 20);
      if (filled + size > this.limit && worthTurning && previous !== undefined && mayCut(node, previous, item)) turn();
      for (const [index, piece] of (tooLarge ? this.cut(item, filled) : [item]).entries()) {
        if (index > 0) turn();
        if (index > 0 && node.name === 'dl') pieces.at(-1)?.children.push(element('dt'));
        pieces.at(-1)?.children.push(piece);
        filled += this.size(piece);
      }
      if (!isBlank(item)) previous = item;
      if (isElement(item) && item.name === 'li') items++;
    }
    return pieces;
  }

  #divisibleChildren(node: Element): Node[] {
    const boundary = node.name === 'p' ? /(?<=\. )/ : /(?<=\n)/;
    return node.children.flatMap((item): Node[] =>
      typeof item === 'string' && item.length > this.limit / 4 ? item.split(boundary) : [item],
    );
  }
}

function mayCut(parent: Element, previous: Node, next: Node): boolean {
  if (isNote(next) || isBlank(next)) return false;
  const before = isElement(previous) ? previous.name : '';
  const after = isElement(next) ? (next as Element).name : '';
  if (/^(header|dt|caption|colgroup|thead|figcaption)$/.test(before) || HEADINGS.has(before) || after === 'dd')
    return false;
  return /^(p|pre|code)$/.test(parent.name) || BLOCK.has(before) || BLOCK.has(after) || !after;
}

function continuation(node: Element, itemsBefore: number): Element {
  const attrs =
    node.name === 'section'
      ? { class: node.attrs.class, lang: node.attrs.lang, role: node.attrs.role }
      : { ...node.attrs, id: undefined };
  const start = node.name === 'ol' && String(Number(node.attrs.start ?? 1) + itemsBefore);
  const repeated = node.name === 'table' ? [...childElements(node, 'colgroup'), child(node, 'thead')] : [];
  return element(node.name, { ...attrs, start }, repeated.filter(isElement).map(withoutIds));
}

function withoutIds(node: Element): Element {
  const children = node.children
    .filter((item) => !isNote(item))
    .map((item) => (isElement(item) ? withoutIds(item) : item));
  return element(node.name, { ...node.attrs, id: undefined }, children, node.ns);
}

/** Cuts the nodes of a page that is over the limit, in bytes: between sections where it can, and else between blocks. */
export function splitOversize(nodes: Node[], limit: number): Node[][] {
  const cutter = new Cutter(limit);
  const body = element('body', {}, nodes);
  return cutter.size(body) <= limit ? [nodes] : cutter.cut(body, 0).map(({ children }) => children);
}
