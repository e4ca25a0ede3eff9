/** The global function that each file of the index calls with its name and its content. Classic scripts load from `file://`. */
export const RECEIVER = 'hdocSearch';

/**
 * The one file whose name never changes, so that pages need not. It holds the name of the manifest. Its number goes up
 * with the format, so that the script of an earlier release finds no index, and not one that it would misread.
 */
export const ENTRY = 'entry-2.js';

export type Stemmer = (word: string) => string;

/** Files, each with what it starts at. */
export type Shards<First> = [first: First, file: string][];

/** It names all the other files, relative to itself. */
export interface Manifest {
  /** The URL of the site's root. */
  root: string;
  /** The length of each section, in words, and whether it starts a page, as `packLength` writes those. */
  lengths: string;
  words: Shards<string>;
  /** In a large index, each of these files only lists others, which start so many sections after it. */
  sections: Shards<number>;
  isLarge: boolean;
  /** For suggestions: by length, the files of the words that long, commonest first. `spellingFiles` says which has a word. */
  spellings: Record<number, string[]>;
  stemmers: string[];
  stopWords: string[];
}

/** The files that say where a common word stands, each with its first page and its length. */
export type PostingFiles = [first: number, file: string, size: number][];

/**
 * A word, its stems, where it stands as `readPostings` reads that,
 * and the places at which it can be cut into two other words of the index.
 */
export type WordEntry = [key: string, stems: string[], postings: string | PostingFiles, cuts?: number[]];

/** Which of so many files of spellings have a word. A slip leaves its first letter or its last, so it is filed by both. */
export const spellingFiles = (key: string, count: number): number[] => [
  ...new Set([0, key.length - 1].map((at) => key.charCodeAt(at) % count)),
];

/** What the words with a stem start with, as a rule. One that does not is filed under its stem as well. */
export const rootOf = (stem: string): string => (stem.length > 3 ? stem.slice(0, -1) : stem);

/** The fewest letters in a word that is cut from another. */
export const SHORTEST_PART = 3;

/**
 * `path` leads down to the section's page. `start` is the position of the first word of `text`, which follows those
 * of the title. A long text goes on in files of its own, each given with the position of its first word.
 */
export type SectionEntry = [
  url: string,
  title: string,
  path: string[],
  summary: string,
  start: number,
  text: string,
  more?: Shards<number>,
];

const FIRST_CODE = 35;
const LONGEST_STEP = 50;

/** A length as one character, on a logarithmic scale: ranking needs no more. Its code is odd at the start of a page. */
export function packLength(words: number, startsPage: boolean): string {
  const step = Math.min(LONGEST_STEP, Math.round(Math.log2(words + 1) * 3));
  return String.fromCharCode(FIRST_CODE + 2 * step + Number(!startsPage));
}

export function unpackLength(character: string): [words: number, startsPage: boolean] {
  const code = character.charCodeAt(0) - FIRST_CODE;
  return [2 ** ((code >> 1) / 3) - 1, code % 2 === 0];
}
