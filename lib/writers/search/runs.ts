import { endianness } from 'node:os';

const IS_BIG_ENDIAN = endianness() === 'BE';
const DOLLAR = 0x24;
const among = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
/** The ASCII characters that `tokenise` can take into a token or that tie two, and those that it takes after `$`. */
const IN_RUN = among(/[\w$@#+-]/);
const AFTER_DOLLAR = among(/[?*!]/);
/** So many places are tried for a run. Beyond them it counts as new, so that no text can make the search long. */
const MOST_TRIES = 32;

/**
 * Cuts texts into runs, which are stretches that no token reaches out of, and gives equal runs one number.
 * A `Map` would need a string for each, and to make and hash those takes longer than all else that is done with a word.
 */
export class Runs {
  /** Where the last run was. */
  start = 0;
  end = 0;
  #text = new Uint16Array(0);
  #length = 0;
  /** By hash: the number of a run, plus one. */
  readonly #table: Int32Array;
  /** The characters of each run in turn, and where each run's begin. */
  #kept = new Uint16Array(1 << 12);
  readonly #bounds = [0];

  /** `size` is how many characters it will be given in all. */
  constructor(size: number) {
    this.#table = new Int32Array(2 ** Math.ceil(Math.log2(size / 8 + 64)));
  }

  open(text: string): void {
    if (text.length > this.#text.length) this.#text = new Uint16Array(2 * text.length);
    Buffer.from(this.#text.buffer).write(text, 'utf16le');
    if (IS_BIG_ENDIAN) Buffer.from(this.#text.buffer, 0, 2 * text.length).swap16();
    this.#length = text.length;
    this.end = 0;
  }

  /** The number of the text's next run, or -1. They count from 0, as they first come. */
  next(): number {
    const text = this.#text;
    const length = this.#length;
    let at = this.end;
    while (at < length && (text[at] as number) < 128 && IN_RUN[text[at] as number] === 0) at++;
    if (at === length) return -1;
    this.start = at;
    let hash = 0;
    for (let before = 0; at < length; at++) {
      const code = text[at] as number;
      if (code < 128 && IN_RUN[code] === 0 && (before !== DOLLAR || AFTER_DOLLAR[code] === 0)) break;
      hash = Math.imul(hash ^ code, 0x01000193);
      before = code;
    }
    this.end = at;
    const table = this.#table;
    let place = hash ^ (hash >>> 16);
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      place = (place + tries) & (table.length - 1);
      const run = (table[place] as number) - 1;
      if (run < 0) break;
      if (this.#is(run)) return run;
    }
    table[place] = this.#keep() + 1;
    return (table[place] as number) - 1;
  }

  #is(run: number): boolean {
    const text = this.#text;
    const kept = this.#kept;
    let other = this.#bounds[run] as number;
    if ((this.#bounds[run + 1] as number) - other !== this.end - this.start) return false;
    for (let at = this.start; at < this.end; at++) if (text[at] !== kept[other++]) return false;
    return true;
  }

  #keep(): number {
    let end = this.#bounds.at(-1) as number;
    if (end + this.end - this.start > this.#kept.length) {
      const full = this.#kept;
      this.#kept = new Uint16Array(2 * (end + this.end - this.start));
      this.#kept.set(full);
    }
    for (let at = this.start; at < this.end; at++) this.#kept[end++] = this.#text[at] as number;
    return this.#bounds.push(end) - 2;
  }
}
