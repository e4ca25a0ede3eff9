import { parseHtmlText } from '../../base/xml/html.js';
import { serializeHtml } from '../../base/xml/serialize.js';
import { type Element, findAll, isElement, type Node, textOf, walk } from '../../base/xml/tree.js';
import { OURS } from './layer/uses.js';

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
