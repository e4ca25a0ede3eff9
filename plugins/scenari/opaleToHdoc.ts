import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';
import { convertScenari } from '../../lib/readers/scenari/convert.js';

/** Converts an assembled Opale course to an hdoc. */
export function opaleToHdoc(options: XsltOptions = {}): Transform {
  const step = { options, table: XSLT_OPTIONS, after: ['unzipScar', 'assembleScenari'] };
  return publicationPlugin('opaleToHdoc', step, (book) => convertScenari(book, 'opale', options));
}
