import path from 'node:path';
import type Vinyl from 'vinyl';
import { candidatePaths, isRemote, relativeUrl } from '../../base/source/source.js';
import { shorten, UniqueNames } from '../../base/text.js';
import { type Element, element, find, idsIn, lineOf, walk } from '../../base/xml/tree.js';
import { fill } from '../../book/labels.js';
import { bookHead, linkedStylesheets, pageDocument, stylesheetLinks } from '../../book/pages/document.js';
import { titleOf } from '../../book/pages/outline.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
import { isDescribed } from './survey.js';
import { viewOf } from './views.js';

/** A link to a file that is no page, and the heading that it stands under. */
interface Link {
  node: Element;
  page: string;
  heading: Element | undefined;
  /** Its own id, or else the last one before it. */
  anchor: string | undefined;
  /** Those of its page. */
  ids: UniqueNames;
}

/** A file that a link leads to, and the page that was made for it. */
export interface LinkedFile {
  path: string;
  page: Vinyl;
  /** The page shows the file, and the links lead to it. Otherwise it stands in for the file in a reader that cannot. */
  isShown: boolean;
}

function targetOf(book: Publication, { name, attrs: { href } }: Element, page: string): Vinyl | undefined {
  if (name !== 'a' || !href || /^#|\.xhtml(#|$)/.test(href) || isRemote(href)) return undefined;
  return book.get(candidatePaths(href, page)[0] ?? '');
}

function findLinks(book: Publication): Map<Vinyl, Link[]> {
  const links = new Map<Vinyl, Link[]>();
  for (const file of book.files('title', 'chapter')) {
    const page = tagOf(file).path;
    if (!find(book.tree(file), (node) => targetOf(book, node, page))) continue;
    const root = book.edit(file);
    const ids = new UniqueNames();
    for (const id of idsIn(root)) ids.take(id);
    let heading: Element | undefined;
    let anchor: string | undefined;
    walk(root, (node) => {
      if (/^h[1-6]$/.test(node.name)) heading = node;
      anchor = node.attrs.id ?? anchor;
      const target = targetOf(book, node, page);
      if (!target) return;
      if (!links.has(target)) links.set(target, []);
      links.get(target)?.push({ node, page, heading, anchor, ids });
    });
  }
  return links;
}

/** The text alternative of each picture that the pages show with one, by its path. */
function findAlternatives(book: Publication): Map<string, string | undefined> {
  const texts = new Map<string, string | undefined>();
  for (const file of book.files('title', 'chapter')) {
    walk(book.tree(file), (node) => {
      if (node.name !== 'img' || !isDescribed(node)) return;
      const [picture = ''] = candidatePaths(node.attrs.src ?? '', tagOf(file).path);
      texts.set(picture, texts.get(picture) || node.attrs.alt);
    });
  }
  return texts;
}

/** What a link says of its target besides its words: the text of a small picture in it, or its title. */
function descriptionOf({ node }: Link): string | undefined {
  return find(node, (part) => part.name === 'img' && isDescribed(part))?.attrs.alt || lineOf(node.attrs.title);
}

/**
 * A way back to the first link under each heading. Where there are several, their headings tell them apart.
 * Few readers ever open a stand-in, so the text gets no id for the sake of one.
 */
function waysBack({ labels }: Publication, from: string, links: Link[], isShown: boolean): Element[] {
  const firsts = links.filter(
    ({ heading, page }, index) => heading !== links[index - 1]?.heading || page !== links[index - 1]?.page,
  );
  return firsts.map(({ node, page, heading, anchor, ids }) => {
    if (isShown) node.attrs.id ??= ids.take('file-link');
    const id = node.attrs.id ?? anchor;
    const words = [labels.back, firsts.length > 1 && shorten(titleOf(heading), 200)].filter(Boolean).join(labels.colon);
    const href = relativeUrl(from, page) + (id ? `#${id}` : '');
    return element('p', { class: 'way-back' }, [element('a', { href, role: 'doc-backlink' }, [words])]);
  });
}

/** A link may only lead to an item of the spine, and that needs a page. Adds one for each file that is linked to. */
export function addLinkedFiles(book: Publication): LinkedFile[] {
  const linked = findLinks(book);
  if (linked.size === 0) return [];
  const alternatives = findAlternatives(book);
  const names = new FileNames(book.files().map((file) => tagOf(file).path));
  const first = bookHead(book);
  const stylesheets = linkedStylesheets(book, first.head, first.path);
  return [...linked].map(([file, links]) => {
    const target = tagOf(file).path;
    const here = names.take(`${target}.xhtml`);
    const name = path.posix.basename(tagOf(file).origin ?? target);
    const words = links.map(({ node }) => lineOf(node)).find(Boolean);
    const description = alternatives.get(target) || links.map(descriptionOf).find(Boolean);
    const view = viewOf(book, file, { url: relativeUrl(here, target), name, words, description });
    const isShown = view !== undefined;
    if (isShown) for (const { node, page } of links) node.attrs.href = relativeUrl(page, here);
    const apology = fill(book.labels['attachment-fallback'], { name: path.posix.basename(target), path: target });
    const body = element('body', { class: 'linked-file' }, [
      ...(view ?? [element('p', {}, [apology])]),
      ...waysBack(book, here, links, isShown),
    ]);
    const title = shorten(words ?? (description || name), 200);
    const page = book.add(here, pageDocument(book.facts.lang, title, stylesheetLinks(here, stylesheets), body));
    return { path: target, page, isShown };
  });
}
