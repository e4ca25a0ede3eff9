import type { WordEntry } from './index-files.js';
import type { Layout } from './layout.js';
import { type Occurrence, readPostings } from './postings.js';

/** Loads a file that the manifest names, once. */
export type Loader = <Content>(file: string) => Promise<Content>;

/** A word of the index that answers to a term of the query, and how well. Where it stands may be yet to load. */
export interface Lookup {
  entry: WordEntry;
  closeness: number;
}

/** A word or phrase that answers to a term, with where it stands. */
export interface Variant {
  /** As `Sought` has it. */
  key: string;
  closeness: number;
  sections: Map<number, Occurrence>;
}

export const sectionsOf = (variants: Variant[]): Set<number> =>
  new Set(variants.flatMap(({ sections }) => [...sections.keys()]));

/** The closest of some variants at each position of a section. */
export function placesIn(variants: Variant[], section: number): Map<number, Variant> {
  const places = new Map<number, Variant>();
  for (const variant of variants)
    for (const position of variant.sections.get(section)?.positions ?? [])
      if (variant.closeness > (places.get(position)?.closeness ?? 0)) places.set(position, variant);
  return places;
}

/** In characters: the most that a term may load to learn where its words stand, and so the plain words of a query together. */
export const MOST_POSTINGS = 170_000;

export const sizeOf = ([, , postings]: WordEntry): number =>
  typeof postings === 'string' ? postings.length : postings.reduce((sum, [, , size]) => sum + size, 0);

/** How much must still be loaded to read these. */
export const costOf = (lookups: Lookup[]): number =>
  lookups.reduce((sum, { entry }) => sum + (typeof entry[2] === 'string' ? 0 : sizeOf(entry)), 0);

/** Reads where the words of one term stand, until it has loaded as much as a term may. */
export class PostingsReader {
  readonly #taken = new Set<string>();
  #left = MOST_POSTINGS;

  constructor(
    readonly load: Loader,
    readonly layout: Layout,
    /** Called when a file is left unread. */
    readonly onShort: () => void,
  ) {}

  /** With `within`, only those sections matter, and others may be missing. */
  read(lookups: Lookup[], within?: Iterable<number>): Promise<Variant[]> {
    const pages = within && [...within].map((section) => this.layout.pageOf(section));
    return Promise.all(
      lookups.map(async ({ entry: [key, , postings], closeness }) => {
        const sections = new Map<number, Occurrence>();
        if (typeof postings === 'string') readPostings(postings, this.layout.starts, sections);
        else {
          const wanted = postings.filter(([first, file, size], index) => {
            const end = postings[index + 1]?.[0] ?? Infinity;
            return (pages?.some((page) => page >= first && page < end) ?? true) && this.#take(file, size);
          });
          for (const part of await Promise.all(wanted.map(([, file]) => this.load<string>(file))))
            readPostings(part, this.layout.starts, sections);
        }
        return { key, closeness, sections };
      }),
    );
  }

  #take(file: string, size: number): boolean {
    if (this.#taken.has(file)) return true;
    if (this.#left <= 0) {
      this.onShort();
      return false;
    }
    this.#taken.add(file);
    this.#left -= size;
    return true;
  }
}
