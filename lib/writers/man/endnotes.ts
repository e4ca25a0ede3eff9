import { type Element, hasToken, lineOf, walk } from '../../base/xml/tree.js';

/** A page has no links: an address that is not its own text becomes an endnote, as a footnote does. */
export function numberEndnotes(body: Element): void {
  const numbers = new Map<string, string>();
  walk(body, (node) => {
    const { href = '' } = node.attrs;
    const isCall = hasToken(node, 'epub:type', 'noteref');
    if (
      node.name !== 'a' ||
      !href ||
      (!isCall && (href.startsWith('#') || href.replace(/^mailto:/, '') === lineOf(node)))
    )
      return;
    if (!numbers.has(href)) node.attrs['data-first'] = '';
    node.attrs['data-endnote'] = numbers.get(href) ?? String(numbers.size + 1);
    numbers.set(href, node.attrs['data-endnote']);
  });
}
