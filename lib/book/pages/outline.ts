import { slug } from '../../base/text.js';
import {
  addClass,
  child,
  childElements,
  type Element,
  find,
  findAll,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  type Node,
  rewrite,
  textOf,
  walk,
} from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { type Pieces, topOf } from '../hdoc/pieces.js';
import { HEADINGS } from '../xhtml/vocabulary.js';
import { type FreeIds, identify } from './ids.js';

const isHeading = (node: Node | undefined): node is Element => isElement(node) && HEADINGS.has(node.name);
export const isMarker = (node: Node): boolean => isElement(node) && node.name === 'span' && node.children.length === 0;

/** A section's own heading: the first in its header, or the one that it opens with. */
export function headingOf(section: Element): Element | undefined {
  const first = section.children.find((node) => !isBlank(node) && !isMarker(node));
  if (isHeading(first) && !hasToken(first, 'class', 'block-title')) return first;
  return childElements(child(section, 'header')).find((node) => HEADINGS.has(node.name));
}

function wordsOf(node: Node | undefined): string {
  if (!isElement(node)) return node ?? '';
  if (hasToken(node, 'epub:type', 'noteref') || /^(annotation|rt)$/.test(node.name) || DATA.hdocAside in node.attrs)
    return '';
  return node.name === 'br' ? ' ' : (node.attrs.alt ?? node.children.map(wordsOf).join(''));
}

/** A heading's words, without its note marks. */
export const titleOf = (heading: Element | undefined): string => lineOf(wordsOf(heading));

/** Without its number, which changes with what stands before it. */
export function bareTitleOf(heading: Element | undefined): string {
  const children = heading?.children.filter((node) => !isElement(node) || !hasToken(node, 'class', 'number')) ?? [];
  return titleOf(heading && { ...heading, children });
}

export const stemOf = (section: Element): string =>
  slug(
    wordsOf(headingOf(section))
      .trim()
      .replace(/^\d+\.[ \t\r\n]/, ''),
  ) || 'section';

function isEmptyHeading(node: Element): boolean {
  return !textOf(node).trim() && !find(node, (part) => /^(img|svg|math|object)$/.test(part.name));
}

/** Gives the level of the section. */
function outline(section: Element, outerLevel: number, ids: FreeIds): number {
  const isBody = section.name === 'body';
  const heading = isBody ? undefined : headingOf(section);
  const level = heading ? outerLevel + 1 : outerLevel;
  if (!isBody && section.attrs.id === undefined) identify(section, stemOf(section), ids);
  if (heading) section.attrs[DATA.level] = String(level);
  const header = child(section, 'header');
  walk(section, (node, parent) => {
    if (node !== section && node.name === 'section') {
      outline(node, level, ids);
      return false;
    }
    if (!HEADINGS.has(node.name)) return true;
    if (node !== heading && heading && parent === header) {
      node.name = 'p';
      addClass(node, 'subtitle');
    } else {
      node.name = `h${Math.min(node === heading ? level : level + 1, 6)}`;
      if (node !== heading) identify(node, slug(wordsOf(node)) || 'heading', ids);
    }
    return false;
  });
  return level;
}

/** Takes out empty headings and headers, and what only wraps sections. */
function prune(piece: Element): void {
  rewrite(piece, (node, parent) => {
    if (HEADINGS.has(node.name) && isEmptyHeading(node))
      return node.attrs.id ? [{ ...node, name: 'span' }] : node.children;
    if (node.name === 'header' && !node.attrs.id && node.children.every(isBlank)) return [];
    const wrapsSections =
      (node.name === 'div' || node.name === 'article') && !node.attrs.class && /^(body|section)$/.test(parent.name);
    if (!wrapsSections || !child(node, 'section')) return undefined;
    return node.attrs.id
      ? [{ ...node, name: 'span', attrs: { id: node.attrs.id }, children: [] }, ...node.children]
      : node.children;
  });
}

/** Makes heading levels follow the nesting, and gives every section, heading and entry of a glossary a readable id. */
export async function settleOutline(pieces: Pieces, ids: FreeIds): Promise<void> {
  const entries = new WeakMap<Element, Element[]>();
  await pieces.run({ ...ids, ...pieces.lineage<number>() }, (piece, ask) => {
    prune(piece);
    ask.bequeath(outline(topOf(piece), ask.inherit() ?? 0, ask));
    entries.set(
      piece,
      findAll(piece, (node) => node.name === 'dt' && child(node, 'dfn')),
    );
  });
  await pieces.run(ids, (piece, ask) => {
    for (const entry of entries.get(piece) ?? []) identify(entry, slug(textOf(entry)) || 'entry', ask);
  });
}
