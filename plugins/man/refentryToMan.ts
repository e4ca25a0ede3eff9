import type { Transform } from 'node:stream';
import type { TakenNames } from '../../lib/man/files.js';
import { writeManPages } from '../../lib/man/pages.js';
import { originalBytes } from '../../lib/publication/input.js';
import { READER_OPTIONS, readerPlugin } from '../../lib/publication/reader.js';
import { XSLT_OPTIONS } from '../../lib/xslt/transform.js';
import type { DocbookOptions } from '../docbook/docbookToHdoc.js';

/** Writes `REFNAME.SECTION` for each `refentry` of a DocBook document, and a `.so` stub for each of its other names. */
export function refentryToMan(options: DocbookOptions = {}): Transform {
  const taken: TakenNames = new Map();
  const step = { options, table: { ...READER_OPTIONS, ...XSLT_OPTIONS }, writes: true, namesItsFiles: true };
  return readerPlugin('refentryToMan', step, async (book, input) =>
    writeManPages(book, await originalBytes(input), options, taken),
  );
}
