import { type Element, findAll, type Node } from '../../kit/index.js';
import type { Document } from './engine.js';

const isNamed = (node: Node, ...names: string[]): node is Element =>
  typeof node !== 'string' && names.includes(node.name);

/**
 * Asciidoctor gives a version only as a history of one revision, and only with a date. It takes every document for English.
 * `parse` makes an element of XML.
 */
export function settleFront(root: Element, { attributes, doctype }: Document, parse: (xml: string) => Element): void {
  const { revdate, revnumber, revremark, lang, 'version-label': label = '' } = attributes;
  if (lang === undefined) delete root.attrs['xml:lang'];
  // The author wrote no such element, to which a message could send them.
  root.line = undefined;
  const info = root.children.find((node) => isNamed(node, 'info'));
  if (!info) return;
  const history = revdate && (revnumber || revremark) && info.children.find((node) => isNamed(node, 'revhistory'));
  const lines = doctype === 'manpage' ? [] : [revnumber && `${label} ${revnumber}`.trim(), revremark];
  info.children = [
    ...info.children.filter((node) => node !== history && !isNamed(node, 'authorinitials')),
    ...lines.flatMap((text) => (text ? parse(`<releaseinfo>${text}</releaseinfo>`) : [])),
  ];
  for (const { children } of findAll(info, ({ name }) => name === 'holder'))
    if (typeof children[0] === 'string') children[0] = children[0].replace(/^((copyright|\(c\)|©)\s*)+/i, '');
}
