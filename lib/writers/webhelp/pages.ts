import { ELEMENT_WEIGHT } from '../../base/limits.js';
import { shorten } from '../../base/text.js';
import { childElements, type Element, type Node } from '../../base/xml/tree.js';
import { metaElement, metaValues, readMetadata } from '../../book/hdoc/metadata.js';
import { bookHead } from '../../book/pages/document.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { transform } from '../../book/xslt/transform.js';
import { ContentWriter } from './content.js';
import { describeFrame } from './frame.js';
import { PageNavigation } from './navigation.js';
import type { WebhelpOptions } from './options.js';
import { outwardAddresses } from './outward.js';
import { completeFrame, hookSlots } from './own-markup.js';
import { NOT_INDEXED, searchPageContent } from './search-page.js';
import { Shell } from './shell.js';
import { ancestorsOf, Site, type SitePage } from './site.js';

/** Puts the pages of a site in the place of the book's chapters. */
export async function writeSite(book: Publication, options: WebhelpOptions): Promise<void> {
  const { labels } = book;
  const { head } = bookHead(book);
  const metadata = readMetadata(head, book.facts.name);
  const [navigation] = metaValues(head, 'hdoc.navigation');
  const site = new Site(book, options.title ?? metadata.title, options.extension);
  const { stylesheet, params } = options;
  const frame = await transform('webhelp', await describeFrame(book, site, options), book, { stylesheet, params });
  const writer = new ContentWriter(site, labels, await outwardAddresses(book, site));
  for (const file of book.files('title', 'chapter')) book.remove(file);
  for (const file of book.files('resource')) book.adopt(file, site.moves.get(tagOf(file).path) as string, tagOf(file));
  if (stylesheet !== undefined) await completeFrame(book, site, frame, stylesheet);
  const shell = new Shell(frame);
  const hooked = await hookSlots(book, site);

  const add = (page: SitePage, order: number, slots: Record<string, Node[]>): void => {
    // Each page names all those above it, twice.
    const above = ancestorsOf(page).reduce(
      (sum, { title, path }) => sum + title.length + path.length + ELEMENT_WEIGHT,
      0,
    );
    book.allowance.repeat(2 * above, book.place, 5000);
    const title = page === site.home ? page.title : `${page.title} – ${site.home.title}`;
    const contents = new PageNavigation(page, labels).contents();
    const filled = { title: [title], contents, ...hooked(order, page.path), ...slots };
    book.add(page.path, shell.page(page.path, filled), { role: 'chapter', order });
  };
  const metas = (values: Record<string, string | undefined>): Element[] =>
    Object.entries(values).flatMap(([name, value]) => (value ? metaElement(name, value) : []));
  const about = {
    description: shorten(metadata.description ?? '', 300),
    author: metadata.authors.join(', '),
    keywords: metadata.subjects.join(', '),
  };

  site.pages.forEach((page, order) => {
    const links = new PageNavigation(page, labels);
    const { nodes, headings } = writer.write(page);
    add(page, order, {
      head: metas(
        page === site.home ? about : { keywords: childElements(page.sources[0]?.body)[0]?.attrs['data-hdoc-keywords'] },
      ),
      breadcrumbs: navigation === 'none' ? [] : links.breadcrumbs(),
      content: nodes,
      children: links.children(),
      outline: links.outline(headings),
      pager: (options.footerNavigation ?? !navigation) ? links.pager(site.pages[order - 1], site.pages[order + 1]) : [],
    });
  });

  const addExtra = (name: string, title: string, content: (path: string) => Node[]): void => {
    const page = {
      path: `${name}.${site.extension}`,
      title,
      sources: [],
      parent: site.home,
      children: [],
      continued: false,
    };
    add(page, site.pages.length, { head: [NOT_INDEXED], content: content(page.path) });
  };
  if (options.search !== false) addExtra('search', labels['ui-search'] as string, () => searchPageContent(labels));
  if (options.singlePage)
    addExtra('print', labels['ui-single-page'] as string, (path) =>
      site.pages.flatMap((page) => writer.write(page, path).nodes),
    );
}
