/** The global function that each file of the contents, the index terms and the ids calls. They are classic scripts, for `file://`. */
export const DATA_RECEIVER = 'hdocData';

/** The names of the `meta` that gives a page the list of all ids, and of the one with the ids that find a page in another edition. */
export const IDS_META = 'hdoc-ids';
export const PLACE_META = 'hdoc-place';

/** In a site with editions: the `meta` that gives the home page the table of sections, and the one with a page's `Surroundings`. */
export const SECTIONS_META = 'hdoc-sections';
export const SURROUNDINGS_META = 'hdoc-surroundings';

/** The `meta` of a page that lists books. It has in JSON the translations of each, from the one that its link leads to. */
export const TRANSLATIONS_META = 'hdoc-translations';

export type Translation = Record<'language' | 'url' | 'title' | 'description', string>;

/** The name of the `meta` that says, as a query, where each fragment of a page has gone. The empty one is the page itself. */
export const MOVED_META = 'hdoc-moved';

/** The name of the `meta` that lists the parts of the contents that lead down to a page. */
export const CONTENTS_META = 'hdoc-contents';

/** The query parameter that carries the words to highlight. */
export const HIGHLIGHT = 'highlight';

/** Stands in a long list for a run of its items, which are in a file. Like all URLs here, that is from the root of the site. */
export interface Part {
  file: string;
  count: number;
  /** In the index: a `sketch` of all the terms in it. */
  sketch?: string;
}

export type Parted<Item> = (Item | Part)[];

export const isPart = (item: object): item is Part => 'file' in item;

/** How many items something in a list stands for. */
export const countOf = (item: object): number => (isPart(item) ? item.count : 1);

/** With no children, 0 holds their place before a mark. */
export type ContentsNode = [
  title: string,
  url: string,
  children?: Parted<ContentsNode> | 0,
  quiz?: 'exercise' | 'test',
];

export type Table = Record<string, string>;

/** That of a large site is in several files, of which `scatter` picks one. */
export type TableFiles = Table | string[];

/** What stands before an id in the table of addresses. A former one is only what an earlier release would have counted. */
export const ID_KINDS = { written: '#', madeUp: '+', former: '-' };
export type IdKind = keyof typeof ID_KINDS;

/** The key of a page by its `NUMBER-COUNT`, and by the nearest id above it that the author wrote. */
export const numberKey = (number: string, above: string): string => `${number} ${above}`;

export type TermPlace = [title: string, url: string];

/** With the numbers that lead down to the term that it names. They are none if the filter is to look for it, and missing if nothing has its words. */
export type TermReference = [text: string, path?: number[]];

export interface TermNode {
  term: string;
  places: Parted<TermPlace>;
  see: TermReference[];
  seeAlso: TermReference[];
  children: Parted<TermNode>;
}
