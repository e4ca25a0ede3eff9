import { isRightToLeft } from '../../../base/language.js';
import { childElements, type Element } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { Grid, whole } from '../source/grid.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

/** The sides that each value of `frame` draws: those of CALS, and then those of HTML. */
const FRAMES = new Map(
  Object.entries({
    all: SIDES,
    none: [],
    top: ['top'],
    bottom: ['bottom'],
    topbot: ['top', 'bottom'],
    sides: ['left', 'right'],
    box: SIDES,
    border: SIDES,
    void: [],
    above: ['top'],
    below: ['bottom'],
    hsides: ['top', 'bottom'],
    vsides: ['left', 'right'],
    lhs: ['left'],
    rhs: ['right'],
  }),
);

/** A cell, and whether its author wants a rule after it and under it. `end` and `bottom` are the column and row past it. */
export interface RuledCell {
  cell: Element;
  end: number;
  bottom: number;
  colsep: boolean;
  rowsep: boolean;
}

/** To CALS any number but 0 is yes. */
export const isYes = (value: string | undefined): boolean => !/^\s*(0*|no|false)\s*$/.test(value ?? '');

/** Adds declarations before those that an element has, which may be the author's. */
export function addStyle({ attrs }: Element, ...declarations: (string | false | undefined)[]): void {
  const style = [...declarations, attrs[DATA.style]].filter(Boolean).join('; ');
  if (style) attrs[DATA.style] = style;
}

const hidden = (side: string): string => `border-${side}-style: hidden`;

/** The head, the bodies and the foot, in the order that they are shown in. */
export const sectionsOf = (holder: Element): Element[] =>
  ['thead', 'tbody', 'tfoot'].flatMap((name) => childElements(holder, name));

/** The sides of a table that its frame is drawn on. */
export function frameOf(doc: Document, table: Element): string[] {
  const { frame, border } = table.attrs;
  const sides = FRAMES.get(
    frame?.trim() || (border ? (isYes(border) ? 'box' : 'void') : doc.params['default.table.frame']),
  );
  if (!sides)
    doc.book.warn(
      table,
      `frame="${frame}" is not known, so all sides are drawn; give all, none, top, bottom, topbot or sides`,
    );
  return sides ?? SIDES;
}

export const withoutFrame = (drawn: string[]): string[] => SIDES.filter((side) => !drawn.includes(side)).map(hidden);

/** Hides the rules that are off. Those after column `width` and under row `height` are the frame's, and are left to it. */
export function hideRules(doc: Document, table: Element, cells: RuledCell[], width: number, height: number): void {
  if (cells.every(({ colsep, rowsep }) => colsep && rowsep)) return;
  const says = ({ attrs }: Element): unknown => attrs.dir || attrs.lang;
  const holder = says(table) ? table : doc.above(table, says);
  const { dir } = holder?.attrs ?? {};
  const isLeftwards = dir ? /^r/.test(dir) : isRightToLeft(doc.foreignLanguage(table) ?? doc.book.facts.lang);
  for (const { cell, end, bottom, colsep, rowsep } of cells)
    addStyle(
      cell,
      !colsep && end < width && hidden(isLeftwards ? 'left' : 'right'),
      !rowsep && bottom < height && hidden('bottom'),
    );
}

/** The columns at which a `colgroup` ends. */
function groupEnds(table: Element): Set<number> {
  const spanOf = ({ attrs }: Element): number => whole(attrs.span, Infinity) || 1;
  let end = 0;
  return new Set(
    childElements(table, 'colgroup').map((group) => {
      end += childElements(group, 'col').reduce((sum, col) => sum + spanOf(col), 0) || spanOf(group);
      return end;
    }),
  );
}

/** Follows the `rules` of an HTML table, or what its `border` or `frame` implies. One that says nothing has them all. */
export function ruleHtmlTable(doc: Document, table: Element): void {
  const { border, frame } = table.attrs;
  const rules = table.attrs.rules?.trim() || ((border ? isYes(border) : !frame || frame === 'all') ? 'all' : 'none');
  if (!/^(none|groups|rows|cols)$/.test(rules)) {
    if (rules !== 'all')
      doc.book.warn(table, `rules="${rules}" is not known, so all are drawn; give all, none, groups, rows or cols`);
    return;
  }
  const ends = groupEnds(table);
  const cells: RuledCell[] = [];
  let [width, height] = [0, 0];
  const groups = [childElements(table, 'thead'), [table], childElements(table, 'tbody'), childElements(table, 'tfoot')];
  for (const rows of groups.flat().map((section) => childElements(section, 'tr'))) {
    const grid = new Grid([], [], table, rows.length);
    for (const [top, row] of rows.entries()) {
      let end = 0;
      for (const cell of childElements(row).filter(({ name }) => name === 'td' || name === 'th')) {
        const { at, across, down } = grid.place(cell, top, end);
        end = at + across;
        const colsep = rules === 'cols' || (rules === 'groups' && ends.has(end));
        const rowsep = rules === 'rows' || (rules === 'groups' && top + down === rows.length);
        cells.push({ cell, end, bottom: height + top + down, colsep, rowsep });
      }
    }
    [width, height] = [Math.max(width, grid.width), height + rows.length];
  }
  hideRules(doc, table, cells, width, height);
}
