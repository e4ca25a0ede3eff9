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

/** By the number of the section in the book. `starts` has that of each page's first. */
export function readPostings(postings: string, starts: readonly number[]): Map<number, Occurrence> {
  let at = 0;
  const next = (): number => {
    const digit = VALUES[postings.charCodeAt(at++)] as number;
    return digit >= LAST ? digit + BASE * next() : digit;
  };
  const sections = new Map<number, Occurrence>();
  for (let page = 0; at < postings.length; ) {
    page += next();
    for (let section = starts[page] as number, head = MORE; head & MORE; ) {
      head = next();
      section += head >> 2;
      const count = head & ONCE ? 1 : next();
      const weight = head & ONCE ? 1 : count + next();
      const positions = [next()];
      while (positions.length < count) positions.push((positions.at(-1) as number) + next());
      sections.set(section, { weight, positions });
    }
  }
  return sections;
}
