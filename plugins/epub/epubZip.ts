import type { Transform } from 'node:stream';
import { packedFile } from '../../lib/book/publication/output.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { addNavigation } from '../../lib/writers/epub/navigation.js';
import { packEpub } from '../../lib/writers/epub/pack.js';

/** Packs each book into one `NAME.epub`. */
export function epubZip(options: Record<string, never> = {}): Transform {
  const step = { options, table: {}, after: ['findRessources', 'splitSections', 'generateOpf'], writes: true };
  return publicationPlugin('epubZip', step, async (book) => {
    if (!book.facts.steps.includes('generateToc')) await addNavigation(book, {});
    return [packedFile(book, '.epub', await packEpub(book))];
  });
}
