import {
  bareElement,
  child,
  childElements,
  type Element,
  isElement,
  type Node,
  setChildren,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { USUAL_PLACES } from '../../../book/xhtml/spans.js';
import type { Document } from '../document/document.js';
import { type Attrs, columnsOf, Grid, MOST_COLUMNS, whole } from '../source/grid.js';

const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, pc: 12, pi: 12, px: 0.75, em: 12 };

/** Proportional and fixed widths alike become percentages, since a page has no fixed width. */
function columnWidths(columns: Attrs[], count: number): Element[] {
  if (!columns.some((column) => column.colwidth)) return [];
  const parsed = Array.from(
    { length: count },
    (_, index) => /^\s*([\d.]*)\s*(\*|%|[a-z]*)/i.exec(columns[index]?.colwidth || '*') ?? [],
  );
  const isShare = (unit: string | undefined): boolean => unit === '*' || unit === '%';
  const amounts = parsed.map(
    ([, amount, unit = '']) => (Number(amount) || 1) * (isShare(unit) ? 1 : (POINTS[unit.toLowerCase()] ?? 1)),
  );
  const total = (shares: boolean): number =>
    amounts.reduce((sum, amount, index) => sum + (isShare(parsed[index]?.[2]) === shares ? amount : 0), 0);
  const [fixed, shares] = [total(false), total(true)];
  const rest = shares ? Math.max(432 - fixed, 108) : 0;
  return amounts.map((amount, index) => {
    const points = isShare(parsed[index]?.[2]) ? (amount / shares) * rest : amount;
    return bareElement('col', { [DATA.style]: `width: ${Math.round((points / (fixed + rest)) * 1000) / 10}%` });
  });
}

/** HTML's `bgcolor` may lack its `#`. */
const background = (colour: string): string => `background: ${colour.replace(/^(?=[\da-f]{6}$)/i, '#')}`;

/** Each property comes from the first source that has it. */
function cellStyle(sources: (Attrs | undefined)[]): string {
  let [align, valign, colsep, rowsep, colour]: (string | undefined)[] = [];
  for (const attrs of sources) {
    align ||= attrs?.align;
    valign ||= attrs?.valign;
    colsep ||= attrs?.colsep;
    rowsep ||= attrs?.rowsep;
    colour ||= attrs?.['dbhtml-bgcolor'] ?? attrs?.bgcolor;
  }
  if (!(align || valign || colsep || rowsep || colour)) return '';
  return [
    align && align !== 'left' && `text-align: ${align === 'char' ? 'right' : align}`,
    valign && valign !== 'top' && `vertical-align: ${valign}`,
    colsep === '0' && 'border-right-style: hidden',
    rowsep === '0' && 'border-bottom-style: hidden',
    colour && background(colour),
  ]
    .filter(Boolean)
    .join('; ');
}

