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
  /** The sides that have no rule. */
  open: string;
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
      const cell = { lines: cellLines(children, layout, font), format, top, left, across, open: attrs.open ?? '' };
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

/** Whether a rule stands before a column. In a table that runs leftwards, the cell before it hides its left side. */
const isParted = (cells: Grid[0], left: number): boolean =>
  !cells[left - 1] || (cells[left - 1] !== cells[left] && !/left|right/.test(cells[left - 1]?.open ?? ''));

/** The rule under a row: whole, or as a row of tbl's in which only some places have it. */
function ruleUnder(upper: Grid[0], lower: Grid[0] | undefined): Place[] | boolean {
  const ruled = upper.map((cell) => !cell?.open.includes('bottom'));
  if (!ruled.some((is, left) => is && (!upper[left] || upper[left] !== lower?.[left]))) return false;
  if (ruled.every(Boolean)) return true;
  return upper.map((cell, left): Place => {
    if (cell && cell === lower?.[left]) return left > cell.left ? { format: 's' } : { format: '^', text: '' };
    return { format: 'l', text: ruled[left] ? '_' : '\\&' };
  });
}

/** A table for tbl. */
export function tableLines(node: Element, layout: RoffLayout): string[] {
  const written = childElements(node, 'row').filter((row) => child(row, 'cell'));
  const grid = withoutIdleColumns(gridOf(written, layout));
  if (!grid[0]) return [];
  const columns = fitColumns(cellsIn(grid), grid[0].length, layout);
  const groups = grid.map((row, top) => rowsOf(row, top, columns, layout));
  const isPlain = 'plain' in node.attrs;
  const isBoxed = !isPlain && !node.attrs.open && !grid.at(-1)?.some((cell) => cell?.open.includes('bottom'));
  // allbox would rule off each line of a cell.
  const isAllBox = isBoxed && groups.every((rows) => rows.length === 1) && cellsIn(grid).every(({ open }) => !open);
  const rulesItself = !isPlain && !isAllBox;
  const draws = (side: string): boolean => rulesItself && !isBoxed && !node.attrs.open?.includes(side);
  const formats: string[] = [];
  const data = draws('top') ? ['_'] : [];
  const add = (row: Place[], cells: Grid[0]): void => {
    const keys = row.map(({ format }, left) => {
      const hasBar = left === 0 ? draws('left') : rulesItself && format !== 's' && isParted(cells, left);
      return hasBar ? `| ${format}` : format;
    });
    formats.push([...keys, ...(draws('right') ? ['|'] : [])].join(' '));
    data.push(
      row
        .flatMap(({ text }) => text ?? [])
        .join('\t')
        .replace(/(?<!\t)\t+$/, ''),
    );
  };
  for (const [top, cells] of grid.entries()) {
    for (const row of groups[top] as Place[][]) add(row, cells);
    const rule = (top + 1 < grid.length ? rulesItself : draws('bottom')) && ruleUnder(cells, grid[top + 1]);
    if (rule === true) data.push('_');
    else if (rule) add(rule, cells);
  }
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  // Without nokeep, groff breaks a terminal's endless page at a table that has no box.
  const option = isAllBox ? 'allbox' : isBoxed ? 'box' : 'nokeep';
  // Nor can it carry a bar over the place where that page would end, so the page is made long enough.
  const hasLooseBars = !isBoxed && formats.some((format) => format.includes('|'));
  const room = hasLooseBars ? [`.if n .ne ${data.join(' ').split(/\s|\\:/).length + 2}`] : [];
  // A last rule takes the place of the blank line before what follows.
  const endsInRule = isBoxed || data.at(-1) === '_';
  return [...room, '.TS', `${option};`, `${formats.join('\n')}.`, ...data, '.TE', ...(endsInRule ? ['.sp'] : [])];
}
