import { primaryLanguage } from '../../base/language.js';
import { listOf, type OptionsOf, type OptionTable, shaped } from '../../book/publication/options.js';
import { checkLanguage } from '../../book/publication/reader.js';
import type { Language } from '../search/indexer.js';

export const SEARCH_OPTIONS = {
  /** The language of all the text, in place of what the pages say. */
  lang: { type: 'string' },
  /** False matches words only as they are written. */
  stemming: { type: 'boolean' },
  /** More stemmers, by language. Each is sent to the browser as its source, so it may use nothing outside itself. */
  stemmers: shaped<Record<string, (word: string) => string>>(),
  /** The words that a query can do without, in place of the language's usual ones. */
  stopWords: { type: 'strings' },
} as const satisfies OptionTable;

export interface SearchOptions extends OptionsOf<typeof SEARCH_OPTIONS> {}

export function searchLanguage(options: SearchOptions = {}): Language {
  return {
    lang: options.lang && primaryLanguage(checkLanguage(options.lang) as string),
    stemming: options.stemming ?? true,
    stemmers: options.stemmers,
    stopWords: options.stopWords === undefined ? undefined : listOf(options.stopWords),
  };
}
