import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { primaryLanguage } from '../../lib/base/language.js';
import { listOf } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { checkLanguage } from '../../lib/book/publication/reader.js';
import type { Language } from '../../lib/writers/search/indexer.js';
import { indexOtherPages, indexSite } from '../../lib/writers/webhelp/search-index.js';

export interface SearchOptions {
  /** The language of all the text, in place of what the pages say. */
  lang?: string;
  /** False matches words only as they are written. */
  stemming?: boolean;
  /** More stemmers, by language. Each is sent to the browser as its source, so it may use nothing outside itself. */
  stemmers?: Record<string, (word: string) => string>;
  /** The words that a query can do without, in place of the language's usual ones. */
  stopWords?: string | string[];
}

/** Adds a search index to each site from `webhelpPages`, or to any other HTML pages on the stream. */
export function webhelpIndex(options: SearchOptions = {}): Transform {
  const table = { lang: 'string', stemming: 'boolean', stemmers: 'object', stopWords: 'strings' } as const;
  const language = (): Language => ({
    lang: options.lang && primaryLanguage(checkLanguage(options.lang) as string),
    stemming: options.stemming ?? true,
    stemmers: options.stemmers,
    stopWords: options.stopWords === undefined ? undefined : listOf(options.stopWords),
  });
  const after = ['findRessources', 'splitSections', 'webhelpPages'];
  const strangers = (files: Vinyl[]): Promise<Vinyl[]> => indexOtherPages(files, language());
  return publicationPlugin('webhelpIndex', { options, table, after, strangers }, (book) => indexSite(book, language()));
}
