import { child, childElements, type Element, element, find, findAll, textOf } from '../../../base/xml/tree.js';
import { paddedPlaces } from '../../../book/xhtml/spans.js';
import { type Print, styleOf } from './print.js';
import { type Widths, widthsOf } from './widths.js';

/** What a cell's padding takes, in em. */
const PADDING = 1.1;
const SIDES = ['top', 'right', 'bottom', 'left'];

interface Slot {
  cell: Element;
  x: number;
  across: number;
}

/** The head, the bodies and the foot, each as its rows. A first row of headings is a head. */
function groupsOf(table: Element): Element[] {
  const groups: Element[] = [];
  let loose: Element | undefined;
  for (const node of childElements(table)) {
    if (node.name === 'tr') {
      loose ??= element('tbody');
      if (loose.children.push(node) === 1) groups.push(loose);
    } else if (/^t(head|body|foot)$/.test(node.name)) {
      groups.push(node);
      loose = undefined;
    }
  }
  const head = groups.find(({ name }) => name === 'thead');
  const [first, second] = childElements(groups[0]);
  const cells = childElements(first);
  if (!head && second && cells.length > 0 && cells.every(({ name, attrs }) => name === 'th' && !attrs.rowspan)) {
    (groups[0] as Element).children = childElements(groups[0]).slice(1);
    groups.unshift(element('thead', {}, [first]));
  }
  for (const group of groups) if (head && group !== head && group.name === 'thead') group.name = 'tbody';
  const rank = ({ name }: Element): number => ['thead', 'tbody', 'tfoot'].indexOf(name);
  return groups.filter((group) => child(group, 'tr')).sort((a, b) => rank(a) - rank(b));
}

/** Gives each cell its column, and shortens the spans that would overlap or leave their group. Gives the width of each row. */
function layOut(rows: Element[], slots: Slot[]): (columns: number) => void {
  /** For each column, the first row that it is free in. */
  const freeFrom: number[] = [];
  const gaps = rows.map((row, y) => {
    let x = 0;
    row.children = childElements(row);
    for (const cell of childElements(row)) {
      while ((freeFrom[x] ?? 0) > y) x++;
      let across = 1;
      while (across < Number(cell.attrs.colspan ?? 1) && (freeFrom[x + across] ?? 0) <= y) across++;
      const down = Math.min(Number(cell.attrs.rowspan ?? 1), rows.length - y);
      for (const [name, span] of [
        ['colspan', across],
        ['rowspan', down],
      ] as const) {
        if (span > 1) cell.attrs[name] = String(span);
        else delete cell.attrs[name];
      }
      slots.push({ cell, x, across });
      for (; across > 0; across--) freeFrom[x++] = y + down;
    }
    return freeFrom.filter((free) => free > y).length;
  });
  return (columns) => {
    for (const [y, row] of rows.entries())
      for (let count = gaps[y] as number; count < columns; count++) row.children.push(element('td'));
  };
}

function columnWidths(slots: Slot[], columns: number, measure: (cell: Element) => Widths): Widths[] {
  const widths = Array.from({ length: columns }, () => ({ least: PADDING + 0.6, most: PADDING + 0.6 }));
  for (const { cell, x, across } of slots.toSorted((a, b) => a.across - b.across)) {
    const own = measure(cell);
    const spanned = widths.slice(x, x + across);
    for (const kind of ['least', 'most'] as const) {
      const had = spanned.reduce((sum, width) => sum + width[kind], 0);
      for (const width of spanned) width[kind] *= Math.max(1, (own[kind] + PADDING) / had);
    }
  }
  return widths.map(({ least, most }) => ({ least, most: Math.max(least, most) }));
}

const percentOf = (node: Element | undefined): number =>
  Number(/^([\d.]+)%$/.exec((node && styleOf(node, 'width')) ?? '')?.[1]) || 0;

/** The author's widths, in percent, if each column has one. */
function sharesOf(table: Element, columns: number): number[] | undefined {
  const cols = childElements(table).flatMap((node) =>
    node.name === 'colgroup' ? childElements(node) : node.name === 'col' ? node : [],
  );
  const shares = cols.flatMap((col) => Array<number>(Number(col.attrs.span ?? 1)).fill(percentOf(col)));
  return shares.length === columns && shares.every(Boolean) ? shares : undefined;
}

/** The sides of a table or a cell that have no rule. */
function openSides(node: Element): string {
  return SIDES.filter((side) => /^(hidden|none)$/.test(styleOf(node, `border-${side}-style`) ?? '')).join(' ');
}

/** Makes each table a full grid, and tells it how wide its columns must and could be. */
export function layOutTables({ body, book, design }: Print): void {
  const known = new Map<Element, Widths>();
  // Inner tables first, since they count in the width of their cells.
  for (const table of findAll(body, ({ name }) => name === 'table').reverse()) {
    const groups = groupsOf(table);
    const slots: Slot[] = [];
    book.allowance.fill(paddedPlaces(groups.flatMap((group) => childElements(group, 'tr'))), table);
    const fills = groups.map((group) => layOut(childElements(group, 'tr'), slots));
    const columns = slots.reduce((most, { x, across }) => Math.max(most, x + across), 1);
    for (const fill of fills) fill(columns);
    const widths = columnWidths(slots, columns, (cell) => widthsOf(cell, known, design.fontSize));
    const total = (kind: keyof Widths): number => widths.reduce((sum, width) => sum + width[kind], 0);
    if (widths.reduce((sum, { least }) => sum + Math.min(least, 4), 0) > design.columns * 0.9)
      book.warn(table, 'this table has so many columns that its text is very small; split it, or give wider paper');
    known.set(table, { least: total('least'), most: total('most') });

    // Only a row that is sure to be far shorter than a page is kept whole, or repeated.
    const height = (row: Element): number =>
      childElements(row).reduce((most, cell) => {
        const isTall = find(cell, ({ name, attrs }) => /^(picture|table|pre)$/.test(name) || attrs.rowspan);
        const blocks = findAll(cell, ({ name }) => /^(p|li|dt|br|div)$/.test(name)).length;
        return Math.max(
          most,
          isTall && row.name === 'tr' && !isTall.attrs.rowspan
            ? Infinity
            : (textOf(cell).length * columns) / design.columns + 1.5 * blocks + 1,
        );
      }, 0);
    for (const group of groups) {
      const heights = childElements(group, 'tr').map(height);
      if (group.name === 'thead' && heights.reduce((sum, one) => sum + one) < design.rows / 3)
        group.attrs.repeat = 'yes';
      for (const [y, row] of childElements(group, 'tr').entries()) {
        const cell = childElements(row).find(({ attrs }) => !attrs.rowspan);
        if (cell && (heights[y] as number) < design.rows / 3) cell.attrs.whole = 'yes';
        for (const one of childElements(row)) {
          if (group.name === 'thead') one.name = 'th';
          if (openSides(one)) one.attrs.open = openSides(one);
        }
      }
    }
    const list = (numbers: number[]): string => numbers.map((number) => number.toFixed(2)).join(' ');
    const shares = sharesOf(table, columns);
    Object.assign(table.attrs, {
      least: list(widths.map(({ least }) => least)),
      most: list(widths.map(({ most }) => most)),
      rows: String(groups.reduce((sum, group) => sum + childElements(group, 'tr').length, 0)),
      ...(shares && { shares: list(shares) }),
      ...(percentOf(table) && { share: String(percentOf(table)) }),
      ...(openSides(table) && { open: openSides(table) }),
    });
    table.children = [...childElements(table, 'caption'), ...groups];
  }
}
