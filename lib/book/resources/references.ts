import { isRemote } from '../../base/source/source.js';
import { SVG } from '../../base/xml/namespaces.js';
import type { Element } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { notableIn } from '../hdoc/notable.js';

export type Use = 'picture' | 'video' | 'audio' | 'object' | 'link' | 'bibliography' | 'stylesheet';

/** An attribute that names another file. */
export interface Reference {
  node: Element;
  attribute: string;
  url: string;
  use: Use;
}

function usesOf(node: Element, parent: Element | undefined): Record<string, Use> | undefined {
  switch (node.name) {
    case 'a':
      return { href: node.attrs[DATA.hdocType]?.trim() === 'bibtexml' ? 'bibliography' : 'link' };
    case 'img':
      return { src: 'picture' };
    case 'image':
      return node.ns === SVG ? { 'xlink:href': 'picture', href: 'picture' } : undefined;
    case 'video':
      return { src: 'video', poster: 'picture' };
    case 'audio':
      return { src: 'audio' };
    case 'source':
    case 'track':
      return { src: parent?.name === 'audio' ? 'audio' : 'video' };
    case 'object':
      return { data: 'object' };
    case 'embed':
      return { src: 'object' };
    case 'link':
      if (node.attrs.rel === 'bibliography') return { href: 'bibliography' };
      return node.attrs.rel === 'stylesheet' ? { href: 'stylesheet' } : undefined;
    default:
      return undefined;
  }
}

/** Every reference to another file, in document order. Links to the web and within the document are not among them. */
export function referencesIn(root: Element): Reference[] {
  const found: Reference[] = [];
  for (const [node, parent] of notableIn(root)) {
    const uses = usesOf(node, parent);
    for (const attribute in uses) {
      const url = node.attrs[attribute]?.trim();
      const use = uses[attribute] as Use;
      if (url === undefined || url.startsWith('#')) continue;
      if (use !== 'link' || (url && !isRemote(url) && !/^www\./i.test(url))) found.push({ node, attribute, url, use });
    }
  }
  return found;
}
