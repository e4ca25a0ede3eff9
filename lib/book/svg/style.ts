import type { Element } from '../../base/xml/tree.js';
import { withoutComments } from './sheets.js';

const DECLARATION = /("[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;
const PARTS = /^\s*(-{0,2}[a-z][\w-]*)\s*:\s*([^{}]*[^{}\s])\s*$/i;

/** Gives an element the declarations of a style that an EPUB allows. The direction of text goes to the attribute named. */
export function keepStyle(node: Element, style: string, direction: 'dir' | 'direction'): void {
  const kept = (withoutComments(style).match(DECLARATION) ?? []).flatMap((declaration) => {
    const [, name = '', value = ''] = PARTS.exec(declaration) ?? [];
    const property = name.toLowerCase();
    if (property === 'direction' && /^(ltr|rtl)$/.test(value)) node.attrs[direction] = value;
    if (property === 'unicode-bidi' && direction === 'direction' && /^(embed|bidi-override)$/.test(value))
      node.attrs[property] = value;
    // A drawing in a page stays in its place.
    if (property === 'position' && node.name === 'svg') return [];
    if (property === 'position' && value === 'fixed') return ['position: absolute'];
    return /^(|direction|unicode-bidi|behavior)$/.test(property) ? [] : [declaration.trim()];
  });
  if (kept.length > 0) node.attrs.style = kept.join('; ');
  else delete node.attrs.style;
}
