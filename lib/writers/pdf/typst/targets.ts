import type { Warn } from '../../../base/diagnostics.js';
import { type Element, rewrite, walk } from '../../../base/xml/tree.js';
import { TYPST } from './source.js';

/** Mends what would stop Typst: an id that is set twice, a link to one that is not set, and an element that is no call. */
export function settleCalls(root: Element, warn: Warn): void {
  const ids = new Set<string>();
  walk(root, ({ attrs }) => {
    if (attrs.id === undefined) return;
    if (ids.has(attrs.id)) delete attrs.id;
    else ids.add(attrs.id);
  });
  rewrite(root, (node) => {
    const { attrs } = node;
    if (attrs.until !== undefined && !ids.has(attrs.until)) delete attrs.until;
    if (node.ns !== TYPST)
      warn(node, `the stylesheet made <${node.name}>, and only its content is set; put it in the namespace ${TYPST}`);
    return node.ns !== TYPST || (attrs.to !== undefined && !ids.has(attrs.to)) ? node.children : undefined;
  });
}
