import type { Place } from '../../../base/diagnostics.js';
import { isRightToLeft } from '../../../base/language.js';
import { child, childElements, type Element, element, find, findAll, textOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { paddedPlaces } from '../../../book/xhtml/spans.js';
import { CHARACTER } from '../design/columns.js';
import { functionsWithout } from '../typst/template.js';
import { keepNumbersWhole } from './numbers.js';
import { type Print, styleOf } from './print.js';
import { openRules, type Slot } from './table-rules.js';
import { LANDSCAPE } from './wide-blocks.js';
import { fixed, INDENTS, KINDS, type Widths, widthsOf } from './widths.js';

/** What a cell's padding takes, in em. */
const PADDING = 1.1;
/** The width of a character in `design.columns`, in em of a table's text. */
const TABLE_CHARACTER = CHARACTER / 0.94;
/** Text that has to shrink further is hard to read. */
const LEGIBLE = 0.6;

/** Where a table stands. Its room is counted as the design's is. */
interface Setting {
  columns: number;
  rows: number;
  isLandscape: boolean;
  isWide: boolean;
  isLeftwards: boolean;
  isInCell: boolean;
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

/** Gives each cell its place, and shortens the spans that would overlap or leave their group. Gives what fills the rows. */
function layOut(rows: Element[], top: number, slots: Slot[]): (columns: number) => void {
  /** For each column, the first row that it is free in. */
  const freeFrom: number[] = [];
  const taken = rows.map((row, y) => {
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
      slots.push({ cell, x, y: top + y, across, down });
      for (; across > 0; across--) freeFrom[x++] = y + down;
    }
    return freeFrom.map((free) => free > y);
  });
  return (columns) => {
    for (const [y, row] of rows.entries())
      for (let x = 0; x < columns; x++) {
        if (taken[y]?.[x]) continue;
        const cell = element('td');
        row.children.push(cell);
        slots.push({ cell, x, y: top + y, across: 1, down: 1 });
      }
  };
}

function columnWidths(slots: Slot[], columns: number, measure: (cell: Element) => Widths): Widths[] {
  const widths = Array.from({ length: columns }, () => fixed(PADDING + 0.6));
  for (const { cell, x, across } of slots.toSorted((a, b) => a.across - b.across)) {
    const own = measure(cell);
    const spanned = widths.slice(x, x + across);
    for (const kind of KINDS) {
      const had = spanned.reduce((sum, width) => sum + width[kind], 0);
      for (const width of spanned) width[kind] *= Math.max(1, (own[kind] + PADDING) / had);
    }
  }
  return widths.map(({ firm, words, least, most }) => ({
    firm,
    words: Math.max(firm, words),
    least: Math.max(firm, words, least),
    most: Math.max(firm, words, least, most),
  }));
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

/** About how many lines a row has. */
function heightOf(row: Element, columns: number, setting: Setting): number {
  return childElements(row).reduce((most, cell) => {
    const isTall = find(cell, ({ name, attrs }) => /^(picture|table|pre)$/.test(name) || attrs.rowspan);
    const blocks = findAll(cell, ({ name }) => /^(p|li|dt|br|div)$/.test(name)).length;
    const turned = find(cell, ({ attrs }) => DATA.hdocTurned in attrs);
    const { length } = textOf(cell);
    const lines = turned
      ? Math.min(length * 0.5, Number(turned.attrs.length)) / 1.3
      : (length * columns) / setting.columns + 1.5 * blocks + 1;
    return Math.max(most, isTall && !isTall.attrs.rowspan ? Infinity : lines);
  }, 0);
}

/** Only a row that is sure to be far shorter than a page is kept whole, or repeated. */
function markRows(group: Element, columns: number, setting: Setting): void {
  const rows = childElements(group, 'tr');
  const heights = rows.map((row) => heightOf(row, columns, setting));
  const isHead = group.name === 'thead';
  if (isHead && heights.reduce((sum, one) => sum + one) < setting.rows / 3) group.attrs.repeat = 'yes';
  for (const [y, row] of rows.entries()) {
    const cell = childElements(row).find(({ attrs }) => !attrs.rowspan);
    if (cell && (heights[y] as number) < setting.rows / 3) cell.attrs.whole = 'yes';
    if (isHead) for (const one of childElements(row)) one.name = 'th';
  }
}

function settingIn(node: Element, outer: Setting, { design }: Print): Setting {
  const { name, attrs } = node;
  if (name === LANDSCAPE) {
    const { width, height, margins, fontSize } = design;
    const columns = (height - margins.inner - margins.outer) / (fontSize * CHARACTER);
    return { ...outer, columns, rows: (width - margins.top - margins.bottom) / (fontSize * 1.3), isLandscape: true };
  }
  const isWide = attrs[DATA.hdocWide] === 'yes';
  if (!(name in INDENTS || attrs.dir || isWide)) return outer;
  return {
    ...outer,
    columns: outer.columns - (INDENTS[name] ?? 0) / CHARACTER,
    isWide: outer.isWide || isWide,
    isLeftwards: attrs.dir ? attrs.dir === 'rtl' : outer.isLeftwards,
  };
}

function checkLegible({ book, design }: Print, place: Place, { firm, words }: Widths, setting: Setting): void {
  // To hyphenate saves a part of the room that words need.
  const needs = Math.max(firm, words * 0.75);
  if (setting.isInCell || needs * LEGIBLE <= setting.columns * TABLE_CHARACTER) return;
  const turn = setting.isLandscape || design.width > design.height ? '' : 'turn its page with orient="land", ';
  book.warn(place, `this table has so many columns that its text is very small; ${turn}split it, or give wider paper`);
}

/** Makes each table a full grid, and tells it how wide its columns must and could be. */
export function layOutTables(print: Print): void {
  const { body, book, design } = print;
  const known = new Map<Element, Widths>();
  const takesFloors = !functionsWithout(book, 'firm').has('data-table');
  const layOutTable = (table: Element, setting: Setting, place: Place): void => {
    const groups = groupsOf(table);
    const slots: Slot[] = [];
    book.allowance.fill(paddedPlaces(groups.flatMap((group) => childElements(group, 'tr'))), table);
    let rows = 0;
    const fills = groups.map((group) => {
      const own = childElements(group, 'tr');
      rows += own.length;
      return layOut(own, rows - own.length, slots);
    });
    const columns = slots.reduce((most, { x, across }) => Math.max(most, x + across), 1);
    for (const { cell } of slots) keepNumbersWhole(cell);
    const widths = columnWidths(slots, columns, (cell) => widthsOf(cell, known, design.fontSize));
    const total = fixed(0);
    for (const width of widths) for (const kind of KINDS) total[kind] += width[kind];
    known.set(table, total);
    checkLegible(print, place, total, setting);
    for (const fill of fills) fill(columns);
    for (const group of groups) markRows(group, columns, setting);
    openRules(table, slots, setting.isLeftwards);

    const list = (numbers: number[]): string => numbers.map((number) => number.toFixed(2)).join(' ');
    for (const kind of takesFloors ? KINDS : (['least', 'most'] as const))
      table.attrs[kind] = list(widths.map((width) => width[kind]));
    const shares = sharesOf(table, columns);
    const share = percentOf(table) || (setting.isWide && !setting.isInCell ? 100 : 0);
    Object.assign(
      table.attrs,
      { rows: String(rows) },
      shares && { shares: list(shares) },
      share > 0 && { share: String(share) },
    );
    table.children = [...childElements(table, 'caption'), ...groups];
  };
  // Inner tables first, since they count in the width of their cells.
  const visit = (node: Element, outer: Setting, around: Place): void => {
    const place = node.line ? node : around;
    const setting = settingIn(node, outer, print);
    for (const item of childElements(node))
      visit(item, node.name === 'table' ? { ...setting, isInCell: true } : setting, place);
    if (node.name === 'table') layOutTable(node, setting, place);
  };
  const { columns, rows } = design;
  const isLeftwards = isRightToLeft(book.facts.lang);
  visit(body, { columns, rows, isLandscape: false, isWide: false, isLeftwards, isInCell: false }, book.place);
}
