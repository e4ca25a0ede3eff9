import type { Transform } from 'node:stream';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../../lib/book/publication/reader.js';
import { unpackWorkspace } from '../../lib/readers/scenari/workspace.js';

export interface ScarOptions extends ReaderOptions {
  /** The item to publish, by its path in the workspace, its name or a glob, when there are several. */
  root?: string;
}

/** Opens a `.scar`, a `.scwsp`, a workspace folder or one item of it, and finds its root item. */
export function unzipScar(options: ScarOptions = {}): Transform {
  const step = { options, table: { ...READER_OPTIONS, root: 'string' } as const, takesFolders: true };
  return readerPlugin('unzipScar', step, (book, input) => unpackWorkspace(book, input, options));
}
