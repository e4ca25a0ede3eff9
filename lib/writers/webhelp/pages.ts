import { notice } from '../../base/diagnostics.js';
import { relativeUrl } from '../../base/source/source.js';
import { listed, shorten } from '../../base/text.js';
import { childElements } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { metaElement, metaValues, readMetadata } from '../../book/hdoc/metadata.js';
import { bookHead, linkedStylesheets } from '../../book/pages/document.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { willBeBuiltAgain } from '../../book/rebuild/kept.js';
import { WrittenAddresses } from './addresses.js';
import { ChildList } from './child-lists.js';
import { ContentWriter } from './content.js';
import { addContents } from './contents.js';
import { addCourse } from './course.js';
import { descriptionOf } from './descriptions.js';
import { editLink } from './edit-links.js';
import { formerAddresses } from './former-addresses.js';
import { homeSlots } from './home.js';
import { changeNote, lastChanges } from './last-changed.js';
import { cutLists, listNav, underHeading } from './long-lists.js';
import { PageNavigation } from './navigation.js';
import type { WebhelpOptions } from './options.js';
import { outwardAddresses } from './outward.js';
import { runSiteHooks } from './own-markup.js';
import { OwnRedirects } from './own-redirects.js';
import { CONTENTS_META, IDS_META, MOVED_META, PLACE_META, SECTIONS_META, SURROUNDINGS_META } from './page-data.js';
import { addIds, formerIds, placeOf } from './places.js';
import { readRedirects, redirectsIn } from './redirect-file.js';
import { SectionMap } from './section-map.js';
import { Site } from './site.js';
import { SiteWriter, type Slots } from './site-writer.js';
import { addTerms } from './terms.js';

/** Puts the pages of a site in the place of the book's chapters. */
export async function writeSite(book: Publication, options: WebhelpOptions): Promise<void> {
  const { labels } = book;
  const { head, path: headPath } = bookHead(book);
  const metadata = readMetadata(head, book.facts.name);
  const [navigation] = metaValues(head, 'hdoc.navigation');
  const site = new Site(book, options.title ?? metadata.title, options.extension);
  const contents = addContents(book, site.contents);
  const trim = {
    theme: metaValues(head, 'hdoc.theme')[0],
    stylesheets: linkedStylesheets(book, head, headPath).map((name) => relativeUrl('', site.moves.get(name) ?? name)),
    contents: contents.url,
    terms: options.index === false ? undefined : addTerms(book, site),
    scripts: addCourse(book, site, head, options.progress),
  };
  const days = options.lastChanged ? await lastChanges(book, site) : undefined;
  for (const file of book.files('title', 'chapter')) book.remove(file);
  for (const file of book.files('resource')) book.adopt(file, site.moves.get(tagOf(file).path) as string, tagOf(file));
  const writer = new SiteWriter(book, site, options);
  await writer.start(trim);
  writer.hooked = await runSiteHooks(book, site);
  const [search, single] = [`search.${site.extension}`, `print.${site.extension}`];
  const extras = [...(options.search === false ? [] : [search]), ...(options.singlePage ? [single] : [])];
  const redirects = formerAddresses(
    site,
    formerIds(site, willBeBuiltAgain(book)),
    options.singlePage ? single : undefined,
  );
  const given = options.redirects === undefined ? [] : readRedirects(options.redirects, options.siteUrl, book.warn);
  const moves = [...given, ...redirectsIn(head, site, options.siteUrl)];
  if (moves.length > 0) new OwnRedirects(book, site, redirects, extras).add(moves);
  redirects.addPages(book, site.home.title, options.siteUrl);
  const addresses = new WrittenAddresses(book, site, extras);
  const content = new ContentWriter(
    site,
    labels,
    await outwardAddresses(book, site),
    addresses,
    willBeBuiltAgain(book),
  );
  const about = {
    author: metadata.authors.join(', '),
    keywords: metadata.subjects.join(', '),
  };
  const ids = addIds(book, site);
  const lists = cutLists(site.pages, new Set(book.facts.anchors?.lasting.values()));
  const { shelf } = book.facts.company;
  const edition = shelf?.editions.find(({ isCurrent }) => isCurrent);
  const sections = edition && new SectionMap(site, edition);

  site.pages.forEach((page, order) => {
    const { nodes, headings } = content.write(page);
    const isHome = page === site.home;
    const description = (isHome && shorten(metadata.description ?? '', 300)) || descriptionOf(page);
    const own = isHome ? about : { keywords: childElements(page.sources[0]?.body)[0]?.attrs[DATA.hdocKeywords] };
    const place = shelf && edition && !isHome ? placeOf(page, order, site, shelf) : undefined;
    // An id may be on any part of a page that is cut, as what stands before it grows.
    const looksUp = isHome || page.continued || site.pages[order + 1]?.continued || redirects.looksUp(page.path);
    const metas = {
      ...own,
      [CONTENTS_META]: [...(contents.needs.get(relativeUrl('', page.path)) ?? [])].join(' '),
      [IDS_META]: looksUp ? ids : undefined,
      [MOVED_META]: redirects.metaOf(page.path),
      [PLACE_META]: place,
      [SECTIONS_META]: isHome ? sections?.add(book) : undefined,
      [SURROUNDINGS_META]: sections?.surroundingsOf(page),
    };
    const edit = options.editUrl === undefined ? [] : editLink(book, site, order, options.editUrl);
    const day = days?.get(page);
    const ofList = listNav(lists.get(page) ?? [], page.path, labels);
    const children = new ChildList(site, page, labels);
    const slots = (): Slots => {
      const links = new PageNavigation(page, labels);
      return {
        head: writer.head(page, description, metas),
        breadcrumbs: navigation === 'none' ? [] : links.breadcrumbs(),
        ...(isHome
          ? homeSlots(nodes, site, children.nav(), labels)
          : { content: underHeading(nodes, ofList), children: children.nav() }),
        edit: day ? [changeNote(book, day), ...edit] : edit,
        outline: links.outline(headings),
        pager:
          (options.footerNavigation ?? !navigation) ? links.pager(site.pages[order - 1], site.pages[order + 1]) : [],
      };
    };
    // The home page sums up the others.
    const from = [
      navigation,
      description,
      ...Object.values(metas),
      edit[0],
      day,
      ofList[0],
      JSON.stringify([headings, children.pages]),
      ...nodes,
    ];
    writer.add(page, order, slots, isHome ? undefined : from);
    children.addLaterPages(writer);
  });
  if (addresses.unchecked.size > 0)
    notice(
      book.place,
      `these links leave the site, and are kept as written with no check: ${shorten(listed([...addresses.unchecked]), 400)}`,
    );
  const moved = redirects.metaOf(single);
  if (options.singlePage)
    writer.addExtra(single, labels['ui-single-page'] as string, {
      content: site.pages.flatMap((page) => content.write(page, single).nodes),
      head: moved ? [metaElement(MOVED_META, moved)] : [],
    });
  writer.finish(site.pages.map((page) => ({ path: page.path, changed: days?.get(page) })));
}
