import { type Element, findAll } from '../../base/xml/tree.js';
import type { Document } from './document.js';
import { Host } from './layer-host.js';

const ASKED = 'data-asked';

/** What a layer answers about each of some elements of its document. xsl/detours/questions.xsl has the questions. */
export async function askEach(doc: Document, question: string, nodes: Element[]): Promise<Map<Element, Element>> {
  if (!doc.layer || nodes.length === 0) return new Map();
  for (const { attrs } of nodes) attrs[ASKED] = question;
  const asked = findAll(doc.root, ({ attrs }) => ASKED in attrs);
  const answers = await new Host(doc.layer, doc, question === 'words').run(doc.root, { ...doc.run, mode: 'answers' });
  for (const { attrs } of nodes) delete attrs[ASKED];
  return new Map(asked.map((node, index) => [node, answers[index] as Element]));
}

/** Whether a layer for DocBook XSL gives something with a key like this. */
export const overrides = ({ layer }: Document, names: RegExp): boolean =>
  Boolean(layer?.isStock && [...layer.gives].some((key) => names.test(key)));
