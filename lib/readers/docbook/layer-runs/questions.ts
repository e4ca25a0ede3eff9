import { type Element, isElement } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { Host } from './host.js';

/** What a layer answers about each of some elements of its document. xsl/detours/questions.xsl has the questions. */
export async function askEach(doc: Document, question: string, nodes: Element[]): Promise<Map<Element, Element>> {
  if (!doc.layer || nodes.length === 0) return new Map();
  const written = nodes.map(({ attrs }) => attrs);
  for (const [turn, node] of nodes.entries())
    node.attrs = { ...node.attrs, [DATA.asked]: question, [DATA.turn]: String(turn) };
  const answers = await new Host(doc.layer, doc, question === 'words').run(doc.root, { ...doc.run, mode: 'answers' });
  for (const [turn, node] of nodes.entries()) node.attrs = written[turn] as Element['attrs'];
  return new Map(answers.filter(isElement).map((answer) => [nodes[Number(answer.attrs.to)] as Element, answer]));
}

/** Whether a layer for DocBook XSL gives something with a key like this. */
export const overrides = ({ layer }: Document, names: RegExp): boolean =>
  Boolean(layer?.isStock && [...layer.gives].some((key) => names.test(key)));
