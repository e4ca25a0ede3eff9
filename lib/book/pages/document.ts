import { isRightToLeft } from '../../base/language.js';
import { candidatePaths, relativeUrl } from '../../base/source/source.js';
import { child, childElements, type Element, element } from '../../base/xml/tree.js';
import { type Publication, tagOf } from '../publication/publication.js';

export function languageAttributes(lang: string): Record<string, string> {
  return { lang, 'xml:lang': lang, ...(isRightToLeft(lang) && { dir: 'rtl' }) };
}

export function pageDocument(lang: string, title: string, head: Element[], body: Element): Element {
  const start = [element('meta', { charset: 'utf-8' }), element('title', {}, [title])];
  return element('html', languageAttributes(lang), [element('head', {}, [...start, ...head]), body]);
}

export function stylesheetLinks(from: string, stylesheets: string[]): Element[] {
  return stylesheets.map((name) =>
    element('link', { rel: 'stylesheet', type: 'text/css', href: relativeUrl(from, name) }),
  );
}

/** The paths in the book of the style sheets that a head links to. */
export function linkedStylesheets(book: Publication, head: Element | undefined, from: string): string[] {
  const links = childElements(head, 'link').filter((link) => link.attrs.rel === 'stylesheet');
  const names = links.map((link) => candidatePaths(link.attrs.href ?? '', from)[0] ?? '');
  // Of two links to one sheet, the later is the one that counts.
  return [...new Set(names.reverse())].reverse().filter((name) => book.get(name));
}

/** The head of the title page, which holds the book's metadata; or of the first chapter, if a plugin dropped that page. */
export function bookHead(book: Publication): { head: Element | undefined; path: string } {
  const [first] = book.files('title', 'chapter');
  return { head: first && child(book.tree(first), 'head'), path: first ? tagOf(first).path : '' };
}
