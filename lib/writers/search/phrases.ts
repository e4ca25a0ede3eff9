import { costOf, type Lookup, type PostingsReader, placesIn, sectionsOf, type Variant } from './lookups.js';
import { THEN } from './marks.js';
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

/** Where the words follow each other, for each way of spelling them. Unless that is `strict`, they may be the parts of one name. */
function join(slots: ReadSlot[], closeness: number, strict: boolean): Variant[] {
  const phrases = new Map<string, Variant>();
  const first = slots[0]?.offset ?? 0;
  for (const section of sectionsOf(slots[0]?.variants ?? [])) {
    if (!slots.every(({ variants }) => variants.some(({ sections }) => sections.has(section)))) continue;
    const places = slots.map(({ variants }) => placesIn(variants, section));
    const wordsAt = (start: number, spread: number): Variant[] | undefined => {
      const words = slots.map(({ offset }, index) => places[index]?.get(start + (offset - first) * spread));
      return words.every((word) => word !== undefined) ? words : undefined;
    };
    for (const start of [...(places[0]?.keys() ?? [])].sort((a, b) => a - b)) {
      const words = wordsAt(start, 1) ?? (strict ? undefined : wordsAt(start, 0));
      if (!words) continue;
      const key = words.map((word) => word.key).join(THEN);
      const least = Math.min(closeness, ...words.map((word) => word.closeness));
      const { sections } = phrases.get(key) ?? { sections: new Map<number, Occurrence>() };
      phrases.set(key, { key, closeness: least, sections });
      // What a word counts beyond plain text, as in a title, the phrase counts if all of its words do.
      const extras = words
        .map((word) => word.sections.get(section) as Occurrence)
        .map((one) => one.weight - one.positions.length);
      const found = sections.get(section) ?? { weight: Math.max(0, Math.min(...extras)), positions: [] };
      found.weight++;
      found.positions.push(start);
      sections.set(section, found);
    }
  }
  return [...phrases.values()].sort((a, b) => b.closeness - a.closeness);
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
    const within = narrows ? sectionsOf(join(read, closeness, strict)) : undefined;
    read.push({ offset, variants: await reader.read(lookups, within) });
    read.sort((a, b) => a.offset - b.offset);
  }
  return join(read, closeness, strict);
}
