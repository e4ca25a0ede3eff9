import type { Transform } from 'node:stream';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../../lib/book/publication/reader.js';
import { unpackHdoc } from '../../lib/readers/hdoc/unpack.js';

/** Opens an `.hdoc` archive, an unpacked hdoc folder or a bare content file. */
export function unzipHdoc(options: ReaderOptions = {}): Transform {
  return readerPlugin('unzipHdoc', { options, table: READER_OPTIONS, takesFolders: true }, unpackHdoc);
}
