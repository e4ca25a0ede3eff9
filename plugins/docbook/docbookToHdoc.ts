import type { Transform } from 'node:stream';
import { originalBytes } from '../../lib/book/publication/input.js';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../../lib/book/publication/reader.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';
import { convertDocbook } from '../../lib/readers/docbook/convert.js';
import type { Translate } from '../../lib/readers/docbook/source/translation.js';
import { fromAsciidoc } from './translate.js';

/** `params` takes DocBook XSL's parameters, by their names there. */
export interface DocbookOptions extends ReaderOptions, XsltOptions {}

export function docbookPlugin(options: DocbookOptions, translate: Translate): Transform {
  return readerPlugin(
    'docbookToHdoc',
    { options, table: { ...READER_OPTIONS, ...XSLT_OPTIONS } },
    async (book, input) => convertDocbook(book, await originalBytes(input), options, translate),
  );
}

/** Opens a DocBook 4 or 5 document, with its entities, includes and pictures, as an hdoc. */
export function docbookToHdoc(options: DocbookOptions = {}): Transform {
  return docbookPlugin(options, fromAsciidoc());
}
