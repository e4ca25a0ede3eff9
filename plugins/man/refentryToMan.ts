import type { Transform } from 'node:stream';
import { originalBytes } from '../../lib/book/publication/input.js';
import { READER_OPTIONS, readerPlugin } from '../../lib/book/publication/reader.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import type { TakenNames } from '../../lib/writers/man/files.js';
import { writeManPages } from '../../lib/writers/man/pages.js';
import type { DocbookOptions } from '../docbook/docbookToHdoc.js';

/** Writes `REFNAME.SECTION` for each `refentry` of a DocBook document, and a `.so` stub for each of its other names. */
export function refentryToMan(options: DocbookOptions = {}): Transform {
  const taken: TakenNames = new Map();
  const step = { options, table: { ...READER_OPTIONS, ...XSLT_OPTIONS }, writes: true, namesItsFiles: true };
  return readerPlugin('refentryToMan', step, async (book, input) =>
    writeManPages(book, await originalBytes(input), options, taken),
  );
}
