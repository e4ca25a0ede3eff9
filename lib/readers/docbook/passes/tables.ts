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

type Attrs = Record<string, string>;

const MOST_COLUMNS = 999;
const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, pc: 12, pi: 12, px: 0.75, em: 12 };
const whole = (text: string | undefined, most: number): number =>
  text ? Math.max(0, Math.min(Number.parseInt(text, 10) || 0, most)) : 0;

/** The colspecs by column, from 0. A `colnum` that lies past the table's columns is not obeyed. */
function columnsOf(doc: Document, holder: Element, group: Element): Attrs[] {
  const specs = childElements(holder, 'colspec');
  const count = Math.max(whole(group.attrs.cols, MOST_COLUMNS), specs.length);
  const columns: Attrs[] = [];
  let next = 0;
  for (const spec of specs) {
    const wanted = whole(spec.attrs.colnum, Infinity);
    const isPast = wanted > (group.attrs.cols ? count : MOST_COLUMNS);
    if (isPast)
      doc.book.warn(
        spec,
        `colnum="${spec.attrs.colnum}" is past the last column, so the next one is taken; correct it or cols`,
      );
    next = (!isPast && wanted) || next + 1;
    columns[next - 1] = spec.attrs;
  }
  return columns;
}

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

/** Each property comes from the first source that has it. */
function cellStyle(sources: (Attrs | undefined)[]): string {
  let [align, valign, colsep, rowsep, colour]: (string | undefined)[] = [];
  for (const attrs of sources) {
    align ||= attrs?.align;
    valign ||= attrs?.valign;
    colsep ||= attrs?.colsep;
    rowsep ||= attrs?.rowsep;
    colour ||= attrs?.['dbhtml-bgcolor'];
  }
  if (!(align || valign || colsep || rowsep || colour)) return '';
  return [
    align && align !== 'left' && `text-align: ${align === 'char' ? 'right' : align}`,
    valign && valign !== 'top' && `vertical-align: ${valign}`,
    colsep === '0' && 'border-right-style: hidden',
    rowsep === '0' && 'border-bottom-style: hidden',
    colour && `background: ${colour}; color: #000`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Lays the entries of a `thead`, `tbody` or `tfoot` on the grid. Gives its width. */
function layOut(doc: Document, section: Element, group: Element, table: Element, shared: Attrs[]): number {
  const own = columnsOf(doc, section, group);
  const columns = own.length > 0 ? own : shared;
  const positions = new Map<string | undefined, number>();
  for (const list of [columns, shared])
    list.forEach(({ colname }, index) => {
      if (colname !== undefined && !positions.has(colname)) positions.set(colname, index);
    });
  const position = (name: string | undefined): number => positions.get(name) ?? -1;
  const spans = new Map(childElements(group, 'spanspec').map(({ attrs }) => [attrs.spanname, attrs]));
  const rows = childElements(section, 'row');
  const width = whole(group.attrs.cols, MOST_COLUMNS);
  /** For each column, the first row that no entry above covers. */
  const freeFrom: number[] = [];
  rows.forEach((row, rowIndex) => {
    const cells: Node[] = [];
    let [at, fillers] = [0, 0];
    const advanceTo = (wanted: number): void => {
      for (; at < wanted || (freeFrom[at] ?? 0) > rowIndex; at++) {
        if ((freeFrom[at] ?? 0) > rowIndex) continue;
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
      const span = spans.get(attrs.spanname);
      advanceTo(position(attrs.namest ?? span?.namest ?? attrs.colname));
      const across = Math.max(1, position(attrs.nameend ?? span?.nameend) - at + 1);
      const down = whole(attrs.morerows, rows.length - rowIndex - 1) + 1;
      const style = cellStyle([attrs, span, row.attrs, columns[at], section.attrs, group.attrs, table.attrs]);
      const heads =
        at === 0 && table.attrs.rowheader === 'firstcol' ? 'row' : columns[at]?.rowheader === 'headers' && 'row';
      const header = section.name === 'thead' ? 'col' : heads;
      if (across > 1) attrs.colspan = `${across}`;
      if (down > 1) attrs.rowspan = `${down}`;
      if (style) attrs[DATA.style] = style;
      if (header) attrs[DATA.header] = header;
      for (const end = at + across; at < end; at++) freeFrom[at] = rowIndex + down;
      cells.push(entry);
    }
    if (width <= 50) advanceTo(width);
    setChildren(row, cells);
  });
  return freeFrom.length;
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
  ]
    .filter(Boolean)
    .join('; ');
}

/** Works out what CALS leaves implicit: each entry's spans, alignment and rules, the gaps in rows, and the widths. */
export function resolveTables(doc: Document): void {
  for (const group of doc.all('tgroup', 'entrytbl')) {
    const table = group.name === 'tgroup' ? (doc.parent(group) ?? group) : group;
    const sections = childElements(group).filter(({ name }) => /^t(head|body|foot)$/.test(name));
    const columns = columnsOf(doc, group, group);
    const width = sections.reduce((most, section) => Math.max(most, layOut(doc, section, group, table, columns)), 0);
    const widths = columnWidths(columns, Math.max(width, whole(group.attrs.cols, 50)));
    doc.book.allowance.fill(widths.length - USUAL_PLACES * group.children.length, group);
    if (widths.length > 0) group.children.unshift(bareElement('colgroup', {}, widths));
    if (group !== table) group.attrs[DATA.style] = tableStyle(doc, table);
  }
  for (const table of doc.all('table', 'informaltable')) {
    if (!child(table, 'tgroup')) table.attrs[DATA.style] = tableStyle(doc, table);
  }
  for (const cell of doc.all('td', 'th', 'col')) {
    const width = cell.name === 'col' && /%$/.test(cell.attrs.width ?? '') && `width: ${cell.attrs.width}`;
    const style = [cellStyle([cell.attrs, doc.parent(cell)?.attrs]), width, cell.attrs.style]
      .filter(Boolean)
      .join('; ');
    if (style) cell.attrs[DATA.style] = style;
  }
}
