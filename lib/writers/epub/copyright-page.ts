import { relativeUrl } from '../../base/source/source.js';
import {
  child,
  childElements,
  type Element,
  element,
  find,
  findAll,
  hasToken,
  idsIn,
  isBlank,
  rewrite,
  walk,
} from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import { pageDocument } from '../../book/pages/document.js';
import { smallPrintOf } from '../../book/pages/small-print.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { isNote } from '../../book/xhtml/normalise.js';
import { COPYRIGHT_PAGE } from './layout.js';

/** Points the links at the ids that have moved. The two pages lie in one folder. */
function followIds(book: Publication, from: string, moved: ReadonlySet<string>): void {
  for (const file of book.files('title', 'chapter')) {
    const here = tagOf(file).path;
    const old = `${relativeUrl(here, from)}#`;
    const corrected = ({ attrs: { href = '' } }: Element): string | undefined => {
      const isLocal = href.startsWith('#') && (here === from || here === COPYRIGHT_PAGE);
      if (!isLocal && !href.startsWith(old)) return undefined;
      const id = href.slice(href.indexOf('#') + 1);
      const home = moved.has(id) ? COPYRIGHT_PAGE : from;
      const url = `${home === here ? '' : relativeUrl(here, home)}#${id}`;
      return url === href ? undefined : url;
    };
    if (find(book.tree(file), corrected))
      walk(book.edit(file), (node) => void (corrected(node) && Object.assign(node.attrs, { href: corrected(node) })));
  }
}

/** Moves the small print from the title page to a page of its own. A book that has none gets no such page. */
export function addCopyrightPage(book: Publication, metadata: Metadata): void {
  const [file] = book.files('title');
  if (!file) return;
  const root = book.edit(file);
  const content = smallPrintOf(
    find(root, (node) => hasToken(node, 'class', 'titlepage')),
    metadata,
  );
  if (content.length === 0) return;

  const section = element('section', { class: 'copyright-page', 'epub:type': 'copyright-page' }, content);
  const calls = new Set(findAll(section, ({ attrs }) => attrs.role === 'doc-noteref').map(({ attrs }) => attrs.href));
  const notes = findAll(
    root,
    (node) => isNote(node) && calls.has(`#${node.attrs.id}`) && !find(section, (part) => part === node),
  );
  if (notes.length > 0) section.children.push(element('div', { class: 'footnotes' }, notes));
  const isEmptied = ({ attrs, children }: Element): boolean =>
    /^(credits|footnotes)$/.test(attrs.class ?? '') && children.every(isBlank);
  const moved = new Set([...content, ...notes]);
  const holders = new Set(findAll(root, ({ children }) => children.some((node) => moved.has(node as Element))));
  for (const holder of holders) holder.children = holder.children.filter((node) => !moved.has(node as Element));
  rewrite(root, (node) => (holders.has(node) && isEmptied(node) ? [] : undefined));

  const styles = childElements(child(root, 'head')).filter(({ name }) => name === 'link' || name === 'style');
  const page = pageDocument(
    book.facts.lang,
    book.labels['copyright-page'] as string,
    styles,
    element('body', {}, [section]),
  );
  book.add(COPYRIGHT_PAGE, page, { role: 'title', order: (tagOf(file).order ?? 0) + 0.5 });
  const ids = idsIn(section);
  if (ids.length > 0 || find(section, ({ attrs }) => attrs.href?.startsWith('#')))
    followIds(book, tagOf(file).path, new Set(ids));
}
