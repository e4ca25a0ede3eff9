import type { Transform } from 'node:stream';
import { UserError } from '../../lib/diagnostics.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';
import { gatherResources } from '../../lib/resources/gather.js';

/** Sorts the pictures, films, sounds and other files that a document uses into their folders, and warns of missing ones. */
export function findRessources(options: Record<string, never> = {}): Transform {
  return publicationPlugin<object>('findRessources', { options, table: {}, after: [] }, async (book) => {
    const { steps } = book.facts;
    const missing = steps.includes('unzipScar') ? ['assembleDokiel', 'dokielToHdoc'].filter((step) => !steps.includes(step)) : [];
    if (missing.length) throw new UserError(book.place, `findRessources needs ${missing.join(' and ')} before it; add to the chain`);
    await gatherResources(book);
  });
}
