import { type Element, find, isElement, type Node, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { call, TYPST } from '../typst/source.js';
import { type Cutting, cutAround, isOpen, isTitle, isUnseen, takeTitles } from './cuts.js';
import { type Print, placed } from './print.js';

/** The call that holds what is set on landscape pages. */
export const LANDSCAPE = 'landscape-page';

const asksToTurn = ({ attrs }: Element): boolean => attrs[DATA.hdocOrient] === 'land';

const canCut = (node: Element): boolean =>
  node.ns !== TYPST &&
  !/^(table|figcaption|dt|h\d)$/.test(node.name) &&
  !/^(beside|gallery|simplelist)( |$)/.test(node.attrs.class ?? '') &&
  node.attrs.role !== 'doc-index';

/** Whether a box would be left with nothing but its title. */
const opensBox = ({ name }: Element, before: Node[]): boolean =>
  /^(div|aside|details)$/.test(name) && before.some(isTitle) && before.every((node) => isUnseen(node) || isTitle(node));

function landscapeAtStart(section: Element): Element | undefined {
  const first = section.children.find((node) => !isUnseen(node));
  if (!isElement(first)) return undefined;
  return first.name === LANDSCAPE ? first : first.name === 'section' ? landscapeAtStart(first) : undefined;
}

/** No heading is left behind on the page before, and landscape blocks that follow one another share their pages. */
function addLandscape(nodes: Node[], block: Element): void {
  const content = [...takeTitles(nodes), block];
  const last = nodes.at(-1);
  if (isElement(last) && last.name === LANDSCAPE) last.children.push(...content);
  else nodes.push(placed(call(LANDSCAPE, { opens: 'page' }, content), block));
}

/** Cuts the lists and boxes around each landscape or page-wide block, so that it stands between the blocks of a section. */
export function liftWideBlocks({ body, book, design }: Print): void {
  const isWide = (node: Element): boolean => asksToTurn(node) || node.attrs[DATA.hdocWide] === 'yes';
  if (!find(body, isWide)) return;
  // On paper that lies on its side already, such a block only takes the whole width.
  const turns = (node: Element): boolean => asksToTurn(node) && design.width < design.height;
  const upright = new Set<Element>();
  walk(body, (node) => !(turns(node) && upright.add(node)));
  const cutting: Cutting = {
    isLifted: (node) => turns(node) || (isWide(node) && !find(node, turns)),
    canCut,
    keeps: (holder, lifted, before) => turns(lifted) || holder.name === 'figure' || opensBox(holder, before),
  };
  const lift = (holder: Element): void => {
    const made: Node[] = [];
    for (const item of holder.children) {
      if (!isElement(item)) made.push(item);
      else if (isOpen(item) && !isWide(item)) {
        lift(item);
        if (item.name === 'section') landscapeAtStart(item)?.children.unshift(...takeTitles(made));
        made.push(item);
      } else {
        for (const { node, lifted } of cutAround(item, cutting)) {
          if (lifted && turns(lifted)) {
            upright.delete(lifted);
            addLandscape(made, node);
          } else {
            if (lifted) node.attrs[DATA.hdocWide] = 'yes';
            made.push(node);
          }
        }
      }
    }
    holder.children = made;
  };
  lift(body);
  for (const node of upright)
    book.warn(
      node,
      'a page cannot be turned inside a cell, a footnote or the title page, so this stays upright; move it out, or turn the outer table',
    );
}
