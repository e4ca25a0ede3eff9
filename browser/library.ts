import { TRANSLATIONS_META, type Translation } from '../lib/writers/webhelp/page-data.js';
import { metaOf, siteUrl } from './dom.js';

const fold = (tag: string): string => tag.toLowerCase().replaceAll('_', '-');

/** With the script that it is likely in, so that a reader of Taiwan gets Traditional Chinese. */
function written(tag: string): string {
  try {
    const { language, script } = new Intl.Locale(fold(tag)).maximize();
    return `${language}-${script}`;
  } catch {
    return tag;
  }
}

/** The address that was not found may name a language, which comes before those of the browser. */
function preferred(translations: Translation[]): Translation | undefined {
  const folders = location.pathname
    .slice(new URL(siteUrl('')).pathname.length)
    .split('/')
    .map(fold);
  const inTongue = (tag: string): Translation | undefined =>
    translations.find(({ language }) => fold(language) === fold(tag)) ??
    translations.find(({ language }) => written(language) === written(tag));
  return (
    translations.find(({ language }) => folders.includes(fold(language))) ??
    navigator.languages.map(inTongue).find(Boolean)
  );
}

/** On a page that lists books, makes the main link of each lead to its translation into the reader's language. */
export function offerOwnLanguage(): void {
  const books: Translation[][] = JSON.parse(metaOf(TRANSLATIONS_META) ?? '[]');
  const links = [...document.querySelectorAll<HTMLAnchorElement>('main :is(.cards > li > a, a.call-to-action)')];
  for (const translations of books) {
    const [usual, own] = [translations[0] as Translation, preferred(translations)];
    if (!own || own === usual) continue;
    for (const link of links.filter(({ href }) => href === siteUrl(usual.url))) {
      Object.assign(link, { href: siteUrl(own.url), textContent: own.title, lang: own.language });
      const summary = link.nextElementSibling;
      if (summary?.matches('p')) Object.assign(summary, { textContent: own.description, lang: own.language });
    }
  }
}
