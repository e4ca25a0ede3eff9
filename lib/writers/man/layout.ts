import type { Parameters } from '../../readers/docbook/parameters/parameters.js';

/** The columns that `man` fills on a terminal of 80. */
export const LINE_WIDTH = 78;
/** The man macros' own indent: of a section's text, and under a tag. */
export const STANDARD_INDENT = 7;
const LEAST_ROOM = 20;

/** What it takes to set some text at one place in a page. */
export interface RoffLayout {
  params: Parameters;
  lang: string;
  /** The columns between the margins here, on a terminal of 80. */
  room: number;
  /** The document's text as roff. */
  spell(text: string): string;
  /** Counts the cells that are made up to fill a table. */
  fill(places: number): void;
}

export function narrowed(layout: RoffLayout, indent: number): RoffLayout {
  return { ...layout, room: Math.max(LEAST_ROOM, layout.room - indent) };
}
