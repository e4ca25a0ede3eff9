import type { Place } from '../../../base/diagnostics.js';
import { MATHML } from '../../../base/xml/namespaces.js';
import { childElements, type Element, element, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { TYPST } from '../typst/source.js';
import { isVerse, type Print, standsApart } from './print.js';

/** Typst gives up at a depth of 64 in its own measure. This is how much of that each element takes. */
const COSTS: Record<string, number> = {
  table: 10,
  ul: 4,
  ol: 4,
  dl: 6,
  blockquote: 4,
  figure: 6,
  aside: 4,
  details: 4,
  'foot-note': 6,
};
const DEEPEST = 40;
const DEEPEST_FORMULA = 24;
const CODE = words('code kbd samp pre');
const ITEMS = words('li dt dd caption thead tbody tfoot tr td th figcaption summary');

function costOf(node: Element): number {
  const { name, attrs } = node;
  const own = COSTS[name] ?? (node.ns === TYPST ? 0 : standsApart(node) ? (name === 'div' && attrs.class ? 4 : 0) : 1);
  return (
    own +
    (attrs.style || attrs.lang ? 1 : 0) +
    (/margin|indent|border|padding|background|keep/.test(attrs[DATA.hdocLook] ?? '') ? 2 : 0)
  );
}

/** Leaves an element and its items as plain text, in which a list keeps its marks. */
function flatten(node: Element): void {
  const items = childElements(node).filter(({ name }) => ITEMS.has(name));
  for (const [index, item] of items.entries()) {
    if (item.name === 'li')
      item.children.unshift(node.name === 'ol' ? `${index + Number(node.attrs.start ?? 1)}. ` : '• ');
    flatten(item);
  }
  Object.assign(node, {
    name: standsApart(node) ? 'div' : 'span',
    attrs: {},
    children: node.children.filter((item) => !/^col/.test((item as Element).name ?? '')),
  });
}

/** Flattens what lies too deep for a page to show, and makes code within code plain, so that it does not shrink twice. */
export function limitNesting({ body, book }: Print): void {
  const visitFormula = (node: Element, depth: number, place: Place): void => {
    if (depth < DEEPEST_FORMULA) for (const item of childElements(node)) visitFormula(item, depth + 1, place);
    else if (childElements(node).length > 0 && !/^(mtr|mtd)$/.test(node.name)) {
      book.warn(
        place,
        'a part of this formula is nested too deeply for a PDF, and is set as plain text; split the formula',
      );
      Object.assign(node, element('mtext', {}, [lineOf(node)], MATHML));
    } else for (const item of childElements(node)) visitFormula(item, depth, place);
  };
  const visit = (node: Element, outer: number, isCode: boolean, around: Place): void => {
    const place = node.file ? node : around;
    if (isCode && CODE.has(node.name) && node.name !== 'pre') {
      node.name = 'span';
      if (node.attrs.class === 'tag') delete node.attrs.class;
    }
    let cost = costOf(node);
    if (cost > 0 && outer + cost > DEEPEST + (cost > 2 ? 0 : 6) && node.ns !== TYPST) {
      if (ITEMS.has(node.name) || node.name === 'section' || /^(p|pre|h\d)$/.test(node.name))
        for (const name of ['style', 'lang', DATA.hdocLook]) delete node.attrs[name];
      else flatten(node);
      book.warn(place, 'this is nested too deeply for a page, and is set as plain text; move it out');
      cost = 0;
    }
    const holdsCode = node.name !== 'foot-note' && (isCode || (CODE.has(node.name) && !isVerse(node)));
    for (const item of childElements(node))
      if (item.ns === MATHML) visitFormula(item, 0, place);
      else visit(item, outer + cost, holdsCode, place);
  };
  visit(body, 0, false, {});
}
