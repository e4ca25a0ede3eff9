import { posix } from 'node:path';
import { ELEMENT_WEIGHT } from '../../base/limits.js';
import { shorten } from '../../base/text.js';
import { childElements, type Element, element, find, idsIn, lineOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { CONTENT, contentFile } from '../hdoc/content.js';
import { metaElement, readMetadata } from '../hdoc/metadata.js';
import type { Publication } from '../publication/publication.js';
import { keptFor } from '../rebuild/kept.js';
import { Stage } from '../rebuild/stage.js';
import { FileNames } from '../resources/names.js';
import { renamed } from './anchors.js';
import { linkedStylesheets, pageDocument, stylesheetLinks } from './document.js';
import { readdressLinks } from './links.js';
import { gatherNotes } from './notes.js';
import { headingOf, titleOf } from './outline.js';
import { splitOversize } from './oversize.js';
import { prepareBody } from './prepare.js';
import type { Rendered } from './render.js';
import { type Part, splitAtSections } from './split.js';
import { HOME_FILE, TITLE_PAGE, takeTitlePage } from './title-page.js';

export interface Pagination {
  depth: number;
  maxSize: number;
}

interface Page {
  path: string;
  title: string;
  /** The id that its file is named after, if it is. */
  namesake?: string | undefined;
}

function pageTitle(section: Element, untitled: string): string {
  const opening = (): string =>
    shorten(lineOf(find(section, (node) => /^(p|h\d)$/.test(node.name) && lineOf(node))), 50);
  return titleOf(headingOf(section)) || opening() || untitled;
}

/** Makes pages of the parts, of which the first is the title page. `own` has what the ids become. */
async function toPages(
  book: Publication,
  parts: Part[],
  bookTitle: string,
  { depth, maxSize }: Pagination,
  own: ReadonlyMap<string, string>,
): Promise<(Page & { body: Element })[]> {
  const untitled = book.labels.untitled as string;
  const kindOf = (part: Part): string => (part === parts[0] ? 'title' : part.section ? 'section' : 'opening');
  const stage = new Stage(
    parts.map((part) => [part.section?.attrs.id ?? '', element(kindOf(part), {}, part.nodes)]),
    'pages',
    keptFor(book, `pages ${book.facts.printLayer?.file} ${depth} ${maxSize}`, untitled),
    true,
  );
  const names = new FileNames();
  const pages: Page[][] = parts.map(() => []);
  const homes = new Map<string, string>();
  const addPage = (file: string | undefined, page: Partial<Page>, ids: string[]): void => {
    const path = file === undefined ? TITLE_PAGE : names.take(`oebs/text/${file === HOME_FILE ? 'index' : file}.xhtml`);
    pages[stage.at]?.push({ ...page, path, title: page.title ?? bookTitle });
    for (const id of ids) homes.set(id, path);
  };
  await stage.run({ addPage }, (part, ask) => {
    const section = part.name === 'section' ? (part.children[0] as Element) : undefined;
    const title = section && pageTitle(section, untitled);
    const { id, [DATA.hdocFile]: file = id ?? 'opening' } = section?.attrs ?? {};
    const isTitle = part.name === 'title';
    part.children = splitOversize(part.children, isTitle ? Infinity : maxSize).map((nodes, index) => {
      const body = element('body', { [DATA.continued]: index > 0 && '' }, nodes);
      gatherNotes(body);
      const namesake = index === 0 && posix.basename(file) === id ? id : undefined;
      ask.addPage(isTitle ? undefined : file, { title, namesake }, idsIn(body));
      return body;
    });
  });

  const outside = {
    pathOf: (index: number) => pages[stage.at]?.[index]?.path as string,
    homeOf: (id: string) => homes.get(id),
    hasFile: (name: string) => book.get(name) !== undefined,
    renamesAny: () => own.size > 0,
    rename: (id: string) => own.get(id),
    warn: book.warn,
  };
  await stage.run(outside, (part, ask) => {
    for (const [index, body] of childElements(part).entries()) readdressLinks(body, ask.pathOf(index), ask);
    if (ask.renamesAny()) walk(part, (node) => Object.assign(node, { attrs: renamed(node, ask.rename) }));
  });
  return stage
    .finish()
    .flatMap((part, at) => childElements(part).map((body, index) => ({ ...(pages[at]?.[index] as Page), body })));
}

function namedMetas(head: Element): Element[] {
  const metas = childElements(head, 'meta').filter(
    ({ attrs }) => /^[\w.:-]+$/.test(attrs.name?.trim() ?? '') && attrs.content,
  );
  return metas
    .filter(({ attrs }) => attrs.name !== 'viewport')
    .map(({ attrs, file, line }) => ({ ...metaElement(lineOf(attrs.name), lineOf(attrs.content)), file, line }));
}

/** Puts a title page and chapters in the place of the book's content file. */
export async function paginate(book: Publication, rendered: Rendered, pagination: Pagination): Promise<void> {
  const { head } = rendered;
  const [body, { names, ...anchors }] = await prepareBody(book, rendered);
  const firstHeading = find(body, (node) => node.name === 'h1');
  const metadata = readMetadata(head, titleOf(firstHeading) || book.facts.name);
  const parts = [{ nodes: [takeTitlePage(book, body, metadata)] }, ...splitAtSections(body, pagination.depth)];
  const pages = await toPages(book, parts, metadata.title, pagination, anchors.own);
  const moved = pages.flatMap(({ path, namesake = '' }) => (names.has(namesake) ? [[path, names.get(namesake)]] : []));
  book.facts.anchors = { ...anchors, pages: new Map(moved as [string, string][]) };

  const stylesheets = linkedStylesheets(book, head, CONTENT);
  book.remove(contentFile(book));
  pages.forEach((page, order) => {
    const inHead = [...(order === 0 ? namedMetas(head) : []), ...stylesheetLinks(page.path, stylesheets)];
    book.allowance.repeat(stylesheets.length * ELEMENT_WEIGHT + page.title.length, book.place, 3000);
    book.add(page.path, pageDocument(book.facts.lang, page.title, inHead, page.body), {
      role: order === 0 ? 'title' : 'chapter',
      order,
    });
  });
}
