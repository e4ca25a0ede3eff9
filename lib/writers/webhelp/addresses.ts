import { posix } from 'node:path';
import { candidatePaths, fragmentOf, percentDecode, relativeUrl } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import type { Element } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Publication } from '../../book/publication/publication.js';
import { keptAsWritten } from './outward.js';
import { addressesIn, type Site } from './site.js';
import type { SitePage } from './site-page.js';

/** What another task may well add to a site: a download, or a folder of pages. */
const ADDED_LATER = /\.(pdf|epub|zip|tgz|gz|xz|bz2)([?#]|$)|^(\.\/)?[\w-]+\/([^?#]*(\/|\.html?))?([?#]|$)/i;
const CURE = 'correct it, or add the file with the "files" option';

/** Gives the links that name no file of the book the addresses that their authors wrote, and checks those within the site. */
export class WrittenAddresses {
  /** The addresses outside the site, which nothing here can check. */
  readonly unchecked = new Set<string>();
  #places: Map<string, string> | undefined;
  /** Why each address found no file. */
  readonly #misses: Map<string, string | undefined>;
  readonly #pages: Map<string, SitePage | undefined>;

  constructor(
    readonly book: Publication,
    readonly site: Site,
    extraPages: string[],
  ) {
    this.#misses = new Map(book.facts.addresses?.map(({ url, fault }) => [url, fault]));
    this.#pages = new Map(extraPages.map((path) => [path, undefined]));
    for (const page of site.pages) this.#pages.set(page.path, page);
  }

  /** For a link that was written on the page `from` and is shown on `on`. None if it has a better address, or is dead. */
  of(link: Element, from: string, on: string): string | undefined {
    const written = link.attrs[DATA.hdocAddress] as string;
    const url = keptAsWritten(written) ?? '';
    if (url.startsWith('/')) this.unchecked.add(written);
    if (/^[/?]/.test(url)) return url;
    const [beside = '', fromRoot = ''] = [from, ''].map((page) => candidatePaths(written, page)[0]);
    // Authors name a page from their own page's folder, or by its name alone.
    const found = [beside, fromRoot].find((name) => this.#has(name));
    const leaves = /^\.\.(\/|$)/.test(beside);
    if (leaves && found === undefined) this.unchecked.add(written);
    if (found === undefined && !leaves && link.attrs.href !== undefined) return undefined;
    const miss = this.#misses.get(written);
    if (found === undefined && !leaves && !ADDED_LATER.test(written))
      return void (miss && from === on && this.book.warn(link, miss));
    const fault = leaves || from !== on ? undefined : this.#faultOf(written, found);
    if (fault) this.book.warn(link, `the link to "${shorten(written, 200)}" is kept as written, but ${fault}`);
    if (found !== undefined && found !== beside) return relativeUrl(on, '') + url;
    const folder = posix.dirname(from);
    return from === on || folder === '.' ? url : `${relativeUrl(on, folder)}/${url}`;
  }

  #has(name: string): boolean {
    const file = /(^\.|\/)$/.test(name) ? posix.join(name, this.site.home.path) : name;
    return this.#pages.has(file) || this.book.get(file) !== undefined;
  }

  #faultOf(written: string, found: string | undefined): string | undefined {
    if (found === undefined) return `the site has no such file; ${CURE}`;
    const id = percentDecode(fragmentOf(written).slice(1));
    const page = this.#pages.get(found);
    if (!id || !page) return undefined;
    this.#places ??= addressesIn(this.site);
    const [holder] = this.#places.get(id)?.split('#') ?? [];
    // The home page leads to any id.
    const isThere = page === this.site.home ? holder !== undefined : holder === relativeUrl('', page.path);
    return isThere ? undefined : `nothing on that page has the id "${id}"; correct it`;
  }
}
