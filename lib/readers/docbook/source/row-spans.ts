import type { Warn } from '../../../base/diagnostics.js';
import {
  childElements,
  type Element,
  isElement,
  lineOf,
  mapShared,
  type Node,
  withChildren,
} from '../../../base/xml/tree.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { columnsOf, Grid } from './grid.js';

/** What holds the parts of a table, or its rows. */
export const TABLES = words('tgroup entrytbl table informaltable');

const isRow = ({ name }: Element): boolean => name === 'row' || name === 'tr';
const isCell = ({ name }: Element): boolean => /^(entry|entrytbl|td|th)$/.test(name);

type Keeps = (node: Element) => boolean;

function spanning(cell: Element, rows: number): Element {
  const [name, count] = cell.name.startsWith('entry') ? ['morerows', rows - 1] : ['rowspan', rows];
  return { ...cell, attrs: { ...cell.attrs, [name]: `${count}` } };
}

/** An empty cell in the columns of another. */
function standIn(cell: Element): Element {
  const attrs = Object.entries(cell.attrs).filter(([name]) => /^(colname|namest|nameend|spanname|colspan)$/.test(name));
  return { ...withChildren(cell, []), name: cell.name.replace('tbl', ''), attrs: Object.fromEntries(attrs) };
}

function fitted(section: Element, group: Element, keeps: Keeps, warn: Warn | undefined): Node[] {
  const rows = childElements(section).filter(isRow);
  if (rows.every(keeps)) return section.children;
  const grid = new Grid(columnsOf(section, group), columnsOf(group, group), group, rows.length);
  const kept = rows.filter(keeps);
  /** How many of those stand before each row. */
  const before = [0];
  for (const row of rows) before.push((before.at(-1) as number) + Number(keeps(row)));
  const contents = kept.map((): [column: number, node: Node][] => []);
  for (const [index, row] of rows.entries()) {
    const top = before[index] as number;
    let next = 0;
    for (const node of row.children) {
      if (!isElement(node) || !isCell(node) || !keeps(node)) {
        if (kept[top] === row) contents[top]?.push([next, node]);
        continue;
      }
      const { at, across, down } = grid.place(node, index, next);
      const left = (before[index + down] as number) - top;
      next = at + across;
      if (left === 0) continue;
      if (kept[top] === row) contents[top]?.push([at, left === down ? node : spanning(node, left)]);
      else contents[top]?.push([at, spanning(standIn(node), left)]);
      if (kept[top] !== row && lineOf(node))
        warn?.(
          node,
          'this cell is left out with its row, and is blank in the rows that it spans; start it in one of those',
        );
    }
  }
  const ordered = contents.map((placed) => placed.sort(([a], [b]) => a - b).map(([, node]) => node));
  const changed = new Map<Node, Element>(kept.map((row, index) => [row, withChildren(row, ordered[index] as Node[])]));
  return section.children.map((node) => changed.get(node) ?? node);
}

/** The content of a table, with the spans that it is to have once some of its rows are left out. The table is not changed. */
export function fitRowSpans(table: Element, keeps: Keeps, warn?: Warn): Node[] {
  return mapShared(fitted(table, table, keeps, warn), (node) => {
    const isSection = /^t(head|body|foot)$/.test(node.name) && keeps(node);
    const children = isSection ? fitted(node, table, keeps, warn) : node.children;
    return children === node.children ? node : withChildren(node, children);
  });
}
