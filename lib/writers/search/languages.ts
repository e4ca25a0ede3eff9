import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { Memo } from '../../base/cache.js';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { packagePath } from '../../base/paths.js';
import type { Stemmer } from './index-files.js';
import { fold } from './tokens.js';

const STOP_LISTS: Record<string, string> = {
  ...{ ar: 'ara', bg: 'bul', ca: 'cat', cs: 'ces', da: 'dan', de: 'deu', el: 'ell', es: 'spa', fa: 'fas', fi: 'fin' },
  ...{ fr: 'fra', he: 'heb', hi: 'hin', hr: 'hrv', hu: 'hun', id: 'ind', it: 'ita', nl: 'nld', no: 'nob', pl: 'pol' },
  ...{ pt: 'por', ro: 'ron', ru: 'rus', sk: 'slk', sl: 'slv', sv: 'swe', tr: 'tur', uk: 'ukr', vi: 'vie' },
};
/** The usual English lists hold words such as "make" and "which", which in a manual are commands. */
const ENGLISH_STOP_WORDS =
  'a an and are as at be by can do does for from how i in is it my of on or that the this to was what when where why with you';

/** A stemmer, with the JavaScript expression that it was made from. The browser gets that same expression. */
export interface ShippedStemmer {
  source: string;
  stem: Stemmer;
}

/** How words are stemmed, in a form that another thread can be given. */
export interface Stemming {
  isOn: boolean;
  /** The source of the user's stemmers, by language. */
  own: Record<string, string>;
  /** The language of all the text, if the user said so. */
  lang: string | undefined;
}

const stemmers = new Memo<ShippedStemmer>(40);
const sameLanguage = (lang: string): string => (lang === 'nb' || lang === 'nn' ? 'no' : lang);

function fromSource(source: string, lang: string): ShippedStemmer {
  const known = stemmers.get(source);
  if (known) return known;
  const stems = new Map<string, string>();
  let stemmer: Stemmer | undefined;
  const stem = (word: string): string => {
    try {
      if (stems.size > 500_000) stems.clear();
      stemmer ??= runInNewContext(source) as Stemmer;
      return stems.get(word) ?? (stems.set(word, fold(stemmer(word))).get(word) as string);
    } catch (error) {
      const cure =
        'make it a function from a word to its stem that uses nothing outside itself, since it also runs in the browser';
      throw new UserError({}, `the stemmer for "${lang}" failed (${messageOf(error)}); ${cure}`);
    }
  };
  return stemmers.set(source, { source, stem });
}

/** The stemmer for a text that says it is in a language. */
export function stemmerIn(said: string, { isOn, own, lang = said }: Stemming): ShippedStemmer | undefined {
  if (!isOn) return undefined;
  if (Object.hasOwn(own, lang)) {
    const code = own[lang] as string;
    const isMethod = !/^(function\b|\(|[\w$]+\s*=>)/.test(code);
    return fromSource(isMethod ? `Object.values({${code}})[0]` : `(${code})`, lang);
  }
  const file = packagePath('dist/stemmers', `${sameLanguage(lang).replace(/\W/g, '')}.js`);
  return existsSync(file) ? fromSource(readFileSync(file, 'utf8'), lang) : undefined;
}

export function stopWordsFor(lang: string): string[] {
  if (lang === 'en') return ENGLISH_STOP_WORDS.split(' ');
  const name = Object.hasOwn(STOP_LISTS, sameLanguage(lang)) && STOP_LISTS[sameLanguage(lang)];
  return name ? createRequire(import.meta.url)('stopword')[name] : [];
}
