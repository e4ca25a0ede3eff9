import { bareElement, child, type Element, isBlank, isElement, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Olink, Target } from '../../../book/publication/company.js';
import { type Document, quotable } from '../document/document.js';
import type { ParameterFiles } from '../parameters/files.js';
import { OlinkDatabase } from './olink-database.js';
import { compose, crossReferenceText } from './xref-text.js';

const BOOKS = ['set', 'book', 'article'];

/** The names by which an olink's `targetdoc` finds a document, or a book within it. */
export function bookNamesOf(doc: Document): string[] {
  return [doc.book.facts.name, ...[doc.root, ...doc.all(...BOOKS)].flatMap(({ attrs }) => attrs.id ?? [])];
}

function bookOf(doc: Document, node: Element): Element {
  const isBook = ({ name }: Element): boolean => BOOKS.includes(name);
  return isBook(node) ? node : (doc.above(node, isBook) ?? doc.root);
}

function inDocument(doc: Document, link: Element, target: Node[], title: Node[]): Node[] {
  return compose(doc.labelsAt(link)['in-document'], { target, document: [bareElement('citetitle', {}, title)] });
}

/** The words for a place in a book of the set that is not published with this one name that book too. */
export function withBookIfOther(doc: Document, link: Element, target: Element, words: Node[]): Node[] {
  const { rootid } = doc.params;
  const book = rootid ? bookOf(doc, target) : undefined;
  const part = book && doc.published();
  if (!book || !part || book === target || book === bookOf(doc, part) || within(doc, rootid, target.attrs.id))
    return words;
  const title = quotable(child(book, 'title'));
  return title.length > 0 ? inDocument(doc, link, words, title) : words;
}

/** The element that an olink means, when its `targetdoc` is this document or something in it. */
function within(doc: Document, name: string, id: string | undefined): Element | undefined {
  const holder = doc.target(name) ?? doc.root;
  const target = id ? doc.target(id) : holder;
  return target && (target === holder || doc.above(target, (node) => node === holder)) ? target : undefined;
}

/** Words that can stand in another book, which has neither this one's pictures nor its labels. */
function portable(nodes: Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (!isElement(node)) return [node];
    if (/^inline(graphic|mediaobject)$/.test(node.name)) return [];
    const { [DATA.labels]: _, ...attrs } = node.attrs;
    return [{ ...node, attrs, children: portable(node.children) }];
  });
}

/** What this document tells another of its run about one of its places. */
export function targetIn(doc: Document, { book: name, id, style }: Olink): Target | 'absent' {
  const target = within(doc, name, id) ?? (name === doc.book.facts.name ? doc.target(id) : undefined);
  if (!target) return 'absent';
  return {
    text: portable(crossReferenceText(doc, target, style)),
    bookTitle: portable(quotable(child(bookOf(doc, target), 'title'))),
    outward: `book:${doc.book.facts.name}#${target === doc.root ? '' : target.attrs.id}`,
  };
}

function questionOf({ attrs }: Element): Olink {
  return { book: attrs.targetdoc ?? '', id: attrs.targetptr ?? attrs.localinfo, style: attrs.xrefstyle };
}

/** All that this document may ask of others. */
export const olinksOf = (doc: Document): Olink[] =>
  doc
    .all('olink')
    .map(questionOf)
    .filter(({ book }) => book);

function pointAt(doc: Document, link: Element, { text, bookTitle, url, outward }: Target): void {
  Object.assign(link.attrs, url ? { url } : { [DATA.hdocOutward]: outward });
  if (!link.children.every(isBlank)) return;
  const style = link.attrs.xrefstyle ?? '';
  const wish = doc.params['olink.doctitle'];
  const namesBook = /\bdocname(long)?\b/.test(style) || (/^(yes|1)$/.test(wish) && !/\bnodocname\b/.test(style));
  const showsBook = namesBook && link.attrs.targetptr && bookTitle.length > 0;
  const words = showsBook ? inDocument(doc, link, text, bookTitle) : text;
  link.children = doc.book.allowance.copy(words.length > 0 ? words : [link.attrs.targetptr ?? ''], link);
}

function giveUp(doc: Document, link: Element, isBookKnown: boolean): void {
  const { targetdoc = link.attrs.targetdocent, targetptr } = link.attrs;
  const name = [targetdoc, targetptr].filter(Boolean).join('#');
  const fault = isBookKnown
    ? `the olink to "${name}" names an id that its book does not have, and is shown as text; correct the targetptr`
    : `the olink to "${name}" leads to no known book, and is shown as text; build both in one run, or set the parameter target.database.document`;
  doc.book.warn(link, fault);
  if (link.children.every(isBlank)) link.children = [name];
}

/** Finds the target of each olink: in this document, in another of the run, or in the target database. */
export async function resolveOlinks(doc: Document, files: ParameterFiles): Promise<void> {
  const { params, book } = doc;
  const links = doc.all('olink').filter(({ attrs }) => !attrs.url);
  const listing = links.length > 0 ? files.read('target.database.document') : undefined;
  const database = listing && new OlinkDatabase(listing, params, doc.labels);
  const own = [params['current.docid'], doc.root.attrs.id, book.facts.name];
  const located = links.map((link) => {
    const { book: targetdoc, id: targetptr } = questionOf(link);
    const isOwn = !targetdoc || own.includes(targetdoc) || doc.target(targetdoc) !== undefined;
    const here = targetdoc || targetptr ? within(doc, targetdoc, targetptr) : undefined;
    const isSettled = !targetdoc || (here && (isOwn || (params['prefer.internal.olink'] && targetptr)));
    return { link, targetptr, isOwn, here, isSettled };
  });
  const open = located.filter(({ isSettled }) => !isSettled).map(({ link }) => link);
  const { company, input } = book.facts;
  const answers = open.length > 0 ? await company.neighbours?.targets(input, open.map(questionOf)) : [];
  const told = new Map(open.map((link, index) => [link, answers?.[index]]));
  for (const { link, targetptr, isOwn, here, isSettled } of located) {
    const elsewhere = isSettled ? undefined : (told.get(link) ?? database?.target(link, doc.languageAt(link), own));
    if (typeof elsewhere === 'object') pointAt(doc, link, elsewhere);
    // A name that nothing else has may be the one that this document has in a database that was not given.
    else if (here && !elsewhere && (isOwn || targetptr)) link.attrs.linkend = doc.identify(here, here.name);
    else giveUp(doc, link, isOwn || elsewhere === 'absent');
  }
}
