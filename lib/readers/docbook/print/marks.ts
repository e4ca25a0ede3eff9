import { type Element, find, isBlank, isElement, type Node, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { addLook, propertiesOf } from '../../../book/print-look.js';
import { isBlock, isNote } from '../../../book/xhtml/normalise.js';

const BREAK = /^((page-)?break-(before|after)|room-needed)$/;
/** What an instruction may ask for as well as a layer, and no screen misses. */
const PAGING =
  /^((page-)?break-|keep-|span$|room-needed|row-height|(block|label|term|turned)-width|reference-|list-presentation)/;

/** Whether a paragraph will be cut, around a list or a listing in it. */
export const isCut = ({ children }: Element): boolean =>
  children.some((node) => isElement(node) && !isNote(node) && (isBlock(node) || isCut(node)));

/** Whether something is given a look that a screen could have too. */
export const hasLooks = (body: Element): boolean =>
  find(
    body,
    ({ attrs }) => DATA.hdocLook in attrs && Object.keys(propertiesOf(attrs)).some((name) => !PAGING.test(name)),
  ) !== undefined;

/** An empty element that only asks for a break, from our template or a layer's. */
function isMark(node: Node): node is Element {
  if (!isElement(node) || !(DATA.hdocLook in node.attrs) || node.attrs.id || node.attrs.class) return false;
  const names = Object.keys(propertiesOf(node.attrs));
  return (
    /^(span|p|div)$/.test(node.name) &&
    node.children.every(isBlank) &&
    names.length > 0 &&
    names.every((name) => BREAK.test(name))
  );
}

const isShown = (node: Node): boolean =>
  !isBlank(node) && !isNote(node) && !(isElement(node) && /^(span|p)$/.test(node.name) && node.children.every(isBlank));

/** Gives a mark's break to the block beside it. Says whether there was one. */
function handOver(mark: Element, block: Node | undefined, side: 'before' | 'after'): boolean {
  if (!isElement(block) || !isBlock(block) || (side === 'after' && 'room-needed' in propertiesOf(mark.attrs)))
    return false;
  // Each piece of a paragraph gets its attributes.
  if (block.name === 'p' && isCut(block)) block.children[side === 'before' ? 'unshift' : 'push'](mark);
  else
    for (const [name, value] of Object.entries(propertiesOf(mark.attrs)))
      if (value !== 'auto') addLook(block.attrs, { [name.replace(/before|after/, side)]: value });
  return true;
}

/** A paragraph that is kept whole is one no more once it is cut, so its blocks hold on to the text around them. */
function chainPieces({ attrs, children }: Element): void {
  if (propertiesOf(attrs)['keep-together.within-column'] !== 'always') return;
  const shown = children.filter(isShown);
  for (const [index, node] of shown.entries()) {
    if (!isBlock(node)) continue;
    addLook((node as Element).attrs, {
      'keep-together.within-column': 'always',
      ...(index > 0 && { 'keep-with-previous': 'always' }),
      ...(index < shown.length - 1 && { 'keep-with-next': 'always' }),
    });
  }
}

/** Leaves a mark only within a text. Among blocks, rows or items it would be one more of them, on a screen too. */
export function foldMarks(piece: Element): void {
  walk(piece, (parent) => {
    const { children } = parent;
    if (parent.name === 'p') chainPieces(parent);
    if (!children.some(isMark)) return;
    parent.children = children.flatMap((node, index) => {
      if (!isMark(node)) return node;
      const next = children.find((item, at) => at > index && isShown(item));
      const isFolded =
        next === undefined ? handOver(node, children.findLast(isShown), 'after') : handOver(node, next, 'before');
      return isFolded ? [] : { ...node, name: 'span', children: [] };
    });
  });
}
