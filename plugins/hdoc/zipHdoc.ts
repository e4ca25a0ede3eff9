import type { Transform } from 'node:stream';
import { packHdoc } from '../../lib/hdoc/pack.js';
import { packedFile } from '../../lib/publication/output.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';
import { gatherResources } from '../../lib/resources/gather.js';
import { warmUpZip } from '../../lib/zip/write.js';

export interface HdocOptions {
  /** Keep all the markup, for `unzipHdoc` to read back, and do not narrow it to the grammar that other tools accept. */
  rich?: boolean;
}

/** Packs each document, from any reader, into one `NAME.hdoc`. */
export function zipHdoc(options: HdocOptions = {}): Transform {
  warmUpZip();
  const step = { options, table: { rich: 'boolean' } as const, after: [], before: ['splitSections'], writes: true };
  return publicationPlugin('zipHdoc', step, async (book) => {
    if (!book.facts.steps.includes('findRessources')) await gatherResources(book);
    return [packedFile(book, '.hdoc', await packHdoc(book, options.rich ?? false))];
  });
}
