import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';
import { convertScenari } from '../../lib/readers/scenari/convert.js';

export interface DokielOptions extends XsltOptions {
  /** Show the trainer's notes. */
  trainerNotes?: boolean;
}

/** Converts an assembled Dokiel document to an hdoc. */
export function dokielToHdoc(options: DokielOptions = {}): Transform {
  const table = { ...XSLT_OPTIONS, trainerNotes: 'boolean' } as const;
  const after = ['unzipScar', 'assembleDokiel'];
  return publicationPlugin('dokielToHdoc', { options, table, after }, (book) =>
    convertScenari(book, 'dokiel', options),
  );
}
