import { posix } from 'node:path';
import { relativeUrl } from '../../base/source/source.js';
import { child, childElements, type Element, element, lineOf, walk } from '../../base/xml/tree.js';
import { type ContentsEntry, readContents } from '../../book/pages/contents.js';
import { CONTINUED } from '../../book/pages/paginate.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
import type { ContentsNode } from './page-data.js';

export interface SitePage {
  /** From the root of the site. */
  path: string;
  title: string;
  /** What `splitSections` made, with the path that its links start from. More than one only on the home page. */
  sources: { path: string; body: Element }[];
  parent?: SitePage | undefined;
  children: SitePage[];
  /** Whether it only goes on with the page before it. */
  continued: boolean;
}

/** A page that has no content of the book's. */
export function pageAt(path: string, title: string): SitePage {
  return { path, title, sources: [], children: [], continued: false };
}

/** The extension of the pages, from the option of that name. */
export function pageExtension(given: string | undefined): string {
  return given?.replace(/^\./, '') || 'html';
}

/** What a frame needs to know of a site. */
export type Outline = Pick<Site, 'home' | 'pages' | 'extension' | 'contents'>;

/** The pages of a book and how they nest, under the names that they have on the web. */
export class Site {
  readonly pages: SitePage[] = [];
  readonly home: SitePage;
  readonly extension: string;
  /** The new path of each page and resource. */
  readonly moves = new Map<string, string>();
  readonly contents: ContentsNode[];
  readonly #bySource = new Map<string, SitePage>();

  constructor(book: Publication, title: string, suffix: string | undefined) {
    const extension = pageExtension(suffix);
    this.extension = extension;
    const names = new FileNames(['index', 'search', 'print'].map((name) => `${name}.${extension}`));
    this.home = pageAt(`index.${extension}`, title);
    this.pages.push(this.home);
    for (const file of book.files('title', 'chapter')) {
      const { path, role } = tagOf(file);
      const root = book.tree(file);
      const body = child(root, 'body') ?? element('body');
      const continued = CONTINUED in body.attrs;
      const opens =
        role === 'title' || (this.pages.length === 1 && !continued && childElements(body)[0]?.name !== 'section');
      const name = (): string => {
        const wanted = `${path.replace(/^oebs\/(text\/)?|\.xhtml$/g, '')}.${extension}`;
        const given = names.take(wanted);
        if (posix.dirname(given) !== posix.dirname(wanted)) {
          const fault = `a page has the name of the folder "${posix.dirname(wanted)}", which is written as "${posix.dirname(given)}"`;
          book.warn(childElements(body)[0] ?? {}, `${fault}; rename one of them`);
        }
        return given;
      };
      const page = opens
        ? this.home
        : { path: name(), title: lineOf(child(child(root, 'head'), 'title')), sources: [], children: [], continued };
      if (!opens) this.pages.push(page);
      page.sources.push({ path, body });
      this.#bySource.set(path, page);
      this.moves.set(path, page.path);
    }
    for (const file of book.files('resource'))
      this.moves.set(tagOf(file).path, names.take(tagOf(file).path.replace(/^oebs\//, '')));
    this.contents = this.#nest(readContents(book), this.home);
    for (const [index, page] of this.pages.entries())
      if (page.continued) page.parent = this.pages[index - 1]?.parent ?? this.home;
  }

  #nest(entries: ContentsEntry[], parent: SitePage): ContentsNode[] {
    return entries.flatMap((entry): ContentsNode[] => {
      const page = this.#bySource.get(entry.page) as SitePage;
      const starts = entry.id === undefined;
      if (starts && page === this.home) return this.#nest(entry.children, parent);
      if (starts) parent.children.push(Object.assign(page, { parent }));
      else if (entry.unlisted) return this.#nest(entry.children, parent);
      const url = relativeUrl('', page.path) + (starts ? '' : `#${encodeURIComponent(entry.id as string)}`);
      const children = this.#nest(entry.children, starts ? page : parent);
      return [children.length ? [entry.title, url, children] : [entry.title, url]];
    });
  }
}

/** The URL of each id in a site, from its folder. The home page is under the empty id. */
export function addressesIn(site: Site): Map<string, string> {
  const addresses = new Map([['', relativeUrl('', site.home.path)]]);
  for (const { path, sources } of site.pages) {
    for (const { body } of sources) {
      const top = childElements(body)[0];
      walk(body, (node) => {
        const { id } = node.attrs;
        if (id) addresses.set(id, relativeUrl('', path) + (node === top ? '' : `#${encodeURIComponent(id)}`));
      });
    }
  }
  return addresses;
}

/** The pages above this one, from the home page down. */
export function ancestorsOf(page: SitePage): SitePage[] {
  return page.parent ? [...ancestorsOf(page.parent), page.parent] : [];
}
