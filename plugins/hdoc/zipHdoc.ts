import type { Transform } from 'node:stream';
import { noticeIdleHooks } from '../../lib/book/pages/hooks.js';
import type { OptionsOf, OptionTable } from '../../lib/book/publication/options.js';
import { packedFile } from '../../lib/book/publication/output.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { dropAddresses } from '../../lib/book/resources/addresses.js';
import { gatherResources } from '../../lib/book/resources/gather.js';
import { packHdoc } from '../../lib/writers/hdoc/pack.js';

export const HDOC_OPTIONS = {
  /** Keep all the markup, for `unzipHdoc` to read back, and do not simplify it to the grammar that other tools accept. */
  rich: { type: 'boolean', help: 'Keep the markup that the 2014 grammar has no place for' },
} as const satisfies OptionTable;

export interface HdocOptions extends OptionsOf<typeof HDOC_OPTIONS> {}

/** Packs each document, from any reader, into one `NAME.hdoc`. */
export function zipHdoc(options: HdocOptions = {}): Transform {
  const step = { options, table: HDOC_OPTIONS, after: [], before: ['splitSections'], writes: true };
  return publicationPlugin('zipHdoc', step, async (book) => {
    if (!book.facts.steps.includes('findRessources')) await gatherResources(book);
    dropAddresses(book);
    noticeIdleHooks(book.facts.hooks?.places ?? [], 'an hdoc');
    return [packedFile(book, '.hdoc', await packHdoc(book, options.rich ?? false))];
  });
}
