import { parseHtmlText } from '../../../base/xml/html.js';
import { serializeHtml } from '../../../base/xml/serialize.js';
import {
  addClass,
  childElements,
  type Element,
  findAll,
  isBlank,
  isElement,
  type Node,
  rewrite,
  textOf,
  walk,
} from '../../../base/xml/tree.js';
import { wordsIn } from '../../../base/xslt/grammar.js';
import { endsOfLinks, type Pieces } from '../../../book/hdoc/pieces.js';
import { OURS } from '../layer/uses.js';

const isRaw = (node: Node): boolean => isElement(node) && node.ns === OURS && node.name === 'raw';

/** Reads as HTML the text that a layer wrote with `disable-output-escaping`. It may open a tag that later text closes. */
export async function readRawMarkup(root: Element): Promise<void> {
  for (const parent of findAll(root, ({ children }) => children.some(isRaw))) {
    const kept: Element[] = [];
    const markup = parent.children.map((node) => {
      if (isRaw(node)) return textOf(node);
      return isElement(node) ? `<kept-element index="${kept.push(node) - 1}"></kept-element>` : serializeHtml(node);
    });
    const read = await parseHtmlText(markup.join(''));
    const restore = (node: Node): Node => {
      if (!isElement(node)) return node;
      return node.name === 'kept-element'
        ? (kept[Number(node.attrs.index)] ?? '')
        : { ...node, children: node.children.map(restore) };
    };
    parent.children = read.children.map(restore);
  }
}

/** A layer may name an anchor as HTML 4 did. */
export function nameAnchorsById(piece: Element): void {
  walk(piece, ({ name, attrs }) => {
    if (name !== 'a' || !attrs.name || (attrs.id ?? attrs.name) !== attrs.name) return;
    attrs.id = attrs.name;
    delete attrs.name;
  });
}

/** A layer may mark an element with an anchor as well as an id, or call ours that does. A section keeps its own. */
export async function dropRepeatedIds(pieces: Pieces): Promise<void> {
  /** Each element is known by its piece, and its place among those of that piece that have an id. */
  const owners = new Map<string, [piece: number, place: number]>();
  const losers = new Map<number, number[]>();
  const outside = {
    claim(ids: string[], sections: boolean[]) {
      for (const [place, id] of ids.entries()) {
        const [own, owner] = [[pieces.at, place] as [number, number], owners.get(id)];
        if (!owner || sections[place]) owners.set(id, own);
        const loser = owner && (sections[place] ? owner : own);
        if (loser) losers.get(loser[0])?.push(loser[1]) ?? losers.set(loser[0], [loser[1]]);
      }
    },
    lost: () => losers.get(pieces.at) ?? [],
  };
  const named = (piece: Element): Element[] => endsOfLinks(piece).filter(({ attrs }) => attrs.id !== undefined);
  await pieces.run(outside, (piece, ask) =>
    ask.claim(
      named(piece).map(({ attrs }) => attrs.id as string),
      named(piece).map(({ name }) => name === 'section'),
    ),
  );
  await pieces.run(outside, (piece, ask) => {
    const nodes = named(piece);
    for (const place of ask.lost()) delete nodes[place]?.attrs.id;
  });
}

/** Gives the attributes of each `f:dressed` to the element that it was written around. */
export function mergeDressings(body: Element): void {
  rewrite(body, (node) => {
    if (node.ns !== OURS || node.name !== 'dressed') return undefined;
    const wearer = childElements(node).find((item) => item.children.length > 0) ?? childElements(node)[0];
    const { class: classes = '', ...others } = node.attrs;
    if (wearer) wearer.attrs = { ...others, ...wearer.attrs };
    for (const name of wearer ? wordsIn(classes) : []) addClass(wearer as Element, name);
    return node.children;
  });
}

/** A layer writes a title as a block of its own, and a caption holds words. */
export function unwrapCaptions(body: Element): void {
  for (const caption of findAll(body, ({ name }) => name === 'figcaption')) {
    const [block, ...rest] = caption.children.filter((node) => !isBlank(node));
    if (rest.length > 0 || !isElement(block) || !/^(p|div)$/.test(block.name)) continue;
    Object.assign(caption, { attrs: { ...block.attrs, ...caption.attrs }, children: block.children });
  }
}
