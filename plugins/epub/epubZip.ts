import type { Transform } from 'node:stream';
import { addNavigation } from '../../lib/epub/navigation.js';
import { packEpub } from '../../lib/epub/pack.js';
import { packedFile } from '../../lib/publication/output.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';
import { warmUpZip } from '../../lib/zip/write.js';

/** Packs each book into one `NAME.epub`. */
export function epubZip(options: Record<string, never> = {}): Transform {
  warmUpZip();
  const step = { options, table: {}, after: ['findRessources', 'splitSections', 'generateOpf'], writes: true };
  return publicationPlugin<object>('epubZip', step, async (book) => {
    if (!book.facts.steps.includes('generateToc')) await addNavigation(book, {});
    return [packedFile(book, '.epub', await packEpub(book))];
  });
}