/** Lays the entries of a `thead`, `tbody` or `tfoot` on the grid. Gives its width. */
function layOut(doc: Document, section: Element, group: Element, table: Element, shared: Attrs[]): number {
  const rows = childElements(section, 'row');
  const grid = new Grid(columnsOf(section, group, doc.book.warn), shared, group, rows.length);
  const { columns } = grid;
  const width = whole(group.attrs.cols, MOST_COLUMNS);
  rows.forEach((row, rowIndex) => {
    const cells: Node[] = [];
    let [at, fillers] = [0, 0];
    const advanceTo = (wanted: number): void => {
      for (; at < wanted; at++) {
        if (grid.isCovered(at, rowIndex)) continue;
        if (++fillers > USUAL_PLACES * row.children.length) doc.book.allowance.fill(1, row);
        const style = cellStyle([row.attrs, columns[at], group.attrs, table.attrs]);
        cells.push(
          bareElement('entry', { [DATA.header]: section.name === 'thead' && 'col', [DATA.style]: style || undefined }),
        );
      }
    };
    for (const entry of row.children) {
      if (!isElement(entry) || (entry.name !== 'entry' && entry.name !== 'entrytbl')) {
        cells.push(entry);
        continue;
      }
      const { attrs } = entry;
      const { at: start, across, down, span } = grid.place(entry, rowIndex, at);
      advanceTo(start);
      const style = cellStyle([attrs, span, row.attrs, columns[at], section.attrs, group.attrs, table.attrs]);
      const heads =
        at === 0 && table.attrs.rowheader === 'firstcol' ? 'row' : columns[at]?.rowheader === 'headers' && 'row';
      const header = section.name === 'thead' ? 'col' : heads;
      if (across > 1) attrs.colspan = `${across}`;
      if (down > 1) attrs.rowspan = `${down}`;
      if (style) attrs[DATA.style] = style;
      if (header) attrs[DATA.header] = header;
      at += across;
      cells.push(entry);
    }
    if (width > 0 && at > width)
      doc.book.warn(
        row,
        `this row has more cells than cols="${width}", counting spans; correct cols, the row, or a morerows above it`,
      );
    if (width <= 50) advanceTo(width);
    setChildren(row, cells);
  });
  return grid.width;
}

function tableStyle(doc: Document, { attrs }: Element): string {
  const width =
    attrs['dbhtml-table-width'] ?? attrs.width ?? (attrs.pgwide === '1' ? '100%' : doc.params['default.table.width']);
  const drawn: Record<string, string[]> = {
    none: [],
    void: [],
    top: ['top'],
    bottom: ['bottom'],
    topbot: ['top', 'bottom'],
    sides: ['left', 'right'],
  };
  const sides = Object.hasOwn(drawn, attrs.frame ?? '') ? drawn[attrs.frame as string] : undefined;
  const hidden = sides ? ['top', 'right', 'bottom', 'left'].filter((side) => !sides.includes(side)) : [];
  return [
    width && `width: ${/^\d+$/.test(width) ? `${width}px` : width}`,
    ...hidden.map((side) => `border-${side}-style: hidden`),
    attrs.bgcolor && background(attrs.bgcolor),
  ]
    .filter(Boolean)
    .join('; ');
}

/** Works out what CALS leaves implicit: each entry's spans, alignment and rules, the gaps in rows, and the widths. */
export function resolveTables(doc: Document): void {
  for (const group of doc.all('tgroup', 'entrytbl')) {
    const table = group.name === 'tgroup' ? (doc.parent(group) ?? group) : group;
    const sections = childElements(group).filter(({ name }) => /^t(head|body|foot)$/.test(name));
    const columns = columnsOf(group, group, doc.book.warn);
    const width = sections.reduce((most, section) => Math.max(most, layOut(doc, section, group, table, columns)), 0);
    const widths = columnWidths(columns, Math.max(width, whole(group.attrs.cols, 50)));
    doc.book.allowance.fill(widths.length - USUAL_PLACES * group.children.length, group);
    if (widths.length > 0) group.children.unshift(bareElement('colgroup', {}, widths));
    if (group !== table) group.attrs[DATA.style] = tableStyle(doc, table);
  }
  for (const table of doc.all('table', 'informaltable')) {
    if (!child(table, 'tgroup')) table.attrs[DATA.style] = tableStyle(doc, table);
  }
  for (const { attrs } of doc.all('thead', 'tbody', 'tfoot', 'tr')) if (attrs.style) attrs[DATA.style] = attrs.style;
  for (const cell of doc.all('td', 'th', 'col')) {
    const width = cell.name === 'col' && /%$/.test(cell.attrs.width ?? '') && `width: ${cell.attrs.width}`;
    const style = [cellStyle([cell.attrs, doc.parent(cell)?.attrs]), width, cell.attrs.style]
      .filter(Boolean)
      .join('; ');
    if (style) cell.attrs[DATA.style] = style;
  }
}
