/** The global functions that the shared contents tree, term index and list of ids call. They are classic scripts, for `file://`. */
export const CONTENTS_RECEIVER = 'hdocContents';
export const TERMS_RECEIVER = 'hdocTerms';
export const IDS_RECEIVER = 'hdocIds';

/** The names of the `meta` that gives a page the list of all ids, and of the one that finds a page in another edition. */
export const IDS_META = 'hdoc-ids';
export const PLACE_META = 'hdoc-place';

/** The name of the `meta` that says, as a query, where each fragment of a page has gone. The empty one is the page itself. */
export const MOVED_META = 'hdoc-moved';

/** The query parameter that carries the words to highlight. */
export const HIGHLIGHT = 'highlight';

/** URLs are from the root of the site. */
export type ContentsNode = [title: string, url: string, children?: ContentsNode[]];

export type PageIds = [url: string, top: string, others: string[], renamed: [former: string, id: string][]];

export interface TermNode {
  term: string;
  places: [title: string, url: string][];
  see: string[];
  seeAlso: string[];
  children: TermNode[];
}
