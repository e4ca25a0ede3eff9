import {
  childElements,
  type Element,
  find,
  isBlank,
  isElement,
  type Node,
  rewrite,
  walk,
} from '../../../base/xml/tree.js';
import { titleOf } from '../../../book/pages/outline.js';
import { HEADINGS, words } from '../../../book/xhtml/vocabulary.js';
import { findInOwnCode } from '../typst/own-code.js';
import { call } from '../typst/source.js';
import { hasClass, type Print, standsApart } from './print.js';

const EMPHASES = words('b cite del dfn em i ins mark s strong sub sup u var');

const isLink = ({ name, attrs }: Element): boolean => name === 'a' && attrs.href !== undefined;

const isBlock = (node: Element): boolean => standsApart(node) || hasClass(node, 'as-block');
/** A formula too may come to stand on a line of its own. */
const breaksLine = (node: Element): boolean => isBlock(node) || /^(math|lines|with)$/.test(node.name);

/**
 * A tag cannot begin in one paragraph and end in another. So where a link or an emphasis holds blocks, each run of words
 * and each picture gets one of its own.
 */
function spread(inline: Element, nodes: Node[]): Node[] {
  const wrapped = (children: Node[]): Node[] => (children.every(isBlank) ? children : [{ ...inline, children }]);
  const made: Node[] = [];
  let run: Node[] = [];
  for (const node of nodes) {
    if (!isElement(node) || node.name === 'foot-note' || !find(node, breaksLine)) {
      run.push(node);
      continue;
    }
    const isWhole = node.name === 'picture' || node.name === 'math';
    made.push(...wrapped(run), ...(isWhole ? wrapped([node]) : [{ ...node, children: spread(inline, node.children) }]));
    run = [];
  }
  return [...made, ...wrapped(run)];
}

/** An entry in a list of titles is one line with a page. It only repeats its question, so it may end at that one's first block. */
function shorten(link: Element): void {
  const end = link.children.findIndex((node) => isElement(node) && find(node, isBlock));
  if (end >= 0) link.children.splice(end, Infinity, '…');
}

/** Whether Typst is sure to find something with a tag of its own in a figure. */
const isTagged = (figure: Element): boolean =>
  childElements(figure).some(
    (part) => part.name !== 'figcaption' && find(part, ({ name }) => /^(picture|td|lines)$/.test(name)),
  );

/** Readies for their tags the links and figures, and the headings that are not in the outline. */
export function prepareTags(print: Print): void {
  rewrite(print.body, (node, parent) => {
    if (isLink(node) && hasClass(parent, 'toc-entry')) shorten(node);
    if (node.name === 'figure' && !isTagged(node)) node.children.push(call('no-picture'));
    const holdsBlocks = isLink(node) ? find(node, breaksLine) : EMPHASES.has(node.name) && find(node, isBlock);
    return holdsBlocks ? spread(node, node.children) : undefined;
  });
  // The user's function may make a heading by itself.
  const hasOwnHeadings = findInOwnCode(
    print.book,
    /\blet\s+(minor-title|index-letter)\b(?:(?!\n#)[\s\S])*\bheading\s*[(.[]/,
  );
  let level = 0;
  walk(print.body, (node) => {
    const { name, attrs } = node;
    if (!HEADINGS.has(name)) return !/^(title-page|foot-note|thead)$/.test(name);
    if (attrs.level) level = Number(attrs.level);
    else if (!hasOwnHeadings && titleOf(node)) Object.assign(attrs, { level: String(level + 1), title: titleOf(node) });
    return false;
  });
}
