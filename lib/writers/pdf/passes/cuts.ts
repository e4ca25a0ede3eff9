import { childElements, type Element, element, find, isBlank, isElement, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { TYPST } from '../typst/source.js';
import { hasClass } from './print.js';

/** What is to be lifted out of the elements around it, and how. */
export interface Cutting {
  isLifted(node: Element): boolean;
  canCut(node: Element): boolean;
  /** Whether it keeps a piece of `holder` around it. `before` is what stands there since the last cut. */
  keeps(holder: Element, lifted: Element, before: Node[]): boolean;
}

/** A part of what was cut. One that has `lifted` is that element, or holds it and its titles. */
export interface Piece {
  node: Element;
  lifted?: Element;
}

/** What Typst can turn a page in, so that it needs no cutting. */
export const isOpen = ({ name, ns, attrs }: Element): boolean =>
  ns === TYPST ? /^book$|-matter$/.test(name) : name === 'section' && attrs.role !== 'doc-index';

export const isUnseen = (node: Node): boolean => isBlank(node) || (isElement(node) && node.name === 'anchor');

/** What belongs with the block after it. A heading that opens a page of its own stays there. */
export const isTitle = (node: Node): boolean =>
  isElement(node) &&
  (/^(header|h\d|figcaption|summary|dt)$/.test(node.name) ||
    hasClass(node, 'block-title') ||
    hasClass(node, 'qanda-label')) &&
  !find(node, ({ attrs }) => attrs.opens);

/** Takes from the end of some nodes the titles of what follows them. */
export const takeTitles = (nodes: Node[]): Node[] =>
  nodes.splice(nodes.findLastIndex((node) => !isUnseen(node) && !isTitle(node)) + 1);

/** Writes out the number of each item, so that it holds in whichever piece the item comes to be. */
function fixNumbers(list: Element): void {
  const items = childElements(list, 'li');
  const step = 'reversed' in list.attrs ? -1 : 1;
  let number = Number(list.attrs.start ?? (step < 0 ? items.length : 1));
  for (const { attrs } of items) {
    attrs.value ??= String(number);
    number = Number(attrs.value) + step;
  }
}

/** An element with some of its children. Only the first piece has its id, and an item's mark. */
function partOf(node: Element, children: Node[], isFirst: boolean): Element {
  const attrs = { ...node.attrs };
  if (!isFirst) delete attrs.id;
  if (!isFirst && node.name === 'li') {
    delete attrs[DATA.number];
    attrs.style = `${attrs.style ?? ''};list-style-type: none`;
  }
  return { ...node, attrs, children };
}

/** What is lifted out of an element keeps its language. */
function inLanguageOf({ attrs: { lang, dir } }: Element, node: Element): Element {
  return (lang || dir) && node.children.length > 0 ? element('div', { lang, dir }, [node]) : node;
}

/**
 * An element in the pieces that stand before, between and after what is lifted out of it. No piece is empty, but that
 * of an item whose mark would be lost. What is lifted and has no content, such as a page break, goes before any titles.
 */
export function cutAround(node: Element, cutting: Cutting): Piece[] {
  if (cutting.isLifted(node)) return [{ node, lifted: node }];
  if (!cutting.canCut(node) || !find(node, cutting.isLifted)) return [{ node }];
  if (node.name === 'ol') fixNumbers(node);
  const pieces: Piece[] = [];
  const run: Node[] = [];
  let latest: Element | undefined;
  const part = (children: Node[]): Element => {
    latest = partOf(node, children, !latest);
    return latest;
  };
  const lift = (inner: Element, lifted: Element): void => {
    const isKept = cutting.keeps(node, lifted, run);
    const isEmpty = lifted.children.length === 0;
    const titles = isKept || isEmpty ? takeTitles(run) : [];
    const needsMark = node.name === 'li' && !latest && !isKept && !isEmpty;
    if (needsMark || !run.every(isUnseen)) pieces.push({ node: part(run.splice(0)) });
    pieces.push({ node: isKept ? part([...titles.splice(0), inner]) : inLanguageOf(node, inner), lifted });
    run.push(...titles);
  };
  for (const item of node.children) {
    if (!isElement(item)) run.push(item);
    else
      for (const piece of cutAround(item, cutting))
        if (piece.lifted) lift(piece.node, piece.lifted);
        else run.push(piece.node);
  }
  if (pieces.length === 0) return [{ node }];
  // What is left may be only anchors, or a caption that follows its table.
  const isCaption = (one: Node): boolean => isUnseen(one) || (isElement(one) && one.name === 'figcaption');
  if (latest && run.every(isCaption)) latest.children.push(...run);
  else if (!run.every(isBlank)) pieces.push({ node: part(run) });
  return pieces;
}
