import { posix } from 'node:path';
import { isRightToLeft } from '../../base/language.js';
import { ELEMENT_WEIGHT } from '../../base/limits.js';
import { shorten } from '../../base/text.js';
import { childElements, type Element, element, find, lineOf } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { CONTENT, contentFile } from '../hdoc/content.js';
import { metaElement, readMetadata } from '../hdoc/metadata.js';
import type { Publication } from '../publication/publication.js';
import { FileNames } from '../resources/names.js';
import { normalise } from '../xhtml/normalise.js';
import { takeAnchors, withIds } from './anchors.js';
import { markDirections } from './direction.js';
import { linkedStylesheets, pageDocument, stylesheetLinks } from './document.js';
import { type PageBody, readdressLinks } from './links.js';
import { decorateListings } from './listings.js';
import { presentMedia } from './media.js';
import { addBacklinks, gatherNotes } from './notes.js';
import { headingOf, settleIds, settleOutline, titleOf } from './outline.js';
import { splitOversize } from './oversize.js';
import { type Part, splitAtSections } from './split.js';
import { TITLE_PAGE, takeTitlePage } from './title-page.js';

export interface Pagination {
  depth: number;
  maxSize: number;
}

interface Page extends PageBody {
  title: string;
  /** The id that its file is named after, if it is. */
  namesake?: string | undefined;
}

function pageTitle(part: Part, book: Publication, bookTitle: string): string {
  if (!part.section) return bookTitle;
  const opening = (): string =>
    shorten(lineOf(find(part.section as Element, (node) => /^(p|h\d)$/.test(node.name) && lineOf(node))), 50);
  return titleOf(headingOf(part.section)) || opening() || (book.labels.untitled as string);
}

function toPages(book: Publication, body: Element, bookTitle: string, { depth, maxSize }: Pagination): Page[] {
  const names = new FileNames();
  return splitAtSections(body, depth).flatMap((part) => {
    const title = pageTitle(part, book, bookTitle);
    const { id, [DATA.hdocFile]: file = id ?? 'opening' } = part.section?.attrs ?? {};
    return splitOversize(part, maxSize).map(({ nodes }, index) => ({
      path: names.take(`oebs/text/${file}.xhtml`),
      namesake: index === 0 && posix.basename(file) === id ? id : undefined,
      title,
      body: element('body', { [DATA.continued]: index > 0 && '' }, nodes),
    }));
  });
}

function namedMetas(head: Element): Element[] {
  const metas = childElements(head, 'meta').filter(
    ({ attrs }) => /^[\w.:-]+$/.test(attrs.name?.trim() ?? '') && attrs.content,
  );
  return metas
    .filter(({ attrs }) => attrs.name !== 'viewport')
    .map(({ attrs }) => metaElement(lineOf(attrs.name), lineOf(attrs.content)));
}

/** Puts a title page and chapters in the place of the book's content file. */
export function paginate(
  book: Publication,
  { head, body }: { head: Element; body: Element },
  pagination: Pagination,
): void {
  presentMedia(book, body);
  decorateListings(body, book.facts.lang, book.warn);
  normalise(body, book.warn);
  if (isRightToLeft(book.facts.lang)) markDirections(body);
  const ids = settleIds(body, book.warn, book.facts.company.isCheck ?? false);
  addBacklinks(body, ids, book.labels.back as string);
  settleOutline(body, ids);
  const { own, lasting, names } = takeAnchors(body, book.warn);

  const firstHeading = find(body, (node) => node.name === 'h1');
  const metadata = readMetadata(head, titleOf(firstHeading) || book.facts.name);
  const titleBody = element('body', {}, [takeTitlePage(book, body, metadata)]);
  const pages = [
    { path: TITLE_PAGE, title: metadata.title, body: titleBody },
    ...toPages(book, body, metadata.title, pagination),
  ];
  const renamed = pages.flatMap(({ path, namesake = '' }: Page) =>
    names.has(namesake) ? [[path, names.get(namesake)]] : [],
  );
  book.facts.anchors = { own, lasting, pages: new Map(renamed as [string, string][]) };
  for (const page of pages) gatherNotes(page.body);
  readdressLinks(book, pages);

  const stylesheets = linkedStylesheets(book, head, CONTENT);
  book.remove(contentFile(book));
  pages.forEach((page, order) => {
    const inHead = [...(order === 0 ? namedMetas(head) : []), ...stylesheetLinks(page.path, stylesheets)];
    book.allowance.repeat(stylesheets.length * ELEMENT_WEIGHT + page.title.length, book.place, 3000);
    book.add(page.path, pageDocument(book.facts.lang, page.title, inHead, withIds(page.body, own)), {
      role: order === 0 ? 'title' : 'chapter',
      order,
    });
  });
}
