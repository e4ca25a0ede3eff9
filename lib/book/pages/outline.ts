import type { Warn } from '../../base/diagnostics.js';
import { percentDecode } from '../../base/source/source.js';
import { slug, UniqueNames } from '../../base/text.js';
import {
  addClass,
  child,
  childElements,
  type Element,
  find,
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
import { repeatedId } from '../xhtml/attributes.js';
import { safeId } from '../xhtml/ids.js';
import { HEADINGS } from '../xhtml/vocabulary.js';

const isHeading = (node: Node | undefined): node is Element => isElement(node) && HEADINGS.has(node.name);
export const isMarker = (node: Node): boolean => isElement(node) && node.name === 'span' && node.children.length === 0;

/** A section's own heading: the first in its header, or the one that it opens with. */
export function headingOf(section: Element): Element | undefined {
  const first = section.children.find((node) => !isBlank(node) && !isMarker(node));
  if (isHeading(first) && !hasToken(first, 'class', 'block-title')) return first;
  return childElements(child(section, 'header')).find((node) => HEADINGS.has(node.name));
}

/** A heading's words, without its note marks. */
export function titleOf(heading: Element | undefined): string {
  const words = (node: Node): string => {
    if (!isElement(node)) return node;
    if (hasToken(node, 'epub:type', 'noteref') || /^(annotation|rt)$/.test(node.name) || DATA.hdocAside in node.attrs)
      return '';
    return node.name === 'br' ? ' ' : (node.attrs.alt ?? node.children.map(words).join(''));
  };
  return lineOf(heading && words(heading));
}

/** Makes each id valid and unique. A link goes to the first element that had it; only a check warns when there is none. */
export function settleIds(body: Element, warn: Warn, isCheck: boolean): UniqueNames {
  const ids = new UniqueNames();
  const repeats: Element[] = [];
  const linked = new Set<string>();
  walk(body, (node) => {
    const href = (node.attrs.href ?? node.attrs['xlink:href'])?.trim();
    if (href?.startsWith('#')) linked.add(safeId(percentDecode(href.slice(1))));
    if (node.attrs.id === undefined) return;
    const id = safeId(node.attrs.id);
    if (ids.has(id)) repeats.push(node);
    else node.attrs.id = ids.take(id);
  });
  for (const node of repeats) {
    if (isCheck || linked.has(safeId(node.attrs.id as string))) warn(node, repeatedId(node));
    const id = safeId(node.attrs.id as string);
    delete node.attrs.id;
    identify(node, id, ids);
  }
  return ids;
}

/** The id of an element. One that has none gets a free one, made from the stem. */
export function identify({ attrs }: Element, stem: string, ids: UniqueNames): string {
  if (attrs.id === undefined) Object.assign(attrs, { id: ids.take(safeId(stem)), [DATA.hdocStem]: stem });
  return attrs.id as string;
}

export const stemOf = (section: Element): string =>
  slug(titleOf(headingOf(section)).replace(/^\d+\. /, '')) || 'section';

function isEmptyHeading(node: Element): boolean {
  return !textOf(node).trim() && !find(node, (part) => /^(img|svg|math|object)$/.test(part.name));
}

function outline(section: Element, outerLevel: number, ids: UniqueNames): void {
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
      if (node !== heading) identify(node, slug(titleOf(node)) || 'heading', ids);
    }
    return false;
  });
}

/** Makes heading levels follow the nesting, and gives every section, heading and entry of a glossary a readable id. */
export function settleOutline(body: Element, ids: UniqueNames): void {
  rewrite(body, (node, parent) => {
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
  outline(body, 0, ids);
  walk(body, (node) =>
    node.name === 'dt' && child(node, 'dfn') ? identify(node, slug(lineOf(node)) || 'entry', ids) : true,
  );
}
