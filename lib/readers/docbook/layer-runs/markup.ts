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

/** A layer may mark an element with an anchor as well as an id, or call ours that does. A section keeps its own. */
export function dropRepeatedIds(body: Element): void {
  const owners = new Map<string, Element>();
  const marked: Element[] = [];
  walk(body, (node) => {
    const { attrs } = node;
    if (node.name === 'a' && attrs.name && (attrs.id ?? attrs.name) === attrs.name) {
      attrs.id = attrs.name;
      delete attrs.name;
    }
    if (attrs.id === undefined) return;
    marked.push(node);
    if (!owners.has(attrs.id) || node.name === 'section') owners.set(attrs.id, node);
  });
  for (const node of marked) if (owners.get(node.attrs.id as string) !== node) delete node.attrs.id;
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
