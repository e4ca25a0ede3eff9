import { shorten } from '../../../base/text.js';
import { XHTML } from '../../../base/xml/namespaces.js';
import {
  childElements,
  type Element,
  element,
  isBlank,
  isElement,
  lineOf,
  type Node,
  rewrite,
  walk,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill } from '../../../book/labels.js';
import { isMarker } from '../../../book/pages/outline.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { call, TYPST } from '../typst/source.js';
import { hasClass, type Print, standsApart, targetOf } from './print.js';

/** Typst refuses a longer one. */
const LONGEST_URL = 8000;
/** What holds only items, or has its anchor in what it opens with, so that the anchor is on the same page as the text. */
const HOLDERS = words(
  'ul ol dl table thead tbody tfoot tr div section figure header footer aside blockquote details li dd',
);
const NO_PLACE = words('col colgroup br hr wbr');

/** Puts an anchor at the start of an element's text. Says whether there was a place for it. */
function anchorIn(node: Element, anchor: Element): boolean {
  if (node.ns !== XHTML || NO_PLACE.has(node.name)) return false;
  if (/^(ul|ol|dl|table|thead|tbody|tfoot|tr)$/.test(node.name))
    return childElements(node).some((item) => anchorIn(item, anchor));
  const first = HOLDERS.has(node.name) && node.children.find((item) => !isBlank(item) && !isMarker(item));
  if (!(first && isElement(first) && standsApart(first) && anchorIn(first, anchor))) node.children.unshift(anchor);
  return true;
}

function spellPage(link: Element, to: string, pattern: string): void {
  const own = link.children;
  // A second copy of the text would repeat its footnotes.
  const parts = pattern.replace(/(?<=\{text\}.*)\{text\}/gs, '').split(/(\{text\}|\{page\})/);
  link.children = parts.flatMap((part): Node[] =>
    part === '{text}' ? own : part === '{page}' ? [call('page-of', { to })] : [part],
  );
}

function withAddress({ design, book }: Print, link: Element, url: string, count: () => number): Node[] | undefined {
  if (Buffer.byteLength(url) > LONGEST_URL) {
    book.warn(link, `"${shorten(url, 60)}" is too long for a PDF, so its link is shown as text; shorten it`);
    delete link.attrs.href;
    return undefined;
  }
  const bare = (text: string): string => text.replace(/^(mailto:|https?:\/\/)|\/$/g, '');
  if (design.addresses === 'nowhere' || bare(lineOf(link)) === bare(url)) return undefined;
  const address = element('a', { href: url }, [url]);
  return design.addresses === 'after'
    ? [link, ' [', address, ']']
    : [link, call('foot-note', { mark: `†${count()}` }, [address])];
}

/** Words the links that give a page or an address, and anchors each place that something leads to. */
export function prepareLinks(print: Print): void {
  const { body, book, design } = print;
  const own = book.labels['xref page.citation']?.replace('%p', '{page}');
  const usual =
    own === undefined ? fill(book.labels['with-page'], { page: book.labels['on-page'] as string }) : `{text}${own}`;
  const targets = new Set<string | undefined>();
  let addresses = 0;
  walk(body, (node) => void targets.add(targetOf(node)).add(node.attrs.to).add(node.attrs.until));
  targets.delete(undefined);
  rewrite(body, (node) => {
    const { id, href } = node.attrs;
    let made: Node[] | undefined;
    if (node.name === 'a' && href !== undefined) {
      const to = targetOf(node);
      const wish = node.attrs[DATA.hdocPage] ?? (design.pageReferences && hasClass(node, 'xref') ? usual : undefined);
      if (to === undefined) made = withAddress(print, node, href, () => ++addresses);
      else node.attrs.to = to;
      if (to !== undefined && wish) spellPage(node, to, wish);
    }
    if (node.ns !== TYPST && targets.has(id)) {
      const anchor = call('anchor', { id });
      if (!anchorIn(node, anchor) && !/^(col|colgroup|tr|thead|tbody|tfoot)$/.test(node.name))
        return [anchor, ...(made ?? [node])];
    }
    // Most index marks and ids are of no further use, and the stylesheet would spend time on each.
    return made ?? (node.name === 'span' && !hasClass(node, 'blank') && node.children.length === 0 ? [] : undefined);
  });
}
