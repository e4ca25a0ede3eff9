import { type Element, element } from '../../kit/index.js';
import type { Document } from './engine.js';

const named =
  (name: string) =>
  (node: Element['children'][number]): node is Element =>
    typeof node !== 'string' && node.name === name;

/** Asciidoctor gives a version only as a history of one revision, and only with a date. It leaves the description out. */
export function settleFront(root: Element, { attributes, doctype }: Document): void {
  const info = root.children.find(named('info'));
  if (!info) return;
  const { revnumber, revremark, description } = attributes;
  const isOwn = (node: Element['children'][number]): boolean =>
    named('authorinitials')(node) || (named('revhistory')(node) && node === history);
  const history = attributes.revdate && (revnumber || revremark) ? info.children.find(named('revhistory')) : undefined;
  const line = (name: string, text: string | undefined, role?: string): Element[] =>
    text ? [element(name, { role }, [text.replace(/<[^<>]*>/g, '')], info)] : [];
  info.children = [
    ...info.children.filter((node) => !isOwn(node)),
    ...(doctype === 'manpage'
      ? []
      : [
          ...line('releaseinfo', revnumber && `${attributes['version-label'] ?? ''} ${revnumber}`.trim()),
          ...line('releaseinfo', revremark),
          ...line('meta', description),
        ]),
  ];
}
