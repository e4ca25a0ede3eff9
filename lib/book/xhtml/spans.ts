import { childElements, type Element } from '../../base/xml/tree.js';

/** So many places for each of the author's cells are what real tables have, and are not counted against the limit. */
export const USUAL_PLACES = 4;

/** The places of the grid that each row's cells cover, their own and those from the rows above. */
function widths(rows: Element[]): number[] {
  const changes: number[] = Array(rows.length + 1).fill(0);
  let width = 0;
  return rows.map((row, top) => {
    for (const { attrs } of childElements(row)) {
      const across = Number(attrs.colspan) || 1;
      width += across;
      (changes[Math.min(rows.length, top + (Number(attrs.rowspan) || 1))] as number) += across;
    }
    width -= changes[top] as number;
    return width;
  });
}

const beyondUsual = (places: number, rows: Element[]): number =>
  rows.reduce((rest, row) => rest - USUAL_PLACES * row.children.length, places);

/** How many empty cells it takes to write a table without its spans. */
export function spannedPlaces(rows: Element[]): number {
  return beyondUsual(
    widths(rows).reduce((sum, width) => sum + width, 0),
    rows,
  );
}

/** The same when every row must be as long as the longest. */
export function paddedPlaces(rows: Element[]): number {
  return beyondUsual(rows.length * widths(rows).reduce((most, width) => Math.max(most, width), 0), rows);
}
