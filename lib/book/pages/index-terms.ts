import { groupBy } from '../../base/groups.js';
import type { Element } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import type { Labels } from '../labels.js';

/** One occurrence of a term. In hdoc it is an empty `span` of class `indexterm`, whose `data-index` holds this as JSON. */
export interface IndexMark {
  /** From the broadest, up to three. */
  terms: string[];
  sortAs?: (string | null)[];
  see?: string[];
  seeAlso?: string[];
  /** The id at which the range that it starts ends. */
  end?: string | undefined;
  /** The kind of index that it is for. */
  type?: string | undefined;
  /** Whether it stands for other places than its own. */
  zoned?: boolean | undefined;
}

export interface IndexEntry<Locator> {
  term: string;
  sortKey: string;
  locators: Locator[];
  see: Set<string>;
  seeAlso: Set<string>;
  children: IndexEntry<Locator>[];
}

/** What stands in an index after a term, between its places, and in a range. A layer may say. */
export const separatorsOf = (labels: Labels): Record<'term' | 'number' | 'range', string> => ({
  term: labels['index term-separator'] ?? ', ',
  number: labels['index number-separator'] ?? ', ',
  range: labels['index range-separator'] ?? '–',
});

export function indexMarkOf(node: Element): IndexMark | undefined {
  const json = node.attrs[DATA.index];
  try {
    const mark = json === undefined ? undefined : JSON.parse(json);
    const lists = mark && [mark.terms, mark.see ?? [], mark.seeAlso ?? [], (mark.sortAs ?? []).filter(Boolean)];
    return lists?.every((list: unknown[]) => list.every((term) => typeof term === 'string')) ? mark : undefined;
  } catch {
    return undefined;
  }
}

/** Merges marks into entries, sorted as the language sorts. */
export function buildIndex<Locator>(marks: Iterable<[IndexMark, Locator[]]>, lang: string): IndexEntry<Locator>[] {
  const roots: IndexEntry<Locator>[] = [];
  const byPath = new Map<string, IndexEntry<Locator>>();
  for (const [{ terms, sortAs, see = [], seeAlso = [] }, locators] of marks) {
    let entry: IndexEntry<Locator> | undefined;
    for (const [level, term] of terms.entries()) {
      const siblings = entry?.children ?? roots;
      const key = terms.slice(0, level + 1).join('\0');
      entry = byPath.get(key);
      if (!entry) {
        entry = { term, sortKey: term, locators: [], see: new Set(), seeAlso: new Set(), children: [] };
        byPath.set(key, entry);
        siblings.push(entry);
      }
      entry.sortKey = sortAs?.[level] || entry.sortKey;
    }
    if (see.length === 0) entry?.locators.push(...locators);
    for (const term of see) entry?.see.add(term);
    for (const term of seeAlso) entry?.seeAlso.add(term);
  }
  const { compare } = new Intl.Collator(lang, { numeric: true });
  for (const list of [roots, ...[...byPath.values()].map((entry) => entry.children)]) {
    list.sort((a, b) => compare(a.sortKey, b.sortKey) || compare(a.term, b.term));
  }
  return roots;
}

/** The words of a text, whatever their case, their order and the marks between them. `C++` is not `C`. */
const wordsOf = (text: string): string => (text.toLowerCase().match(/[^\s,;:()/–—-]+/g) ?? [text]).sort().join(' ');

/**
 * Gives what finds the entry that a "see" names, after those above it. An author names a sub-entry as `tide, neap`, as
 * `neap tides`, or as `neap` alone. What fits several entries equally well finds none.
 */
export function entryFinder<Entry extends { term: string; children: Entry[] }>(
  roots: Entry[],
): (name: string) => Entry[] | undefined {
  const keyed: ((terms: string[]) => string)[] = [
    (terms) => terms.join(', '),
    (terms) => terms.join(', ').toLowerCase(),
    (terms) => wordsOf(terms.join(' ')),
    // Without what is in brackets, and the ending of a plural.
    (terms) => wordsOf(terms.join(' ').replace(/ \([^()]*\)|(?<=\p{L}{3})(e?s|e|x)(?![\p{L}\d_])/gu, '')),
    (terms) => wordsOf(terms.slice(-2).join(' ')),
    (terms) => wordsOf(terms.at(-1) as string),
  ];
  const below = (entries: Entry[], above: Entry[]): Entry[][] =>
    entries.flatMap((entry) => [[...above, entry], ...below(entry.children, [...above, entry])]);
  const tables: Map<string, Entry[][]>[] = [];
  const tableOf = (keyOf: (terms: string[]) => string): Map<string, Entry[][]> =>
    groupBy(
      below(roots, []).sort((a, b) => a.length - b.length),
      (path) => keyOf(path.map(({ term }) => term)),
    );
  return (name) => {
    for (const [at, keyOf] of keyed.entries()) {
      tables[at] ??= tableOf(keyOf);
      const [path, other] = tables[at].get(keyOf([name])) ?? [];
      if (path) return other?.length === path.length ? undefined : path;
    }
    return undefined;
  };
}

/** Sorted entries under their initials. Those that start with no letter come first, under the empty string. */
export function groupByInitial<Entry extends { sortKey: string }>(
  entries: Entry[],
  lang: string,
): Map<string, Entry[]> {
  const { compare } = new Intl.Collator(lang, { sensitivity: 'base' });
  const groups = new Map<string, Entry[]>([['', []]]);
  for (const entry of entries) {
    const letter = /^\p{L}/u.exec(entry.sortKey.normalize('NFC'))?.[0].toLocaleUpperCase(lang) ?? '';
    const [bare = ''] = letter.normalize('NFD');
    // É goes under E in French, but Ö is a letter of its own in Swedish. A Hangul syllable goes under its first consonant.
    const initial = compare(letter, bare) === 0 || /\p{sc=Hangul}/u.test(letter) ? bare : letter;
    groups.get(initial)?.push(entry) ?? groups.set(initial, [entry]);
  }
  if (groups.get('')?.length === 0) groups.delete('');
  return groups;
}
