import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';
import { addNavigation } from '../../lib/writers/epub/navigation.js';

export interface TocOptions extends XsltOptions {
  /** How many levels of sections are listed. The default is all of them. */
  depth?: number;
}

/** Adds the table of contents and the landmarks, and an NCX for old readers. */
export function generateToc(options: TocOptions = {}): Transform {
  const table = { ...XSLT_OPTIONS, depth: 'count' } as const;
  const after = ['findRessources', 'splitSections', 'generateOpf'];
  return publicationPlugin('generateToc', { options, table, after }, (book) => addNavigation(book, options));
}
