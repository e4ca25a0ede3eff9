// Raw HTML. What is unsafe or invalid is left to the pages, as for every reader; this keeps the meaning of what they would drop.
import type { Element, Node } from '../../../kit/index.js';
import { type Context, isBlank, rewrite } from './nodes.js';

/** They would be taken for the book's own structure. */
const AS_DIV = /^(html|body|section|article|header|footer|nav)$/;
const ALIGNED = /^(p|div|h[1-6]|t[dhr]|caption)$/;
const ICON = /(^| )fa[srb]?( |-|$)/;

function addStyle({ attrs }: Element, declaration: string): void {
  attrs.style = [declaration, attrs.style].filter(Boolean).join('; ');
}

function keepLook(node: Element): void {
  const { name, attrs } = node;
  if (name === 'center') addStyle(node, 'text-align: center');
  if (attrs.align && ALIGNED.test(name)) addStyle(node, `text-align: ${attrs.align}`);
  if (name !== 'img') return;
  if (attrs.align === 'left' || attrs.align === 'right') addStyle(node, `float: ${attrs.align}`);
  for (const side of ['width', 'height']) {
    const [, size, unit] = /^([\d.]+)(px|%|r?em)$/.exec(attrs[side] ?? '') ?? [];
    if (unit === 'px') attrs[side] = size as string;
    else if (unit) addStyle(node, `${side}: ${size}${unit}`);
  }
}

function lowerCase(node: Element): void {
  if (node.name === 'svg' || node.name === 'math') return;
  if (Object.keys(node.attrs).some((name) => name !== name.toLowerCase()))
    node.attrs = Object.fromEntries(Object.entries(node.attrs).map(([name, value]) => [name.toLowerCase(), value]));
  for (const inner of node.children) if (typeof inner !== 'string') lowerCase(inner);
}

export function settleHtml(body: Element, { source }: Context): void {
  lowerCase(body);
  rewrite(body, (node, parent): Node[] | undefined => {
    const { name, attrs, children } = node;
    const isEmpty = children.every(isBlank);
    const isForDark = name === 'img' && /#(only-dark|gh-dark-mode-only)$/.test(attrs.src ?? '');
    if ('hidden' in attrs || isForDark || (name === 'source' && parent.name === 'picture')) return [];
    // A paragraph's end tag, after a block has closed it.
    if (name === 'p' && isEmpty && !attrs.id) return [];
    if (name === 'i' && isEmpty && ICON.test(attrs.class ?? '')) {
      source.warn(node, 'an icon of Font Awesome is left out; put a picture or a word in its place');
      return [];
    }
    for (const handler of Object.keys(attrs).filter((one) => /^on[a-z]{3}/.test(one))) {
      source.warn(node, `the script in "${handler}" is left out; remove it`);
      delete attrs[handler];
    }
    if (name === 'a' && attrs.name) {
      const { name: id, ...others } = attrs;
      node.attrs = { id, ...others };
    }
    if (AS_DIV.test(name)) node.name = 'div';
    keepLook(node);
    return undefined;
  });
}
