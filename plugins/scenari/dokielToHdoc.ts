import type { Transform } from 'node:stream';
import type { OptionsOf, OptionTable } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import { convertScenari } from '../../lib/readers/scenari/convert.js';

const table = {
  ...XSLT_OPTIONS,
  /** Show the trainer's notes. */
  trainerNotes: { type: 'boolean' },
} as const satisfies OptionTable;

export interface DokielOptions extends OptionsOf<typeof table> {}

/** Converts an assembled Dokiel document to an hdoc. */
export function dokielToHdoc(options: DokielOptions = {}): Transform {
  const after = ['unzipScar', 'assembleDokiel'];
  return publicationPlugin('dokielToHdoc', { options, table, after }, (book) =>
    convertScenari(book, 'dokiel', options),
  );
}
