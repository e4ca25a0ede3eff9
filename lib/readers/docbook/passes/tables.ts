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
import {
  addStyle,
  frameOf,
  hideRules,
  isYes,
  type RuledCell,
  ruleHtmlTable,
  sectionsOf,
  withoutFrame,
} from './table-rules.js';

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

type Sources = (Attrs | undefined)[];

/** A property comes from the first source that has it. */
const inherited = (sources: Sources, name: string): string | undefined =>
  sources.find((attrs) => attrs?.[name])?.[name];

function cellStyle(sources: Sources): (string | false | undefined)[] {
  const [align, valign] = [inherited(sources, 'align'), inherited(sources, 'valign')];
  const coloured = sources.find((attrs) => attrs?.['dbhtml-bgcolor'] ?? attrs?.bgcolor);
  const colour = coloured?.['dbhtml-bgcolor'] ?? coloured?.bgcolor;
  return [
    align && align !== 'left' && `text-align: ${align === 'char' ? 'right' : align}`,
    valign && valign !== 'top' && `vertical-align: ${valign}`,
    colour && background(colour),
  ];
}

/** A group and those around it, up to their table. */
function holdersOf(doc: Document, node: Element): Attrs[] {
  const isHolder = ({ name }: Element): boolean => /^(entrytbl|tgroup|table|informaltable)$/.test(name);
  const holder = !node.name.endsWith('table') && doc.above(node, isHolder);
  return [node.attrs, ...(holder ? holdersOf(doc, holder) : [])];
}

/** The entries of a `tgroup` or an `entrytbl`, as its sections are laid on the grid one under the other. */
class Group {
  readonly cells: RuledCell[] = [];
  readonly columns: Attrs[];
  readonly #outer: Attrs[];
  width = 0;
  height = 0;

  constructor(
    readonly doc: Document,
    readonly group: Element,
    readonly table: Element,
  ) {
    this.#outer = holdersOf(doc, group);
    this.columns = columnsOf(group, group, doc.book.warn);
    for (const section of sectionsOf(group)) this.#layOut(section);
  }

  #add(cell: Element, own: Sources, end: number, bottom: number): void {
    addStyle(cell, ...cellStyle([...own, this.group.attrs, this.table.attrs]));
    const sources = [...own, ...this.#outer];
    const isRuled = (name: string): boolean => isYes(inherited(sources, name) ?? '1');
    this.cells.push({ cell, end, bottom: this.height + bottom, colsep: isRuled('colsep'), rowsep: isRuled('rowsep') });
    this.width = Math.max(this.width, end);
  }

  #layOut(section: Element): void {
    const { doc, group, table } = this;
    const rows = childElements(section, 'row');
    const grid = new Grid(columnsOf(section, group, doc.book.warn), this.columns, group, rows.length);
    const { columns } = grid;
    const width = whole(group.attrs.cols, MOST_COLUMNS);
    rows.forEach((row, rowIndex) => {
      const cells: Node[] = [];
      let [at, fillers] = [0, 0];
      // Turned heads start from one line, over their columns.
      const hasTurned = section.name === 'thead' && childElements(row).some(({ attrs }) => isYes(attrs.rotate));
      const usual = hasTurned ? { valign: 'bottom' } : undefined;
      const advanceTo = (wanted: number): void => {
        for (; at < wanted; at++) {
          if (grid.isCovered(at, rowIndex)) continue;
          if (++fillers > USUAL_PLACES * row.children.length) doc.book.allowance.fill(1, row);
          const filler = bareElement('entry', { [DATA.header]: section.name === 'thead' && 'col' });
          this.#add(filler, [row.attrs, columns[at]], at + 1, rowIndex + 1);
          cells.push(filler);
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
        this.#add(entry, [attrs, row.attrs, span, columns[at], section.attrs, usual], at + across, rowIndex + down);
        const heads =
          at === 0 && table.attrs.rowheader === 'firstcol' ? 'row' : columns[at]?.rowheader === 'headers' && 'row';
        const header = section.name === 'thead' ? 'col' : heads;
        if (across > 1) attrs.colspan = `${across}`;
        if (down > 1) attrs.rowspan = `${down}`;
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
    this.height += rows.length;
  }
}

/** `isFull` makes it as wide as the line, unless it has a width of its own. */
function styleTable(doc: Document, node: Element, { attrs }: Element, frame: string[], isFull = false): void {
  const usual = isYes(attrs.pgwide) ? '100%' : doc.params['default.table.width'] || (isFull && '100%');
  const width = attrs['dbhtml-table-width'] ?? attrs.width ?? usual;
  addStyle(
    node,
    width && `width: ${/^\d+$/.test(width) ? `${width}px` : width}`,
    ...withoutFrame(frame),
    attrs.bgcolor && background(attrs.bgcolor),
  );
}

/** The groups of a table share its frame, and between two of them is the rule under the upper one's last row. */
function resolveGroup(doc: Document, group: Element, table: Element, isFirst: boolean, isLast: boolean): void {
  const laid = new Group(doc, group, table);
  hideRules(doc, group, laid.cells, laid.width, isLast ? laid.height : Infinity);
  const widths = columnWidths(laid.columns, Math.max(laid.width, whole(group.attrs.cols, 50)));
  doc.book.allowance.fill(widths.length - USUAL_PLACES * group.children.length, group);
  if (widths.length > 0) group.children.unshift(bareElement('colgroup', {}, widths));
  if (group === table) return;
  // A layer may put a frame of its own in the place of the table's `figure`.
  for (const name of ['orient', 'pgwide']) if (doc.layer && table.attrs[name]) group.attrs[name] = table.attrs[name];
  const frame = frameOf(doc, table).filter((side) => isFirst || side !== 'top');
  styleTable(doc, group, table, isLast ? frame : [...frame, 'bottom'], !(isFirst && isLast));
}

/** Works out what CALS leaves implicit: each entry's spans, alignment and rules, the gaps in rows, and the widths. */
export function resolveTables(doc: Document): void {
  for (const table of new Set(doc.all('tgroup').map((group) => doc.parent(group) ?? group))) {
    const groups = table.name === 'tgroup' ? [table] : childElements(table, 'tgroup');
    for (const [index, group] of groups.entries())
      resolveGroup(doc, group, table, index === 0, index === groups.length - 1);
  }
  for (const group of doc.all('entrytbl')) resolveGroup(doc, group, group, true, true);
  for (const { attrs } of doc.all('thead', 'tbody', 'tfoot', 'tr')) if (attrs.style) attrs[DATA.style] = attrs.style;
  for (const cell of doc.all('td', 'th', 'col')) {
    const width = cell.name === 'col' && /%$/.test(cell.attrs.width ?? '') && `width: ${cell.attrs.width}`;
    addStyle(cell, ...cellStyle([cell.attrs, doc.parent(cell)?.attrs]), width, cell.attrs.style);
  }
  for (const table of doc.all('table', 'informaltable')) {
    if (child(table, 'tgroup')) continue;
    styleTable(doc, table, table, frameOf(doc, table));
    ruleHtmlTable(doc, table);
  }
}
