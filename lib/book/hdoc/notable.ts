import { HDOC } from '../../base/xml/namespaces.js';
import type { Element } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { once } from '../rebuild/kept.js';
import { words } from '../xhtml/vocabulary.js';

export type Notable = [node: Element, parent: Element | undefined];

const NAMES = words('img image video audio source track object embed link svg math h6');

function isNotable({ name, ns, attrs }: Element): boolean {
  if (ns !== HDOC || NAMES.has(name) || DATA.hdocType in attrs || 'rel' in attrs) return true;
  return name === 'a' && !/^(#|https?:)/.test(attrs.href ?? '#');
}

function gather(parent: Element, found: Notable[]): Notable[] {
  for (const node of parent.children) {
    if (typeof node === 'string') continue;
    if (isNotable(node)) found.push([node, parent]);
    if (!isChapter(node)) gather(node, found);
    else for (const one of inChapter(node)) found.push(one);
  }
  return found;
}

/** Whether an element of hdoc is a section that may have a page. */
export const isChapter = ({ name, attrs }: Element): boolean => name === 'section' && attrs[DATA.hdocSplit] !== 'no';

const inChapter = once((chapter) => gather(chapter, []));

/**
 * The elements of a content that may need something done before it is paged, in document order: all but plain text and
 * links. Each chapter is looked through once, for all the plugins and builds that share it.
 */
export function notableIn(root: Element): Notable[] {
  return gather(root, isNotable(root) ? [[root, undefined]] : []);
}

export const isPlainChapter = (node: Element): boolean => isChapter(node) && inChapter(node).length === 0;
