import type { Transform } from 'node:stream';
import { paginate } from '../../lib/book/pages/paginate.js';
import { renderHdoc } from '../../lib/book/pages/render.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';

export interface SplitOptions extends XsltOptions {
  /** How many levels of sections get a file of their own. The default is 1. */
  depth?: number;
  /** The size in bytes over which a chapter is split further. The default is 300,000; 0 is no limit. */
  maxSize?: number;
}

/** Renders the content as XHTML: a title page, and a chapter for each first-level section. */
export function splitSections(options: SplitOptions = {}): Transform {
  const table = { ...XSLT_OPTIONS, depth: 'count', maxSize: 'count' } as const;
  return publicationPlugin('splitSections', { options, table, after: ['findRessources'] }, async (book) => {
    const { depth = 1, maxSize = 300_000 } = options;
    paginate(book, await renderHdoc(book, options), { depth, maxSize: maxSize || Infinity });
  });
}
