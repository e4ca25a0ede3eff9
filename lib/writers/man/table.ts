import { child, childElements, type Element } from '../../base/xml/tree.js';
import { USUAL_PLACES } from '../../book/xhtml/spans.js';
import { cellLines } from './cells.js';
import { type Column, fitColumns, GUTTER } from './columns.js';
import { roffWords, sourceLines } from './inline.js';
import type { RoffLayout } from './layout.js';

interface Cell {
  lines: string[];
  /** tbl's letters for its alignment and font. */
  format: string;
  top: number;
  left: number;
  across: number;
}

/** A place in one of tbl's rows. It has no text when the cell to its left, or the one above, covers it. */
interface Place {
  format: string;
  text?: string;
}

/** For each place in each row, the cell that covers it. */
type Grid = (Cell | undefined)[][];

function gridOf(rows: Element[], layout: RoffLayout): Grid {
  const grid = rows.map((): (Cell | undefined)[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const { attrs, children } of childElements(row, 'cell')) {
      while (grid[top]?.[left]) left++;
      const font = ('header' in attrs && layout.params['man.font.table.headings']) || 'R';
      const format = (/^[cr]/.exec(attrs.align ?? '')?.[0] ?? 'l') + font.toLowerCase().replace('r', '');
      const across = Number(attrs.columns) || 1;
      const cell = { lines: cellLines(children, layout, font), format, top, left, across };
      for (const places of grid.slice(top, top + (Number(attrs.rows) || 1)))
        for (let index = left; index < left + across; index++) places[index] = cell;
    }
  });
  return grid;
}

const cellsIn = (grid: Grid): Cell[] => [...new Set(grid.flat())].filter((cell) => cell !== undefined);

/** A column in which no cell starts could be given no width, so it joins the one before. */
function withoutIdleColumns(grid: Grid): Grid {
  const cells = cellsIn(grid);
  const starts = [...new Set(cells.map(({ left }) => left))].sort((a, b) => a - b);
  const renumbered = new Map(starts.map((left, index) => [left, index]));
  const kept = grid.map((row) => starts.map((left) => row[left]));
  for (const cell of cells) {
    const covered = Array.from({ length: cell.across }, (_, offset) => cell.left + offset);
    cell.across = covered.filter((left) => renumbered.has(left)).length;
    cell.left = renumbered.get(cell.left) as number;
  }
  return kept;
}

/** One line of a cell, which stands at the top when it spans the rows of its neighbours' further lines. */
function placeOf(cell: Cell, line: number, isShort: boolean, columns: Column[], layout: RoffLayout): Place {
  const own = columns.slice(cell.left, cell.left + cell.across);
  const room = own.reduce((sum, { width }) => sum + width + GUTTER, -GUTTER);
  const [{ width, expands }] = own as [Column];
  // With z a cell widens no column. mandoc 1.14.6 may never finish a table in which one that spans columns does.
  const size = `${expands ? 'x' : `w(${width}n)`}${cell.across > 1 ? 'z' : ''}`;
  const lines = sourceLines(roffWords(cell.lines[line] ?? '', { ...layout, room }));
  return {
    format: `${cell.format}${isShort ? 't' : ''}${size}`,
    text: lines.length ? ['T{', ...lines, 'T}'].join('\n') : '\\&',
  };
}

/** A row of ours is as many of tbl's as its longest cell has lines. */
function rowsOf(cells: (Cell | undefined)[], top: number, columns: Column[], layout: RoffLayout): Place[][] {
  const heightOf = (cell: Cell | undefined): number => (cell?.top === top ? Math.max(1, cell.lines.length) : 0);
  const height = cells.reduce((most, cell) => Math.max(most, heightOf(cell)), 1);
  layout.fill((height - 1) * Math.max(0, columns.length - 2 * USUAL_PLACES));
  return Array.from({ length: height }, (_, line) =>
    columns.map((_, left): Place => {
      const cell = cells[left];
      if (!cell) return { format: 'l', text: '' };
      if (left > cell.left) return { format: 's' };
      if (line >= heightOf(cell)) return { format: '^', text: '' };
      return placeOf(cell, line, line === heightOf(cell) - 1 && line < height - 1, columns, layout);
    }),
  );
}

/** A table for tbl. */
export function tableLines(node: Element, layout: RoffLayout): string[] {
  const written = childElements(node, 'row').filter((row) => child(row, 'cell'));
  const grid = withoutIdleColumns(gridOf(written, layout));
  if (!grid[0]) return [];
  const columns = fitColumns(cellsIn(grid), grid[0].length, layout);
  const groups = grid.map((row, top) => rowsOf(row, top, columns, layout));
  const isPlain = 'plain' in node.attrs;
  // allbox would rule off each line of a cell.
  const rulesItself = !isPlain && groups.some((rows) => rows.length > 1);
  const formats = groups
    .flat()
    .map((row) =>
      row.map(({ format }, left) => (rulesItself && left > 0 && format !== 's' ? `| ${format}` : format)).join(' '),
    );
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  const data = groups.flatMap((rows, top) => [
    ...(rulesItself && top > 0 ? ['_'] : []),
    ...rows.map((row) =>
      row
        .flatMap(({ text }) => text ?? [])
        .join('\t')
        .replace(/(?<!\t)\t+$/, ''),
    ),
  ]);
  // Without nokeep, groff breaks a terminal's endless page at a table that has no box.
  const option = isPlain ? 'nokeep' : rulesItself ? 'box' : 'allbox';
  // A box's last rule takes the place of the blank line before what follows.
  return ['.TS', `${option};`, `${formats.join('\n')}.`, ...data, '.TE', ...(isPlain ? [] : ['.sp'])];
}
