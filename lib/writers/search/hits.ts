import { LONGEST_NUMBER, MORE, ONCE, putNumber } from './postings.js';
import type { Word } from './vocabulary.js';

/** What is noted of each hit. `NEXT` is the word's next hit, or 0. */
const SECTION = 0;
const WEIGHT = 1;
const POSITION = 2;
const NEXT = 3;
const FIELDS = 4;

/** The words of a page and where they stand. */
export interface PagePostings {
  /** For each word: the number of its term, where its part of `bytes` ends, and how many sections have it. */
  table: Int32Array;
  /** As `postings.ts` describes them, less the page's number. */
  bytes: Uint8Array;
}
export const COLUMNS = 3;

/** Collects the hits of one page after another, in order, and sorts them by word. */
export class Hits {
  page = 0;
  #words: Word[] = [];
  #hits = new Int32Array(1 << 14);
  #length = 0;
  #bytes = new Uint8Array(0);

  add(word: Word, section: number, weight: number, position: number): void {
    const hit = this.#length;
    if (hit === this.#hits.length) {
      const full = this.#hits;
      this.#hits = new Int32Array(2 * hit);
      this.#hits.set(full);
    }
    const hits = this.#hits;
    hits[hit + SECTION] = section;
    hits[hit + WEIGHT] = weight;
    hits[hit + POSITION] = position;
    hits[hit + NEXT] = 0;
    this.#length += FIELDS;
    if (word.page === this.page) hits[word.lastHit + NEXT] = hit;
    else {
      word.page = this.page;
      word.firstHit = hit;
      word.term = word.key;
      this.#words.push(word);
    }
    word.lastHit = hit;
  }

  /** Ends the page. */
  take(termOf: (word: Word) => number): PagePostings {
    const hits = this.#hits;
    if (this.#bytes.length < this.#length * LONGEST_NUMBER) this.#bytes = new Uint8Array(hits.length * LONGEST_NUMBER);
    const bytes = this.#bytes;
    const table = new Int32Array(this.#words.length * COLUMNS);
    let row = 0;
    let at = 0;
    for (const word of this.#words) {
      let hit = word.firstHit;
      let before = 0;
      let sections = 0;
      do {
        const section = hits[hit + SECTION] as number;
        let after = hit;
        let count = 0;
        let weight = 0;
        do {
          count++;
          weight += hits[after + WEIGHT] as number;
          after = hits[after + NEXT] as number;
        } while (after > 0 && hits[after + SECTION] === section);
        at = putNumber(bytes, at, (section - before) * 4 + (after > 0 ? MORE : 0) + (weight === 1 ? ONCE : 0));
        if (weight > 1) at = putNumber(bytes, putNumber(bytes, at, count), weight - count);
        for (let position = 0; count > 0; count--, hit = hits[hit + NEXT] as number) {
          at = putNumber(bytes, at, (hits[hit + POSITION] as number) - position);
          position = hits[hit + POSITION] as number;
        }
        before = section;
        sections++;
      } while (hit > 0);
      table[row++] = termOf(word);
      table[row++] = at;
      table[row++] = sections;
    }
    this.page++;
    this.#words = [];
    this.#length = 0;
    return { table, bytes: bytes.slice(0, at) };
  }
}
