import type { Element, Node } from '../../../kit/index.js';
import { inlineFormula } from './formulas.js';
import { isCall, isCallout, isFurniture, markOf } from './links.js';
import { drawing, embedded, picture } from './media.js';
import { around, joined, type Style, styled } from './phrasing.js';
import { type Conversion, hasClass, html, type Inline, isElement, startTag, text } from './tree.js';

/** What a node is within. */
interface Within {
  code?: boolean;
  link?: boolean;
  /** Its line breaks are shown. */
  lines?: boolean;
}

const STYLES = new Map<string, Style>([
  ...['em', 'i', 'cite', 'dfn', 'var'].map((name) => [name, 'emphasis'] as const),
  ...['strong', 'b'].map((name) => [name, 'strong'] as const),
  ...['del', 's'].map((name) => [name, 'delete'] as const),
]);
const CODE = /^(code|kbd|samp)$/;
/** Their meaning would be lost without their tags. */
const KEPT = /^(sub|sup|ins|mark|ruby|rt|rp)$/;
const BREAK: Inline = { type: 'break' };

function words(value: string, { code, lines }: Within): Inline[] {
  if (code) return [{ type: 'inlineCode', value }];
  return lines ? value.split(/\n\s*/).flatMap((line, at) => (at ? [BREAK, text(line)] : text(line))) : [text(value)];
}

/** A run of spaces in code may mean something, unless it only lays out the source. Those at the ends stand outside. */
function codeSpans(nodes: Inline[]): Inline[] {
  return joined(nodes).flatMap((node) => {
    if ('children' in node) return around(codeSpans(node.children), (children) => [{ ...node, children }]);
    if (node.type !== 'inlineCode') return node;
    const spaced = node.value.replace(/[ \t\r\n]+/g, (run) => (/[\r\n]/.test(run) ? ' ' : run));
    const value = spaced.trim();
    if (!value) return nodes.length === 1 && node.value === spaced ? node : text(' ');
    return [text(/^\s/.test(spaced) ? ' ' : ''), { ...node, value }, text(/\s$/.test(spaced) ? ' ' : '')];
  });
}

function link(node: Element, page: Conversion, within: Within): Inline[] {
  const call = isCall(node) && page.call(node);
  if (call) return [call];
  const { href } = node.attrs;
  const inner = isCallout(node) ? [text(markOf(node))] : inlinesOf(node.children, page, { ...within, link: true });
  if (href === undefined || within.link) return inner;
  const linked = around(inner, (children) => [{ type: 'link', url: page.url(href), children }]);
  return hasClass(node, 'zone') ? [text(' '), ...linked] : linked;
}

function inline(node: Element, page: Conversion, within: Within): Inline[] {
  const { name } = node;
  const inner = (more?: Within): Inline[] => inlinesOf(node.children, page, { ...within, ...more });
  switch (name) {
    case 'a':
      return link(node, page, within);
    case 'br':
      return [BREAK];
    case 'img':
      return picture(node, page);
    case 'q':
      return around(inner(), (quoted) => [text('“'), ...quoted, text('”')]);
    case 'math':
      return [...page.anchorsIn(node), ...inlineFormula(node)];
    case 'svg':
      return [...page.anchorsIn(node), ...drawing(node, page, within.link ?? false)];
    case 'audio':
    case 'video':
    case 'object':
      return [...page.anchorsIn(node), ...embedded(node, page)];
  }
  if (CODE.test(name) || hasClass(node, 'tex')) return within.code ? inner() : codeSpans(inner({ code: true }));
  if (KEPT.test(name) || (name === 'abbr' && node.attrs.title))
    return around(inner(), (kept) =>
      kept.every(({ type }) => type === 'footnoteReference')
        ? kept
        : [html(startTag(node, 'title')), ...kept, html(`</${name}>`)],
    );
  const style = hasClass(node, 'revision-deleted') ? 'delete' : STYLES.get(name);
  if (style && !within.code) return styled(style, inner());
  if (hasClass(node, 'address')) return inner({ lines: true });
  return hasClass(node, 'as-block', 'file-card') ? [text(' '), ...inner(), text(' ')] : inner();
}

export function inlinesOf(nodes: Node[], page: Conversion, within: Within = {}): Inline[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return words(node, within);
    return isFurniture(node) ? [] : [...page.anchor(node), ...inline(node, page, within)];
  });
}
