// A learner's saved progress. Every later release must read what this writes, and test/stored/ has a sample.
import { groupBy } from '../../base/groups.js';
import { BitReader, BitWriter } from './bits.js';
import type { Course, Keyed } from './outline.js';

/** What one field holds: typed text, or the number of what was picked. An untouched one holds 0. */
export type Value = number | string;

export interface Answer {
  values: Value[];
  /** From 0 to 1: what the exercise got when it was last checked. */
  mark?: number | undefined;
  /** Whether the values are still those that got the mark. */
  isChecked: boolean;
}

/** Pages and exercises, by their indexes in the course. */
export interface Progress {
  seen: Set<number>;
  answers: Map<number, Answer>;
}

const VERSION = 'hdoc1.';

/** A mark is a whole number of these, which is exact for an exercise of up to ten parts. */
const STEPS = 2520;

/** The bits of a key that are kept, beyond those that count the course's keys. A new one is taken for an old once in 2 ** that. */
const SPARE = { most: 14, least: 6 };

/** How many characters of progress every platform takes, by its version of SCORM. */
export const ROOM = { '1.2': 4096, '2004': 64_000 };

/** Whether something was filled in since the last check. */
export const isDraft = (answer: Answer | undefined): boolean =>
  answer?.isChecked === false && answer.values.some(Boolean);

export const noProgress = (): Progress => ({ seen: new Set(), answers: new Map() });

const keyAt = (items: Keyed[], index: number): number => (items[index] as Keyed).key;
const byKey = (items: Keyed[]): number[] => [...items.keys()].sort((a, b) => keyAt(items, a) - keyAt(items, b));
const startOf = (key: number, width: number): number => Math.floor(key / 2 ** (32 - width));

/**
 * Writes some of the items twice: by their ranks, which are exact in this edition, and by the starts of their keys, which
 * find them in another. Gives their indexes, in the order written.
 */
function writeChosen(out: BitWriter, items: Keyed[], chosen: { has(index: number): boolean }, spare: number): number[] {
  const ranked = [...byKey(items).entries()].filter(([, index]) => chosen.has(index));
  const width = spare > 0 ? Math.min(32, 32 - Math.clz32(items.length) + spare) : 0;
  out.count(ranked.length);
  out.rising(ranked.map(([rank], before) => rank - before));
  out.fixed(width, 6);
  if (width > 0) out.rising(ranked.map(([, index]) => startOf(keyAt(items, index), width)));
  return ranked.map(([, index]) => index);
}

/** One that this edition lacks, or cannot tell from another, is undefined. */
function readChosen(bits: BitReader, items: Keyed[], isSameEdition: boolean): (number | undefined)[] {
  const ranks = bits.rising(bits.count());
  const width = bits.fixed(6);
  const starts = width > 0 ? bits.rising(ranks.length) : [];
  const order = byKey(items);
  if (isSameEdition) return ranks.map((rank, before) => order[rank + before]);
  const now = groupBy(order, (index) => startOf(keyAt(items, index), width));
  return [...groupBy(ranks.keys(), (at) => starts[at] ?? -1)].flatMap(([start, alike]) => {
    const found = now.get(start) ?? [];
    return found.length === alike.length ? found : alike.map(() => undefined);
  });
}

function writeAnswer(out: BitWriter, { values, mark, isChecked }: Answer): void {
  const kind = mark === undefined ? 0 : mark === 0 ? 1 : mark === 1 ? 2 : 3;
  out.fixed(kind, 2);
  if (kind === 3) out.fixed(Math.round((mark as number) * STEPS), 12);
  out.fixed(Number(isChecked), 1);
  out.count(values.length);
  for (const value of values) {
    const bytes = typeof value === 'string' ? new TextEncoder().encode(value) : [];
    out.count(typeof value === 'string' ? 2 * bytes.length + 1 : 2 * value);
    for (const byte of bytes) out.fixed(byte, 8);
  }
}

function readAnswer(bits: BitReader): Answer {
  const kind = bits.fixed(2);
  const mark = kind === 3 ? bits.fixed(12) / STEPS : [undefined, 0, 1][kind];
  const isChecked = bits.fixed(1) === 1;
  const values = bits.list(bits.count(), (): Value => {
    const code = bits.count();
    if (code % 2 === 0) return code / 2;
    return new TextDecoder().decode(Uint8Array.from(bits.list((code - 1) / 2, () => bits.fixed(8))));
  });
  return { values, mark, isChecked };
}

function written({ seen, answers }: Progress, course: Course, spare: number): string {
  const out = new BitWriter();
  out.fixed(course.edition, 24);
  writeChosen(out, course.pages, seen, spare);
  for (const index of writeChosen(out, course.exercises, answers, spare))
    writeAnswer(out, answers.get(index) as Answer);
  return VERSION + out;
}

/** The least number up to `most` that passes a test which all higher ones pass too, or else `most`. */
function least(most: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Progress as text of at most `room` characters. To fit, the keys get shorter; then the longest answers lose their values,
 * and are not whole; and then the keys go. The pages seen and the marks always stay.
 */
export function encode(
  progress: Progress,
  course: Course,
  room: number = Infinity,
): { text: string; isWhole: boolean } {
  const text = written(progress, course, SPARE.most);
  if (text.length <= room) return { text, isWhole: true };
  const sizeOf = ([, { values }]: [number, Answer]): number => values.join(' ').length;
  const longest = [...progress.answers].filter(sizeOf).sort((a, b) => sizeOf(b) - sizeOf(a));
  const without = (count: number, spare: number): string => {
    const answers = new Map(progress.answers);
    for (const [index, { mark }] of longest.slice(0, count)) answers.set(index, { values: [], mark, isChecked: false });
    return written({ ...progress, answers }, course, spare);
  };
  const lowest = without(longest.length, SPARE.least).length <= room ? SPARE.least : 0;
  const dropped = least(longest.length, (count) => without(count, lowest).length <= room);
  const cut = least(SPARE.most - SPARE.least, (bits) => without(dropped, SPARE.most - bits).length <= room);
  return { text: without(dropped, lowest && SPARE.most - cut), isWhole: dropped === 0 };
}

/** What this edition of the course has of some saved progress. Undefined if the text is damaged, or is not ours. */
export function decode(text: string, course: Course): Progress | undefined {
  if (!text.startsWith(VERSION)) return undefined;
  const bits = new BitReader(text.slice(VERSION.length));
  const { seen, answers } = noProgress();
  try {
    const isSameEdition = bits.fixed(24) === course.edition;
    for (const index of readChosen(bits, course.pages, isSameEdition)) if (index !== undefined) seen.add(index);
    for (const index of readChosen(bits, course.exercises, isSameEdition)) {
      const answer = readAnswer(bits);
      if (index !== undefined) answers.set(index, answer);
    }
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return { seen, answers };
}
