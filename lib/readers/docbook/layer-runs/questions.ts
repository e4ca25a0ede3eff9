import { type Element, isElement } from '../../../base/xml/tree.js';
import type { Marked } from '../../../base/xpath/nodes.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { Host } from './host.js';

/** The way down to the only elements that have an attribute. Undefined if a pass has moved one of them. */
export function markedIn(doc: Document, attribute: string, nodes: Element[]): Marked | undefined {
  const above = new Set([doc.root]);
  for (const node of nodes) doc.above(node, (ancestor) => above.size === above.add(ancestor).size);
  const wanted = new Set(nodes);
  const reach = (node: Element): void => {
    wanted.delete(node);
    if (above.has(node)) for (const item of node.children) if (isElement(item)) reach(item);
  };
  reach(doc.root);
  return wanted.size === 0 ? { attribute, above } : undefined;
}

/** What a layer answers about each of some elements of its document. xsl/detours/questions.xsl has the questions. */
export async function askEach(doc: Document, question: string, nodes: Element[]): Promise<Map<Element, Element>> {
  if (!doc.layer || nodes.length === 0) return new Map();
  const written = nodes.map(({ attrs }) => attrs);
  for (const [turn, node] of nodes.entries())
    node.attrs = { ...node.attrs, [DATA.asked]: question, [DATA.turn]: String(turn) };
  const answers = await new Host(doc.layer, doc, question === 'words').run(doc.root, {
    ...doc.run,
    mode: 'answers',
    marked: markedIn(doc, DATA.asked, nodes),
  });
  for (const [turn, node] of nodes.entries()) node.attrs = written[turn] as Element['attrs'];
  return new Map(answers.filter(isElement).map((answer) => [nodes[Number(answer.attrs.to)] as Element, answer]));
}

/** Whether a layer for DocBook XSL gives something with a key like this. */
export const overrides = ({ layer }: Document, names: RegExp): boolean =>
  Boolean(layer?.isStock && [...layer.gives].some((key) => names.test(key)));
