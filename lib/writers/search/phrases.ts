import { costOf, type Lookup, type PostingsReader, type Variant } from './lookups.js';
import type { Occurrence } from './postings.js';

/** One of the words that must follow each other, and how many words after the first it comes. */
export interface Slot {
  offset: number;
  lookups: Lookup[];
}

interface ReadSlot {
  offset: number;
  variants: Variant[];
}

/** Where the words follow each other. Unless that is `strict`, they may be the parts of one name. */
function join(slots: ReadSlot[], closeness: number, strict: boolean): Variant[] {
  const sections = new Map<number, Occurrence>();
  const first = slots[0]?.offset ?? 0;
  const all = slots.flatMap(({ variants }) => variants);
  for (const section of new Set(slots[0]?.variants.flatMap((variant) => [...variant.sections.keys()]))) {
    const found = slots.map(({ variants }) => variants.flatMap((variant) => variant.sections.get(section) ?? []));
    if (found.some((list) => list.length === 0)) continue;
    const places = found.map((list) => new Set(list.flatMap(({ positions }) => positions)));
    const isAt = (start: number, spread: number): boolean =>
      slots.every(({ offset }, index) => places[index]?.has(start + (offset - first) * spread));
    const positions = [...(places[0] ?? [])].filter((start) => isAt(start, 1) || (!strict && isAt(start, 0)));
    if (positions.length === 0) continue;
    // What a word counts beyond plain text, as in a title, the phrase counts if all of its words do.
    const extras = found.map((list) => list.reduce((sum, one) => sum + one.weight - one.positions.length, 0));
    sections.set(section, { weight: positions.length + Math.max(0, Math.min(...extras)), positions });
  }
  const used = all.filter((variant) => [...sections.keys()].some((section) => variant.sections.has(section)));
  return sections.size > 0 ? [{ keys: used.flatMap(({ keys }) => keys), closeness, sections }] : [];
}

/** The same from the index. The rarer words are read first, and a common one only where those stand as they should. */
export async function phrase(
  slots: Slot[],
  reader: PostingsReader,
  closeness: number,
  strict: boolean,
): Promise<Variant[]> {
  const read: ReadSlot[] = [];
  for (const { offset, lookups } of slots.toSorted((a, b) => costOf(a.lookups) - costOf(b.lookups))) {
    const narrows = read.length > 0 && costOf(lookups) > 0;
    const within = narrows ? (join(read, closeness, strict)[0]?.sections.keys() ?? []) : undefined;
    read.push({ offset, variants: await reader.read(lookups, within) });
    read.sort((a, b) => a.offset - b.offset);
  }
  return join(read, closeness, strict);
}
