import type { Transform } from 'node:stream';
import { packedFile } from '../../lib/book/publication/output.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { typeset } from '../../lib/writers/pdf/typeset.js';

/** Typesets each book as one `NAME.pdf`, whose `pageCount` says how long it is. */
export function typstPdf(options: Record<string, never> = {}): Transform {
  const step = { options, table: {}, after: ['findRessources', 'splitSections', 'generateTypst'], writes: true };
  return publicationPlugin('typstPdf', step, async (book) => {
    const { pdf, pages } = await typeset(book);
    return [Object.assign(packedFile(book, '.pdf', pdf), { pageCount: pages })];
  });
}
