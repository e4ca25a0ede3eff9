import { mediaType } from '../../base/media-types.js';
import { relativeUrl } from '../../base/source/source.js';
import { child, childElements, element, lineOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { metaValues, PAGES_META } from '../../book/hdoc/metadata.js';
import { type Renaming, withIds } from '../../book/pages/anchors.js';
import { type ContentsEntry, readContents } from '../../book/pages/contents.js';
import { bookHead } from '../../book/pages/document.js';
import { HOME_FILE } from '../../book/pages/title-page.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { recalled, willBeBuiltAgain } from '../../book/rebuild/kept.js';
import { startsList } from './long-lists.js';
import type { ContentsNode } from './page-data.js';
import { PageNames } from './page-names.js';
import { idsOn, pageAt, type SitePage, topIdOf } from './site-page.js';
import { surveyOf } from './survey.js';

/** The extension of the pages, from the option of that name. */
export function pageExtension(given: string | undefined): string {
  return given?.replace(/^\./, '') || 'html';
}

const withLastingIds = recalled((body, ask: { rename: Renaming }) => withIds(body, ask.rename));

/** What a frame needs to know of a site. */
export type Outline = Pick<Site, 'home' | 'pages' | 'extension'>;

/** The pages of a book and how they nest, under the names that they have on the web. */
export class Site {
  readonly pages: SitePage[] = [];
  readonly home: SitePage;
  readonly extension: string;
  /** The new path of each page and resource. */
  readonly moves = new Map<string, string>();
  readonly contents: ContentsNode[];
  /** The ids that the site has in place of those of the content, and its pages by the names that they had with those. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly formerPages = new Map<string, SitePage>();
  /** What some ids are on their own pages. Only the page with the whole book has those of the content. */
  readonly anchors = new Map<string, string>();
  /** The ids of the site that the author did not write. */
  readonly madeUp: ReadonlySet<string>;
  /** Whether a section has asked to be on the home page, and so is in the contents. */
  #listsHome = false;
  readonly #names: PageNames;
  readonly #bySource = new Map<string, SitePage>();

  constructor(book: Publication, title: string, suffix: string | undefined) {
    const extension = pageExtension(suffix);
    const { own = new Map(), lasting = new Map(), madeUp = [], pages: wishes = new Map() } = book.facts.anchors ?? {};
    const isUncut = metaValues(bookHead(book).head, PAGES_META)[0] === 'uncut';
    this.extension = extension;
    this.renamed = new Map([...own, ...lasting]);
    const { siteIds = new Map(), contestedIds = [] } = book.facts;
    const [outside, keeps] = [{ rename: (id: string) => siteIds.get(id) ?? lasting.get(id) }, willBeBuiltAgain(book)];
    const inPages = [...madeUp, ...contestedIds].map((id): string => own.get(id) ?? id);
    this.madeUp = new Set(inPages.map((id) => outside.rename(id) ?? id));
    const names = new PageNames(book, extension);
    this.#names = names;
    this.home = pageAt(`index.${extension}`, title);
    this.pages.push(this.home);
    for (const file of book.files('title', 'chapter')) {
      const { path, role } = tagOf(file);
      const root = book.tree(file);
      const body = child(root, 'body') ?? element('body');
      const continued = DATA.continued in body.attrs;
      const [top] = childElements(body);
      const isForHome = top?.name !== 'section' || top.attrs[DATA.hdocFile] === HOME_FILE;
      const opens = role === 'title' || (this.pages.length === 1 && !continued && isForHome);
      this.#listsHome ||= opens && top?.attrs[DATA.hdocFile] === HOME_FILE;
      const heading = lineOf(child(child(root, 'head'), 'title'));
      const made = opens ? this.home : { ...pageAt(names.take(path, body), heading), continued };
      const last = this.pages.at(-1) as SitePage;
      const page = continued && isUncut && !last.continued && !startsList(last) ? last : made;
      if (page !== made) this.formerPages.set(made.path, page);
      else if (!opens) this.pages.push(page);
      const shown = lasting.size + siteIds.size > 0 ? withLastingIds(body, outside, keeps) : body;
      page.sources.push({ path, body: shown, survey: surveyOf(shown) });
      this.#bySource.set(path, page);
    }
    for (const { path, origin = '' } of book.files('resource').map(tagOf)) {
      const wish = book.facts.siteNames?.get(origin);
      // A plugin may have turned it into another kind of file.
      const isKept = wish !== undefined && mediaType(wish) === mediaType(path);
      this.moves.set(path, names.files.take(isKept ? wish : path.replace(/^oebs\//, '')));
    }
    for (const [former, page] of names.makeLasting(this.pages.slice(1), wishes)) this.formerPages.set(former, page);
    for (const [path, page] of this.#bySource) this.moves.set(path, page.path);
    for (const page of this.pages) this.#grantAnchors(page);
    this.contents = this.#nest(readContents(book), this.home);
    for (const [index, page] of this.pages.entries())
      if (page.continued) page.parent = this.pages[index - 1]?.parent ?? this.home;
  }

  /** A free path for the page that has a later run of another's children. */
  listPath({ path }: SitePage, run: number): string {
    return this.#names.files.take(`${path.slice(0, -this.extension.length - 1)}--list-${run}.${this.extension}`);
  }

  /** The fragment that leads to an id on its page. */
  fragmentOf(id: string): string {
    return `#${encodeURIComponent(this.anchors.get(id) ?? id)}`;
  }

  #grantAnchors(page: SitePage): void {
    const wishes = page.sources.flatMap(({ survey }) => survey.anchors);
    const taken = new Set(wishes.length > 0 ? idsOn(page) : []);
    for (const [id, anchor] of wishes) if (taken.size < taken.add(anchor).size) this.anchors.set(id, anchor);
  }

  #nest(entries: ContentsEntry[], parent: SitePage): ContentsNode[] {
    return entries.flatMap((entry): ContentsNode[] => {
      const page = this.#bySource.get(entry.page) as SitePage;
      const starts = entry.id === undefined;
      if (starts && page === this.home) {
        const own: ContentsNode[] = this.#listsHome ? [[entry.title, relativeUrl('', page.path)]] : [];
        return [...own, ...this.#nest(entry.children, parent)];
      }
      if (starts) parent.children.push(Object.assign(page, { parent }));
      else if (entry.unlisted) return this.#nest(entry.children, parent);
      const id = this.renamed.get(entry.id ?? '') ?? entry.id ?? '';
      const url = relativeUrl('', page.path) + (starts ? '' : this.fragmentOf(id));
      const children = this.#nest(entry.children, starts ? page : parent);
      if (entry.quiz) return [[entry.title, url, children.length ? children : 0, entry.quiz]];
      return [children.length ? [entry.title, url, children] : [entry.title, url]];
    });
  }
}

/** The URL of each id in a site, from its folder, also by the id of the content. The home page is under the empty id. */
export function addressesIn(site: Site): Map<string, string> {
  const addresses = new Map([['', relativeUrl('', site.home.path)]]);
  for (const page of site.pages) {
    const [url, top] = [relativeUrl('', page.path), topIdOf(page)];
    for (const id of idsOn(page)) addresses.set(id, id === top ? url : url + site.fragmentOf(id));
  }
  for (const [old, id] of site.renamed)
    if (addresses.has(id) && !addresses.has(old)) addresses.set(old, addresses.get(id) as string);
  return addresses;
}

/** The pages above this one, from the home page down. */
export function ancestorsOf(page: SitePage): SitePage[] {
  return page.parent ? [...ancestorsOf(page.parent), page.parent] : [];
}
