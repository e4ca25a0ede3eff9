import { type Element, walk } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { isBlock } from '../../book/xhtml/normalise.js';

/** A rule that stands in no other. The theme is formatted, so only such a rule starts and ends a line. */
const RULE = /^((?:[^\s@/}][^{}\n]*,\n)*[^\s@/}][^{}\n]*) \{\n([^{}]*)^\}/gm;
const BOX = /(margin|padding|border)-inline-(start|end)(?=:)/g;
const ALIGNMENT = /(?<=text-align: )(start|end)/g;
const FAINT_BORDER = /(?<=border[\w-]*: [^;]*)rgba\([^)]*\)/g;
/** MuPDF reports these selectors as errors. It passes over whatever is in an at-rule. */
const NEWER_SELECTOR = /:not\(|~/;

/**
 * Our theme, for readers that know only CSS 2. A rule with logical properties or see-through borders is given with
 * physical and solid ones, and then as it was for the readers that know better.
 */
export function withPlainFallbacks(css: string, isRightToLeft: boolean): string {
  const side = (edge: string): string => ((edge === 'start') === isRightToLeft ? 'right' : 'left');
  return css.replace(RULE, (rule, selectors: string, body: string) => {
    if (NEWER_SELECTOR.test(selectors)) return `@media all {\n${rule}\n}`;
    const plain = body
      .replace(BOX, (_, property, edge) => `${property}-${side(edge)}`)
      .replace(ALIGNMENT, side)
      .replace(FAINT_BORDER, '#aaa');
    if (plain === body) return rule;
    // A passage may run against the book's direction, so the physical side is undone.
    const undone = [...body.matchAll(BOX)].map(([, property, edge = '']) => `  ${property}-${side(edge)}: 0;\n`);
    return `${selectors} {\n${plain}}\n@supports (margin-inline-start: 0) {\n${selectors} {\n${undone.join('')}${body}}\n}`;
  });
}

/** The elements, in the cells of a table, that hold a block beside something else. */
function tightIn(root: Element): Element[] {
  const found: Element[] = [];
  const inCell = (node: Element): boolean => {
    if (node.name === 'table' || node.name === 'p' || node.name === 'pre') return false;
    if (node.children.length > 1 && node.children.some(isBlock)) found.push(node);
    return true;
  };
  walk(root, (node) => {
    if (node.name === 'td' || node.name === 'th') walk(node, inCell);
    return node.name !== 'p' && node.name !== 'pre';
  });
  return found;
}

/** The theme has MuPDF run the blocks of a cell together, so their words need a space to stay apart. */
export function spaceBlocksInCells(book: Publication): void {
  for (const file of book.files('title', 'chapter')) {
    if (tightIn(book.tree(file)).length === 0) continue;
    for (const node of tightIn(book.edit(file))) {
      node.children = node.children.flatMap((item, index, all) =>
        index > 0 && (isBlock(item) || isBlock(all[index - 1] ?? '')) ? ['\n', item] : [item],
      );
    }
  }
}
