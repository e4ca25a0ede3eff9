import { type Manifest, unpackLength } from './index-files.js';

/** How long the sections of an index are, and which page each is on. */
export class Layout {
  readonly sectionLengths: number[] = [];
  readonly pageLengths: number[] = [];
  /** The first section of each page. */
  readonly starts: number[] = [];
  readonly #pages: number[] = [];

  constructor({ lengths }: Manifest) {
    for (const character of lengths) {
      const [length, startsPage] = unpackLength(character);
      if (startsPage) this.starts.push(this.#pages.length);
      const page = this.starts.length - 1;
      this.#pages.push(page);
      this.sectionLengths.push(length);
      this.pageLengths[page] = (this.pageLengths[page] ?? 0) + length;
    }
  }

  pageOf(section: number): number {
    return this.#pages[section] as number;
  }
}
