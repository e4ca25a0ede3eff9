import {
  childElements,
  type Element,
  element,
  find,
  isBlank,
  isElement,
  lineOf,
  type Node,
  textOf,
  walk,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { headingOf, titleOf } from '../../../book/pages/outline.js';
import { isLongPrint, smallPrintOf } from '../../../book/pages/small-print.js';
import { call } from '../typst/source.js';
import { hasClass, type Print } from './print.js';

/** A document with no chapters is a book from about this many characters, which are a dozen pages. */
const LONG = 30_000;

const isSection = (node: Node): node is Element => isElement(node) && node.name === 'section';
const isOfKind = (node: Node, kinds: RegExp): boolean => isSection(node) && kinds.test(node.attrs.class ?? '');

function isBookLike(body: Element): boolean {
  if (body.children.some((node) => isOfKind(node, /^(book|part|reference|chapter|article)( |$)/))) return true;
  return body.children.filter(isSection).length > 1 && textOf(body).length > LONG;
}

function take(from: Element, test: (node: Node) => boolean): Node[] {
  const taken = from.children.filter(test);
  from.children = from.children.filter((node) => !test(node));
  return taken;
}

/** An article that is one section, such as a reference page, opens with that section's own title and credits, and not with both. */
function promoteLoneSection({ body, metadata }: Print): void {
  const page = childElements(body).find((node) => hasClass(node, 'titlepage') && DATA.generated in node.attrs);
  const [section, ...others] = body.children.filter(isSection).filter((node) => !hasClass(node, 'answers'));
  const heading = section && headingOf(section);
  if (!page || !section || !heading || others.length > 0 || titleOf(heading) !== metadata.title) return;
  const holdsHeading = (node: Node): boolean =>
    node === heading || (isElement(node) && node.children.includes(heading));
  const own = take(section, (node) => holdsHeading(node) || hasClass(node, 'credits')) as Element[];
  const said = own.map(lineOf).join('\n');
  const unsaid = childElements(page).filter((line) => line.name !== 'h1' && !said.includes(lineOf(line)));
  const [header, ...credits] = own as [Element, ...Element[]];
  page.children = [...(header === heading ? [heading] : header.children), ...unsaid, ...credits];
  heading.name = 'h1';
  delete section.attrs[DATA.level];
}

/** The pages before the contents. What does not name the book, such as its abstract, follows the small print. */
function openingOf({ body, metadata, cover, options, isBook }: Print): (Element | undefined)[] {
  const [title = element('div', {}, [element('h1', {}, [metadata.title])])] = take(body, (node) =>
    hasClass(node, 'titlepage'),
  ) as Element[];
  // Under the title of an article there is room for the single lines.
  const smallPrint = smallPrintOf(title, metadata).filter(
    (node) => isBook || isLongPrint(node) || !find(title, (part) => part === node),
  );
  for (const holder of [title, ...childElements(title)]) take(holder, (node) => smallPrint.includes(node as Element));
  const abstract = take(title, (node) => hasClass(node, 'abstract'));
  const lastOfTitle = title.children.findLastIndex(
    (node) => hasClass(node, 'subtitle') || (isElement(node) && /^(h1|header)$/.test(node.name)),
  );
  if (isBook && lastOfTitle >= 0) title.children.splice(lastOfTitle + 1, 0, call('title-page-gap'));
  const picture = cover && element('img', { src: cover.path, alt: cover.alt || metadata.title });
  const hasCover = picture !== undefined || (isBook && options.cover !== false);
  return [
    hasCover ? call('cover', {}, [picture]) : undefined,
    call('title-page', {}, [title, abstract.length > 0 && call('with', { name: 'abstract' }, abstract)]),
    smallPrint.length > 0 ? call('copyright-page', {}, smallPrint) : undefined,
  ];
}

/** For a book of which only some sections are drafts. */
function stampDrafts(body: Element): void {
  walk(body, ({ name, attrs, children }) => {
    const word = name === 'section' ? attrs[DATA.draft] : undefined;
    if (word) children.splice(children.findIndex(isElement) + 1, 0, call('stamp', {}, [word]));
    return !word;
  });
}

/** Sorts the book into its cover, its title page, its front matter with the contents and lists of titles, and the rest. */
export function arrangeFront(print: Print): void {
  const { body, book, options } = print;
  print.isBook = options.layout ? options.layout === 'book' : isBookLike(body);
  const draft = childElements(body).find((node) => hasClass(node, 'titlepage'))?.attrs[DATA.draft];
  if (draft === undefined) stampDrafts(body);
  if (!print.isBook) promoteLoneSection(print);
  const opening = openingOf(print);
  const lists = take(body, (node) => isOfKind(node, /^lot( |$)/));
  const start = body.children.findIndex(
    (node) => !isBlank(node) && !isOfKind(node, /^(preface|dedication|acknowledgements|colophon)( |$)/),
  );
  const front = element('div', {}, body.children.splice(0, Math.max(start, 0)));
  const dedications = take(front, (node) => isOfKind(node, /^dedication( |$)/));
  const contents = call('contents', { title: book.labels.contents });
  const parts = [
    ...opening,
    call('front-matter', {}, [...dedications, contents, ...lists, ...front.children]),
    call('main-matter', {}, body.children),
  ];
  body.children = [call('book', { draft }, parts)];
}
