import type { RoffLayout } from './layout.js';
import { roffWidth, widestPiece } from './words.js';

/** What tbl puts between two columns. */
export const GUTTER = 3;
/** A word with no good place to break may be cut at this width. */
const LONGEST_PIECE = 30;

export interface Column {
  width: number;
  /** Whether its text is wrapped, and so would gain from a wider terminal. */
  expands: boolean;
}

/** The widths at which a column breaks its words, keeps them whole, and wraps nothing. */
type Needs = [least: number, whole: number, full: number];

function needsOf(lines: string[], layout: RoffLayout): Needs {
  const text = lines.join(' ');
  return [
    Math.min(LONGEST_PIECE, widestPiece(text, { ...layout, room: 0 })),
    widestPiece(text, { ...layout, room: Infinity }),
    lines.reduce((most, line) => Math.max(most, roffWidth(line)), 0),
  ];
}

/** Shares out the room. tbl would give each column the same narrow share, whatever is in it. */
export function fitColumns(
  cells: { lines: string[]; left: number; across: number }[],
  count: number,
  layout: RoffLayout,
): Column[] {
  const needs = Array.from({ length: count }, (): Needs => [1, 1, 1]);
  for (const { lines, left, across } of cells) {
    const shares = needsOf(lines, layout).map((need) => Math.ceil((need + GUTTER) / across) - GUTTER);
    for (let index = left; index < left + across; index++)
      needs[index] = (needs[index] as Needs).map((need, kind) => Math.max(need, shares[kind] as number)) as Needs;
  }
  const fits = (widths: number[]): boolean => widths.reduce((sum, width) => sum + width + GUTTER, 0) <= layout.room;
  const keepsWords = fits(needs.map(([, whole]) => whole));
  // In a table that is too wide anyway, only the longest words are broken.
  const canFit = fits(needs.map(([least]) => least));
  const ranges = needs.map(([least, whole, full]): [number, number] =>
    keepsWords ? [whole, full] : [canFit ? least : Math.min(whole, LONGEST_PIECE), whole],
  );
  // The columns widen together until the room is used up, each from its lower bound to its upper one.
  const widthsAt = (level: number): number[] => ranges.map(([low, high]) => Math.max(low, Math.min(high, level)));
  let level = 0;
  while (level < layout.room && fits(widthsAt(level + 1))) level++;
  return widthsAt(level).map((width, index) => ({
    width,
    expands: width === level && width < (needs[index] as Needs)[2],
  }));
}
