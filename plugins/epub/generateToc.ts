import type { Transform } from 'node:stream';
import { addNavigation } from '../../lib/epub/navigation.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/xslt/transform.js';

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
