// Where a word stands in a book, as text. It runs both at build time and in the browser.
//
// For each page that has the word: the page's number less that of the one before, and then for each section there
//   - the section's number in the page less that of the one before, times 4, plus the flags below;
//   - unless it is ONCE, how often the word stands there, and what it weighs beyond that;
//   - its positions, each less the one before.
// So a page's part is worked out alone, and stays the same whatever becomes of other pages.

/** The word stands in the section once, as plain text. */
export const ONCE = 1;
/** Another section of the page follows. */
export const MORE = 2;

/** A number is its low digits, from the last 26 of these, and then what is left of it, from the first 64. None needs an escape. */
const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_#$%&'()*+,./:;=>?@[]^`{|}~";
const LAST = 64;
const BASE = DIGITS.length - LAST;
/** In bytes, for any 32-bit number. */
export const LONGEST_NUMBER = 7;

const VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));

/** Gives the place after it. */
export function putNumber(bytes: Uint8Array, at: number, value: number): number {
  let end = at;
  let rest = value;
  for (; rest >= LAST; rest = Math.floor((rest - LAST) / BASE))
    bytes[end++] = DIGITS.charCodeAt(LAST + ((rest - LAST) % BASE));
  bytes[end] = DIGITS.charCodeAt(rest);
  return end + 1;
}

export interface Occurrence {
  weight: number;
  positions: number[];
}

/** Reads the numbers of some postings in turn. */
class Numbers {
  at = 0;

  constructor(readonly text: string) {}

  next(): number {
    const digit = VALUES[this.text.charCodeAt(this.at++)] as number;
    return digit >= LAST ? digit + BASE * this.next() : digit;
  }

  /** Reads what follows a page's number. */
  page(start: number, sections?: Map<number, Occurrence>): void {
    for (let section = start, head = MORE; head & MORE; ) {
      head = this.next();
      section += head >> 2;
      const count = head & ONCE ? 1 : this.next();
      const weight = head & ONCE ? 1 : count + this.next();
      const positions = [this.next()];
      while (positions.length < count) positions.push((positions.at(-1) as number) + this.next());
      sections?.set(section, { weight, positions });
    }
  }
}

/** By the number of the section in the book. `starts` has that of each page's first. */
export function readPostings(
  postings: string,
  starts: readonly number[],
  sections: Map<number, Occurrence> = new Map(),
): Map<number, Occurrence> {
  const numbers = new Numbers(postings);
  for (let page = 0; numbers.at < postings.length; ) {
    page += numbers.next();
    numbers.page(starts[page] as number, sections);
  }
  return sections;
}

/** Cuts postings at every `span` pages into ones that can be read alone, each with its first page. */
export function cutPostings(postings: string, span: number): [first: number, postings: string][] {
  const numbers = new Numbers(postings);
  const cuts: { first: number; from: number; to: number }[] = [];
  for (let page = 0; numbers.at < postings.length; ) {
    page += numbers.next();
    let cut = cuts.at(-1);
    if (!cut || Math.floor(page / span) > Math.floor(cut.first / span)) {
      cut = { first: page, from: numbers.at, to: 0 };
      cuts.push(cut);
    }
    numbers.page(0);
    cut.to = numbers.at;
  }
  const bytes = new Uint8Array(LONGEST_NUMBER);
  return cuts.map(({ first, from, to }) => [
    first,
    String.fromCharCode(...bytes.subarray(0, putNumber(bytes, 0, first))) + postings.slice(from, to),
  ]);
}
