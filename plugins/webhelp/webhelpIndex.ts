import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { indexOtherPages, indexSite } from '../../lib/writers/webhelp/search-index.js';
import { type SearchOptions, searchLanguage } from '../../lib/writers/webhelp/search-options.js';

export type { SearchOptions };

/** Adds a search index to each site from `webhelpPages`, or to any other HTML pages on the stream. */
export function webhelpIndex(options: SearchOptions = {}): Transform {
  const table = { lang: 'string', stemming: 'boolean', stemmers: 'object', stopWords: 'strings' } as const;
  const after = ['findRessources', 'splitSections', 'webhelpPages'];
  const strangers = (files: Vinyl[]): Promise<Vinyl[]> => indexOtherPages(files, searchLanguage(options));
  return publicationPlugin('webhelpIndex', { options, table, after, strangers }, (book) =>
    indexSite(book, searchLanguage(options)),
  );
}
