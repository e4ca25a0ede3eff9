/** The global functions that the shared contents tree and term index call. They are classic scripts, for `file://`. */
export const CONTENTS_RECEIVER = 'hdocContents';
export const TERMS_RECEIVER = 'hdocTerms';

/** The query parameter that carries the words to highlight. */
export const HIGHLIGHT = 'highlight';

/** URLs are from the root of the site. */
export type ContentsNode = [title: string, url: string, children?: ContentsNode[]];

export interface TermNode {
  term: string;
  places: [title: string, url: string][];
  see: string[];
  seeAlso: string[];
  children: TermNode[];
}
