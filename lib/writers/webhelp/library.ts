import { groupBy } from '../../base/groups.js';
import { relativeUrl } from '../../base/source/source.js';
import { element } from '../../base/xml/tree.js';
import { metaElement } from '../../book/hdoc/metadata.js';
import { listOf } from '../../book/publication/options.js';
import type { Publication } from '../../book/publication/publication.js';
import { Indexer, type Language } from '../search/indexer.js';
import type { Section } from '../search/passages.js';
import { addContents } from './contents.js';
import { descriptionOf } from './descriptions.js';
import { cards } from './home.js';
import type { Imprint } from './landmarks.js';
import { childrenNav } from './navigation.js';
import type { WebhelpOptions } from './options.js';
import { readOwnFiles } from './own-files.js';
import { type ContentsNode, TRANSLATIONS_META, type Translation } from './page-data.js';
import { addIndex, TO_ROOT } from './search-index.js';
import { pageExtension } from './site.js';
import { pageAt, type SitePage } from './site-page.js';
import { type Offer, SiteWriter } from './site-writer.js';
import { newestFirst } from './versions.js';
import { type Listed, NOT_FOUND_PAGE } from './web-presence.js';

/** A site of a library. Its paths and URLs start from the library's folder. */
export interface Volume extends Imprint {
  home: string;
  title: string;
  description: string;
  /** Its language or version, when it has others. */
  edition: string | undefined;
  /** What its editions have in common. */
  work: string;
  /** The pages that are to be found, with their sections, which never change. */
  pages: (Listed & { sections: Section[] })[];
}

/** The editions of each book from the newest, and the translations of that one, from the one in `language`. */
function worksOf(volumes: Volume[], language: string): { editions: Volume[]; newest: Volume[] }[] {
  return [...groupBy(volumes, ({ work }) => work).values()].map((editions) => {
    editions.sort(newestFirst);
    const newest = editions.filter(({ version }) => version === editions[0]?.version);
    return {
      editions,
      newest: newest.sort((a, b) => Number(b.language === language) - Number(a.language === language)),
    };
  });
}

/** A page for each book, under which its editions are listed; their cards; and what the script needs to offer another language. */
function shelve(book: Publication, volumes: Volume[]): { pages: SitePage[]; offer: Offer } {
  const works = worksOf(volumes, book.facts.lang);
  const books = new Map(
    works.map(({ editions, newest }) => {
      const first = newest[0] as Volume;
      const children = editions.flatMap(({ home, edition, title }) =>
        edition ? pageAt(home, title === first.title ? edition : `${edition}: ${title}`) : [],
      );
      return [{ ...pageAt(first.home, first.title), children }, first];
    }),
  );
  const pages = [...books.keys()];
  const translations = works
    .filter(({ newest }) => newest.length > 1)
    .map(({ newest }) =>
      newest.map(
        ({ language, home, title, description }): Translation => ({
          language,
          url: relativeUrl('', home),
          title,
          description,
        }),
      ),
    );
  const list = cards(pages, (page) => books.get(page)?.description ?? '', Infinity);
  const head = translations.length > 0 ? [metaElement(TRANSLATIONS_META, JSON.stringify(translations))] : [];
  return { pages, offer: { head, children: childrenNav(book.labels.contents as string, [list]) } };
}

async function startWriter(book: Publication, home: SitePage, options: WebhelpOptions): Promise<SiteWriter> {
  const entry = ({ title, path, children }: SitePage): ContentsNode =>
    children.length > 0 ? [title, relativeUrl('', path), children.map(entry)] : [title, relativeUrl('', path)];
  const writer = new SiteWriter(book, { home, pages: [home], extension: pageExtension(options.extension) }, options);
  await writer.start({ contents: addContents(book, home.children.map(entry)).url });
  return writer;
}

/** Fills an empty publication with the 404 page of sites that have no library. Hosts look for it above them all. */
export async function writeNotFound(book: Publication, volumes: Volume[], options: WebhelpOptions): Promise<void> {
  const own = readOwnFiles(listOf(options.files)).get(NOT_FOUND_PAGE);
  if (own) return void book.add(NOT_FOUND_PAGE, own.contents);
  const { pages, offer } = shelve(book, volumes);
  const siteUrl = options.siteUrl as string;
  const [only = pageAt('', new URL(siteUrl).host)] = pages.length === 1 ? pages : [];
  const writer = await startWriter(book, { ...only, children: pages }, { ...options, files: [], search: false });
  writer.addNotFound(siteUrl, offer);
}

/** Fills an empty publication with the home page of a library, and a search over all its books. */
export async function writeLibrary(
  book: Publication,
  title: string,
  volumes: Volume[],
  options: WebhelpOptions,
  language: Language,
): Promise<void> {
  const { pages: books, offer } = shelve(book, volumes);
  const home = { ...pageAt(`index.${pageExtension(options.extension)}`, title), children: books };
  const writer = await startWriter(book, home, options);
  writer.add(home, 0, () => ({
    head: [...writer.head(home, descriptionOf(home), {}), ...offer.head],
    content: [element('div', { class: 'titlepage' }, [element('h1', {}, [title])])],
    children: offer.children,
  }));
  writer.finish([home, ...volumes.flatMap(({ pages }) => pages)], offer);
  if (options.search === false) return;
  const pages = volumes.flatMap(({ pages: own, title: name, edition }) => {
    const label = edition ? `${name} (${edition})` : name;
    return own.map(({ sections }) => ({
      lasting: sections,
      setting: label,
      sections: () => sections.map((section) => ({ ...section, path: [label, ...section.path] })),
    }));
  });
  const lasting = pages.map((page) => page.lasting);
  await addIndex(book, await Indexer.of(lasting, language).index(pages, pages.length, TO_ROOT));
}
