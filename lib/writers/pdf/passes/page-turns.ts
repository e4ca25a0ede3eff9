import {
  child,
  childElements,
  cloneTree,
  type Element,
  find,
  isBlank,
  isElement,
  type Node,
  rewrite,
} from '../../../base/xml/tree.js';
import { call, TYPST } from '../typst/source.js';
import { continuedTitle } from './continued.js';
import { type Cutting, cutAround, isOpen, isTitle } from './cuts.js';
import { isBoxed } from './looks.js';
import type { Print } from './print.js';

type Mark = Element & { name: 'page-break' | 'column-break' | 'room-needed' };

/** A break that the author asks for. The one that opens a chapter is none. */
export const isBreak = (node: Node | undefined): node is Mark & { name: `${string}-break` } =>
  isElement(node) && node.ns === TYPST && /^(page|column)-break$/.test(node.name) && !node.attrs.opens;

export const isMark = (node: Node | undefined): node is Mark =>
  isBreak(node) || (isElement(node) && node.name === 'room-needed');

const AT_BREAKS: Cutting = { isLifted: isBreak, canCut: () => true, keeps: () => false };

export const cutAtBreaks = (node: Element): Element[] => cutAround(node, AT_BREAKS).map((piece) => piece.node);

/** Whether anything of it is seen. */
function holdsContent(node: Node): boolean {
  if (!isElement(node)) return !isBlank(node);
  return (
    !(/^(p|div|span|a|section|header|anchor|br)$/.test(node.name) || isMark(node)) || node.children.some(holdsContent)
  );
}

/** Takes the breaks out of what cannot be cut. Gives those that open it, and the others. */
function takeBreaks(holder: Element): [Element[], Element[]] {
  const taken: [Element[], Element[]] = [[], []];
  let hasBegun = false;
  const visit = (node: Element): void => {
    node.children = node.children.filter((item) => {
      if (isBreak(item)) taken[hasBegun ? 1 : 0].push(item);
      else if (isElement(item) && item.children.length > 0) visit(item);
      else hasBegun ||= holdsContent(item);
      return !isBreak(item);
    });
  };
  visit(holder);
  return taken;
}

/** The rows of a table's bodies and foot, and the breaks that stand between those which no cell spans. */
function rowsAndBreaks(table: Element): ([group: Element, row: Element] | Element)[] {
  const made: ReturnType<typeof rowsAndBreaks> = [];
  const waiting: Element[] = [];
  for (const group of childElements(table)) {
    if (!/^t(body|foot)$/.test(group.name)) waiting.push(...takeBreaks(group).flat());
    let spanned = 0;
    for (const row of group.name === 'thead' ? [] : childElements(group, 'tr')) {
      const cells = childElements(row);
      const taken = cells.map(takeBreaks);
      waiting.push(...taken.flatMap(([opening]) => opening));
      made.push(...(spanned > 0 ? [] : waiting.splice(0)), [group, row]);
      spanned = Math.max(spanned, 1, ...cells.map(({ attrs }) => Number(attrs.rowspan ?? 1))) - 1;
      waiting.push(...taken.flatMap(([, others]) => others));
    }
  }
  return [...made, ...waiting];
}

/** Each piece of a table has its head, and each but the first says that it goes on. */
function cutTable(print: Print, table: Element, caption: Element | undefined): Element[] {
  const items = rowsAndBreaks(table);
  if (!items.some(Array.isArray)) return [...(items as Element[]), table];
  const made: Element[] = [];
  let top = table.children.filter((node) => !isElement(node) || !/^t(body|foot)$/.test(node.name));
  let piece: Element | undefined;
  let last: Element | undefined;
  for (const item of items) {
    if (!Array.isArray(item)) {
      made.push(item);
      piece = undefined;
      continue;
    }
    const [group, row] = item;
    if (!piece && last) {
      top = childElements(table, 'thead').map(cloneTree);
      for (const head of top) rewrite(head as Element, ({ name }) => (name === 'foot-note' ? [] : undefined));
      if (caption) made.push(continuedTitle(print, caption), call('table-joint'));
    }
    if (!piece || group !== last) {
      if (!piece)
        made.push({
          ...table,
          attrs: { ...table.attrs, rows: String(childElements(child(table, 'thead')).length) },
          children: top,
        });
      piece = made.at(-1) as Element;
      piece.children.push({ ...group, attrs: { ...group.attrs }, children: [] });
    }
    (piece.children.at(-1) as Element).children.push(row);
    piece.attrs.rows = String(Number(piece.attrs.rows) + 1);
    last = group;
  }
  return made;
}

/** Moves each break out of a title or a cell, and lets a row go where there is the room that it asks for. */
function freeBreaks(print: Print, parent: Element): void {
  parent.children = parent.children.flatMap((node) => {
    if (!isElement(node) || !find(node, isMark)) return node;
    if (node.name === 'table') {
      for (const row of childElements(node).flatMap((group) => childElements(group, 'tr')))
        if (find(row, ({ name }) => name === 'room-needed'))
          for (const { attrs } of childElements(row)) delete attrs.whole;
      return cutTable(print, node, child(node, 'caption') ?? child(parent, 'figcaption'));
    }
    if (!isTitle(node) && !/^(header|h\d)$/.test(node.name)) {
      freeBreaks(print, node);
      return node;
    }
    const [opening, others] = takeBreaks(node);
    return [...opening, node, ...others];
  });
}

const canTurn = (node: Element): boolean => (isOpen(node) || node.name === 'in-columns') && !isBoxed(node);

function lift(parent: Element): void {
  parent.children = parent.children.flatMap((node) => {
    if (isElement(node) && canTurn(node)) lift(node);
    return isElement(node) && !canTurn(node) ? cutAtBreaks(node) : node;
  });
}

/** All that stands between the blocks of the book itself, in order. */
const flowOf = (parent: Element): Node[] =>
  parent.children.flatMap((node) => (isElement(node) && canTurn(node) ? flowOf(node) : node));

const opensPage = (node: Node | undefined): boolean =>
  isElement(node) &&
  ('opens' in node.attrs || (/^(header|section)$/.test(node.name) && opensPage(childElements(node)[0])));

/** Leaves out each break that has nothing on one side of it. Of several in a row, the one that goes furthest stays. */
function dropNeedless(body: Element): void {
  const needless = new Set<Node>();
  let marks: Element[] = [];
  let hasBegun = false;
  for (const node of flowOf(body)) {
    if (isMark(node)) {
      needless.add(node);
      marks.push(node);
    } else if (holdsContent(node)) {
      const kept = marks.find(({ name }) => name === 'page-break') ?? marks.find(isBreak) ?? marks.at(-1);
      if (kept && hasBegun && !opensPage(node)) needless.delete(kept);
      [marks, hasBegun] = [[], true];
    }
  }
  rewrite(body, (node) => (needless.has(node) ? [] : undefined));
}

/** Cuts in two all that holds a break, since Typst turns a page only between the blocks of the book itself. */
export function liftBreaks(print: Print): void {
  if (!find(print.body, isMark)) return;
  freeBreaks(print, print.body);
  lift(print.body);
  dropNeedless(print.body);
}
