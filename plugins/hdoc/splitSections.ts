import type { Transform } from 'node:stream';
import { paginate } from '../../lib/book/pages/paginate.js';
import { renderHdoc } from '../../lib/book/pages/render.js';
import type { OptionsOf, OptionTable } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';

const table = {
  ...XSLT_OPTIONS,
  /** How many levels of sections get a file of their own. The default is 1. */
  depth: { type: 'count' },
  /** The size in bytes over which a chapter is split further. The default is 300,000; 0 is no limit. */
  maxSize: { type: 'count' },
} as const satisfies OptionTable;

export interface SplitOptions extends OptionsOf<typeof table> {}

/** Renders the content as XHTML: a title page, and a chapter for each first-level section. */
export function splitSections(options: SplitOptions = {}): Transform {
  return publicationPlugin('splitSections', { options, table, after: ['findRessources'] }, async (book) => {
    const { depth = 1, maxSize = 300_000 } = options;
    await paginate(book, await renderHdoc(book, options), { depth, maxSize: maxSize || Infinity });
  });
}
