import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { setUp } from '../../lib/book/publication/stream.js';
import { designOf } from '../../lib/writers/pdf/design/design.js';
import { PDF_OPTIONS, type PdfOptions } from '../../lib/writers/pdf/design/options.js';
import { addTypst } from '../../lib/writers/pdf/generate.js';
import { startClaim } from '../../lib/writers/pdf/standards/claim.js';
import { standardNamed } from '../../lib/writers/pdf/standards/names.js';
import { startTypst } from '../../lib/writers/pdf/typst/engine.js';

/** Puts `main.typ` and its template in the place of the book's pages. */
export function generateTypst(options: PdfOptions = {}): Transform {
  const step = {
    options,
    table: PDF_OPTIONS,
    after: ['findRessources', 'splitSections'],
    before: ['generateOpf', 'webhelpPages'],
  };
  const plugin = publicationPlugin('generateTypst', step, (book) => {
    startClaim(book, options.standard);
    return addTypst(book, options);
  });
  setUp('generateTypst', () => {
    // A bad value is reported once, and not for each document.
    designOf(options, new Map(), () => {});
    if (options.standard !== undefined) standardNamed(options.standard);
    startTypst();
  });
  return plugin;
}
