import { childElements, type Element, find, lineOf, walk } from '../../../base/xml/tree.js';
import { hasClass, type Print, standsApart } from './print.js';
import { widthsOf } from './widths.js';

/** The most of a line that terms may take beside their definitions. */
const SHARE = 0.27;
/** The most in em, where a definition holds something that needs the width of the page. */
const INDENT = 3.5;

/** How many em the terms of a list need, if each is short and has one definition, which can stand beside it. */
function hangOf(list: Element, { design }: Print): number | undefined {
  const items = childElements(list);
  const isPaired =
    items.length % 2 === 0 && items.every((item, index) => item.name === (index % 2 ? 'dd' : 'dt') && lineOf(item));
  if (!isPaired || hasClass(list, 'calloutlist')) return undefined;
  const needsRoom = find(list, ({ name }) => /^(pre|table|picture)$/.test(name));
  const most = needsRoom ? INDENT : design.columns * 0.48 * SHARE;
  let widest = 0;
  for (const term of childElements(list, 'dt')) {
    widest = Math.max(widest, widthsOf(term, new Map(), design.fontSize).most * 1.15 + 1);
    const isOneLine = !find(term, (node) => node !== term && (standsApart(node) || /^(br|foot-note)$/.test(node.name)));
    if (!isOneLine || widest > most) return undefined;
  }
  return widest;
}

/** Tells the lists whose items need more room between them, and those whose terms fit beside their definitions. */
export function shapeLists(print: Print): void {
  const narrow = new Set<Element>();
  walk(print.body, (node, parent) => {
    if (parent && (narrow.has(parent) || /^(td|th|dd|foot-note)$/.test(parent.name))) narrow.add(node);
    const hasBlocks = (item: Element): boolean =>
      childElements(item).filter((part) => standsApart(part) && !/^[ou]l$/.test(part.name)).length > 1;
    if (/^[ou]l$/.test(node.name) && childElements(node).some(hasBlocks)) node.attrs.loose = 'yes';
    const hang = node.name === 'dl' && print.design.hangsTerms && !narrow.has(node) ? hangOf(node, print) : undefined;
    for (const item of hang ? childElements(node) : [])
      item.attrs.hang = (Math.ceil((hang as number) * 2) / 2).toString();
  });
}
