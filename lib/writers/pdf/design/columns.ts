/** The kinds of page that DocBook XSL gives columns of their own. */
export const PAGE_KINDS = ['titlepage', 'lot', 'front', 'body', 'back', 'index'] as const;
export type PageKind = (typeof PAGE_KINDS)[number];

export interface Columns {
  count: number;
  /** In em. */
  gap: number;
  /** Whether the user gave the count. */
  isAsked: boolean;
}

export const USUAL_GAP = 1.6;

/** The width of a character of code, in em. */
export const CHARACTER = 0.48;

/** About how many characters of code fill a column, from those that fill the page's line. */
export const charactersIn = (line: number, { count, gap }: Omit<Columns, 'isAsked'>): number =>
  Math.floor((line - (gap / CHARACTER) * (count - 1)) / count);
