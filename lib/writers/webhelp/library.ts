import { relativeUrl } from '../../base/source/source.js';
import { element } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { Indexer, type Language } from '../search/indexer.js';
import type { Section } from '../search/passages.js';
import { addContents } from './contents.js';
import { descriptionOf } from './descriptions.js';
import { cards } from './home.js';
import { childrenNav } from './navigation.js';
import type { WebhelpOptions } from './options.js';
import { addIndex, TO_ROOT } from './search-index.js';
import { pageExtension } from './site.js';
import { pageAt, type SitePage } from './site-page.js';
import { SiteWriter } from './site-writer.js';

/** A site of a library. Its paths and URLs start from the library's folder. */
export interface Volume {
  home: string;
  title: string;
  description: string;
  /** Its language or version, when it has others. */
  edition: string | undefined;
  /** What its editions have in common. */
  work: string;
  /** The pages that are to be found, with their sections, which never change. */
  pages: { path: string; sections: Section[] }[];
}

/** A page for each book, under which its editions are listed. */
function shelve(volumes: Volume[]): Map<SitePage, Volume> {
  const works = new Map<string, Volume[]>();
  for (const volume of volumes) works.set(volume.work, [...(works.get(volume.work) ?? []), volume]);
  return new Map(
    [...works.values()].map((editions) => {
      const first = editions[0] as Volume;
      const children = editions.flatMap(({ home, edition, title }) =>
        edition ? pageAt(home, title === first.title ? edition : `${edition}: ${title}`) : [],
      );
      return [{ ...pageAt(first.home, first.title), children }, first];
    }),
  );
}

/** Fills an empty publication with the home page of a library, and a search over all its books. */
export async function writeLibrary(
  book: Publication,
  title: string,
  volumes: Volume[],
  options: WebhelpOptions,
  language: Language,
): Promise<void> {
  const extension = pageExtension(options.extension);
  const books = shelve(volumes);
  const home = { ...pageAt(`index.${extension}`, title), children: [...books.keys()] };
  const contents = addContents(
    book,
    home.children.map((page) => [page.title, relativeUrl('', page.path)]),
  );
  const writer = new SiteWriter(book, { home, pages: [home], extension }, options);
  await writer.start({ contents: contents.url });
  writer.add(home, 0, () => ({
    head: writer.head(home, descriptionOf(home), {}),
    content: [element('div', { class: 'titlepage' }, [element('h1', {}, [title])])],
    children: childrenNav(book.labels.contents as string, [
      cards(home.children, (page) => books.get(page)?.description ?? '', Infinity),
    ]),
  }));
  writer.finish([home.path, ...volumes.flatMap(({ pages }) => pages.map(({ path }) => path))]);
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
