import { type Manifest, unpackLength } from './index-files.js';

/** How long the sections of an index are, and which page each is on. */
export class Layout {
  readonly sectionLengths: number[];
  readonly pageLengths: number[] = [];
  /** The first section of each page. */
  readonly starts: number[] = [];
  readonly #pages: number[];

  constructor({ lengths, pages }: Manifest) {
    this.sectionLengths = Array.from(lengths, (_, section) => unpackLength(lengths, section));
    this.#pages = pages.flatMap((count, page) => Array<number>(count).fill(page));
    for (const [section, page] of this.#pages.entries()) {
      this.starts[page] ??= section;
      this.pageLengths[page] = (this.pageLengths[page] ?? 0) + (this.sectionLengths[section] as number);
    }
  }

  pageOf(section: number): number {
    return this.#pages[section] as number;
  }
}
