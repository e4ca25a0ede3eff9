import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { indexOtherPages, indexSite } from '../../lib/writers/webhelp/search-index.js';
import { SEARCH_OPTIONS, type SearchOptions, searchLanguage } from '../../lib/writers/webhelp/search-options.js';

/** Adds a search index to each site from `webhelpPages`, or to any other HTML pages on the stream. */
export function webhelpIndex(options: SearchOptions = {}): Transform {
  const after = ['findRessources', 'splitSections', 'webhelpPages'];
  const strangers = (files: Vinyl[]): Promise<Vinyl[]> => indexOtherPages(files, searchLanguage(options));
  return publicationPlugin('webhelpIndex', { options, table: SEARCH_OPTIONS, after, strangers }, (book) =>
    indexSite(book, searchLanguage(options)),
  );
}
