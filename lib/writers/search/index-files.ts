/** The global function that each file of the index calls with its name and its content. Classic scripts load from `file://`. */
export const RECEIVER = 'hdocSearch';

export type Stemmer = (word: string) => string;

/** Files, each with what it starts at. */
export type Shards<First> = [first: First, file: string][];

/** The first file that a search loads. It names all the others, relative to itself. */
export interface Manifest {
  /** The URL of the site's root. */
  root: string;
  /** The length of each section, in words, as `packLength` writes it. */
  lengths: string;
  /** How many sections each page has. */
  pages: number[];
  words: Shards<string>;
  sections: Shards<number>;
  /** Apart from the sections, since only some of the hits show theirs. */
  texts: Shards<number>;
  /** For suggestions: by length, the file of the words that long, commonest first. */
  spellings: Record<number, string>;
  stemmers: string[];
  stopWords: string[];
}

/**
 * A word, its stems, and for each section that holds it: the section's number less that of the one before,
 * its weight there, a count, and that many positions, each less the one before.
 */
export type WordEntry = [key: string, stems: string[], postings: number[]];

export type SectionEntry = [url: string, title: string, path: string[]];

export type TextEntry = [summary: string, text: string];

/** A length as one printable character, on a logarithmic scale: ranking needs no more. */
export function packLength(words: number): string {
  return String.fromCharCode(40 + Math.min(50, Math.round(Math.log2(words + 1) * 3)));
}

export function unpackLength(lengths: string, section: number): number {
  return 2 ** ((lengths.charCodeAt(section) - 40) / 3) - 1;
}
