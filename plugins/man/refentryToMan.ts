import type { Transform } from 'node:stream';
import { originalBytes } from '../../lib/book/publication/input.js';
import { READER_OPTIONS, readerPlugin } from '../../lib/book/publication/reader.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import type { Translate } from '../../lib/readers/docbook/source/translation.js';
import type { TakenNames } from '../../lib/writers/man/files.js';
import { writeManPages } from '../../lib/writers/man/pages.js';
import { asciidoc } from '../asciidoc/reader.js';
import type { DocbookOptions } from '../docbook/docbookToHdoc.js';
import { fromAsciidoc } from '../docbook/translate.js';

export function manPlugin(options: DocbookOptions, translate: Translate): Transform {
  const taken: TakenNames = new Map();
  const table = { ...READER_OPTIONS, ...XSLT_OPTIONS, ...asciidoc.options };
  return readerPlugin('refentryToMan', { options, table, writes: true, namesItsFiles: true }, async (book, input) => {
    book.facts.company = { ...book.facts.company, format: 'man' };
    return writeManPages(book, await originalBytes(input), options, taken, translate);
  });
}

/**
 * Writes `REFNAME.SECTION` for each `refentry` of a DocBook document, or for a man page in AsciiDoc, and a `.so` stub for each
 * of its other names. `attributes` are for AsciiDoc.
 */
export function refentryToMan(options: DocbookOptions & { attributes?: Record<string, string> } = {}): Transform {
  return manPlugin(options, fromAsciidoc(options?.attributes));
}
