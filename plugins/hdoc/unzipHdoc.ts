import type { Transform } from 'node:stream';
import { unpackHdoc } from '../../lib/hdoc/unpack.js';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../../lib/publication/reader.js';

/** Opens an `.hdoc` archive, an unpacked hdoc folder or a bare content file. */
export function unzipHdoc(options: ReaderOptions = {}): Transform {
  return readerPlugin('unzipHdoc', { options, table: READER_OPTIONS, takesFolders: true }, unpackHdoc);
}
