import { UserError } from '../../base/diagnostics.js';
import { relativeUrl } from '../../base/source/source.js';
import { indent } from '../../base/xml/serialize.js';
import { bareElement, type Element, find, isElement, lineOf } from '../../base/xml/tree.js';
import { type ContentsEntry, readContents } from '../../book/pages/contents.js';
import { bookHead, languageAttributes, linkedStylesheets } from '../../book/pages/document.js';
import type { Publication } from '../../book/publication/publication.js';
import type { XsltOptions } from '../../book/xslt/options.js';
import { transformToNodes } from '../../book/xslt/transform.js';
import { landmarksOf, urlOf } from './landmarks.js';
import { NAVIGATION, NCX, PACKAGE } from './layout.js';

export function packageDocument(book: Publication): Element {
  const file = book.get(PACKAGE);
  if (!file) throw new UserError(book.place, `a plugin in the chain dropped or moved ${PACKAGE}; let it through`);
  return book.tree(file);
}

function describeNavigation(book: Publication, depth: number): Element {
  const opf = packageDocument(book);
  const field = (name: string): string => lineOf(find(opf, (node) => node.name === name));
  const contents = readContents(book);
  let order = 0;
  let deepest = 1;
  const entries = (list: ContentsEntry[], level: number): Element[] =>
    (level > depth ? [] : list.filter((entry) => !entry.unlisted)).map((entry) => {
      deepest = Math.max(deepest, level);
      return bareElement(
        'entry',
        { title: entry.title, href: urlOf(entry), order: String(++order) },
        entries(entry.children, level + 1),
      );
    });
  const listed = entries(contents, 1);
  const { head, path } = bookHead(book);
  const only = bareElement('entry', { title: field('title'), href: urlOf({ page: path || NAVIGATION }), order: '1' });
  const attrs = {
    title: field('title'),
    identifier: field('identifier'),
    depth: String(deepest),
    ...languageAttributes(book.facts.lang),
  };
  return bareElement('navigation', attrs, [
    ...linkedStylesheets(book, head, path).map((name) =>
      bareElement('stylesheet', { href: relativeUrl(NAVIGATION, name) }),
    ),
    ...(listed.length ? listed : [only]),
    ...landmarksOf(book, contents).map(({ type, title, href }) => bareElement('landmark', { type, title, href })),
  ]);
}

/** Adds the navigation document, and the NCX that old readers use in its place. */
export async function addNavigation(
  book: Publication,
  { depth, ...xslt }: XsltOptions & { depth?: number },
): Promise<void> {
  const documents = await transformToNodes('toc', describeNavigation(book, depth || Infinity), book, xslt);
  for (const root of documents.filter(isElement)) book.add(root.name === 'ncx' ? NCX : NAVIGATION, indent(root));
}
