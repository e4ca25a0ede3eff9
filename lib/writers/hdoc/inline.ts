import { isRemote } from '../../base/source/source.js';
import { HDOC, MATHML, SVG } from '../../base/xml/namespaces.js';
import { type Element, element, find, isElement, lineOf, type Node, textOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { cleanUrl, escapeUrl } from '../../book/xhtml/urls.js';
import { BLOCK } from '../../book/xhtml/vocabulary.js';
import type { Simplified } from './report.js';

const SPAN_TYPES = ['syntax', 'latex', 'blank'];
const KEPT = ['em', 'i', 'q', 'sub', 'sup'];
const RENAMED: Record<string, string> = { strong: 'em', b: 'em', mark: 'em', cite: 'i', dfn: 'i', var: 'i' };

export const hdocElement = (
  name: string,
  attrs: Record<string, string | false | undefined> = {},
  children: (Node | false | undefined)[] = [],
): Element => element(name, attrs, children, HDOC);

export const isMedia = (node: Element): boolean => /^(img|video|audio|object)$/.test(node.name) || node.ns === SVG;

/** A URL as the grammar's `anyURI` takes it, or nothing. */
export function grammarUrl(url: string | undefined): string | undefined {
  if (!url?.trim()) return undefined;
  if (isRemote(url)) return cleanUrl(url);
  const [path = '', ...fragment] = url.trim().split('#');
  return escapeUrl(path).replaceAll(':', '%3A') + (fragment.length ? `#${escapeUrl(fragment.join('#'))}` : '');
}

/** Simplifies running text. Media cannot stand in it, so they go to `media`, for the caller to put after it. */
export function simplifyInline(nodes: Node[], report: Simplified, media: Element[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (!isElement(node)) return [node];
    const { name, attrs } = node;
    if (isMedia(node)) {
      media.push(node);
      return [];
    }
    if (node.ns === MATHML) {
      report.note('MathML');
      const tex = find(node, (part) => part.attrs.encoding === 'application/x-tex');
      return [tex ? hdocElement('span', { [DATA.hdocType]: 'latex' }, [textOf(tex)]) : textOf(node)];
    }
    const type = attrs[DATA.hdocType] ?? '';
    const children = simplifyInline(node.children, report, media);
    const href = name === 'a' && !attrs.href?.startsWith('#') ? grammarUrl(attrs.href) : undefined;
    if (href) return [hdocElement('a', { href, [DATA.hdocType]: type === 'bibtexml' && type }, children)];
    if (KEPT.includes(name)) return [hdocElement(name, {}, children)];
    if (name === 'span' && SPAN_TYPES.includes(type)) return [hdocElement(name, { [DATA.hdocType]: type }, children)];
    if (/^(code|kbd|samp)$/.test(name)) return [hdocElement('span', { [DATA.hdocType]: 'syntax' }, children)];
    if (name === 'a' && attrs.href) report.note('cross-references');
    else if (DATA.index in attrs) report.note('index terms');
    else if (name !== 'a' && (name !== 'span' || attrs.class)) report.note('inline styles');
    if (Object.hasOwn(RENAMED, name)) return [hdocElement(RENAMED[name] as string, {}, children)];
    return name === 'br' || BLOCK.has(name) || attrs.class?.includes('as-block') ? [' ', ...children, ' '] : children;
  });
}

/** For the places where the grammar takes nothing but text. */
export function simplifyToText(node: Element | undefined, report: Simplified, media: Element[]): string {
  const nodes = simplifyInline(node?.children ?? [], report, media);
  if (nodes.some(isElement)) report.note('markup in titles and headers');
  return lineOf(hdocElement('p', {}, nodes));
}
