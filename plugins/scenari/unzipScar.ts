import type { Transform } from 'node:stream';
import type { OptionsOf } from '../../lib/book/publication/options.js';
import { READER_OPTIONS, readerPlugin } from '../../lib/book/publication/reader.js';
import { unpackWorkspace } from '../../lib/readers/scenari/workspace.js';

const table = {
  ...READER_OPTIONS,
  /** The item to publish, by its path in the workspace, its name or a glob, when there are several. */
  root: { type: 'string' },
} as const;

export interface ScarOptions extends OptionsOf<typeof table> {}

/** Opens a `.scar`, a `.scwsp`, a workspace folder or one item of it, and finds its root item. */
export function unzipScar(options: ScarOptions = {}): Transform {
  const step = { options, table, takesFolders: true };
  return readerPlugin('unzipScar', step, (book, input) => unpackWorkspace(book, input, options));
}
