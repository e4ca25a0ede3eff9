import type { Transform } from 'node:stream';
import type { OptionsOf, OptionTable } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import { addNavigation } from '../../lib/writers/epub/navigation.js';

const table = {
  ...XSLT_OPTIONS,
  /** How many levels of sections are listed. The default is all of them. */
  depth: { type: 'count' },
} as const satisfies OptionTable;

export interface TocOptions extends OptionsOf<typeof table> {}

/** Adds the table of contents and the landmarks, and an NCX for old readers. */
export function generateToc(options: TocOptions = {}): Transform {
  const after = ['findRessources', 'splitSections', 'generateOpf'];
  return publicationPlugin('generateToc', { options, table, after }, (book) => addNavigation(book, options));
}
