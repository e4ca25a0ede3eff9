import { UserError } from '../../base/diagnostics.js';
import { ELEMENT_WEIGHT } from '../../base/limits.js';
import { foldName, relativeUrl } from '../../base/source/source.js';
import { parseHtmlText } from '../../base/xml/html.js';
import { child, type Element, element, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { metaElement } from '../../book/hdoc/metadata.js';
import { listOf } from '../../book/publication/options.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { transform } from '../../book/xslt/transform.js';
import { EarlierPages, type Ingredients } from './earlier-pages.js';
import { describeFrame, type Trim } from './frame.js';
import { PageNavigation } from './navigation.js';
import type { WebhelpOptions } from './options.js';
import { readOwnFiles } from './own-files.js';
import { completeFrame, hookSlots } from './own-markup.js';
import { NOT_INDEXED, searchPageContent } from './search-page.js';
import { rebased, Shell } from './shell.js';
import { ancestorsOf, type Outline } from './site.js';
import { idsOn, pageAt, type SitePage } from './site-page.js';
import { type Listed, NOT_FOUND_PAGE, notFoundContent, SITEMAP, sharingHead, sitemap, urlIn } from './web-presence.js';

export type Slots = Record<string, Node[]>;

/** What a page that lists books has for that. Its URLs start from the site's root. */
export type Offer = Record<'head' | 'children', Element[]>;

/** Puts pages in the frame of a site, which is a book's or a library's, and adds the pages that every site has. */
export class SiteWriter {
  /** What a layer's hooks have made for each page, in the reading order. */
  hooked: Element[][] = [];
  #shell: Shell | undefined;
  #scripts: Element[] = [];
  #footer: Element | undefined;
  #picture: string | undefined;
  #ownFiles = new Map<string, string>();
  #earlier: EarlierPages | undefined;

  constructor(
    readonly book: Publication,
    readonly site: Outline,
    readonly options: WebhelpOptions,
  ) {}

  /** Makes the frame, and brings in the user's files. The book's own files must have their places by now. */
  async start(trim: Trim): Promise<void> {
    const { book, site, options } = this;
    const { stylesheet, params, footer } = options;
    const description = await describeFrame(book, site, trim, options);
    const taken = new Set(book.files('resource', 'generated').map((file) => foldName(tagOf(file).path)));
    for (const [name, { file, contents }] of readOwnFiles(listOf(options.files))) {
      this.#ownFiles.set(foldName(name), file);
      const same = book.get(name)?.contents;
      if (taken.has(foldName(name)) && !(Buffer.isBuffer(same) && same.equals(contents))) this.#refuseOwn(name);
      book.add(name, contents);
    }
    const frame = await transform('webhelp', description, book, { stylesheet, params });
    if (stylesheet !== undefined) await completeFrame(book, site, frame, stylesheet);
    this.#shell = new Shell(frame);
    this.#scripts = trim.scripts ?? [];
    if (footer)
      this.#footer = element(
        'footer',
        { class: 'site-footer', [DATA.searchIgnore]: '' },
        (await parseHtmlText(footer)).children,
      );
    const outline = () =>
      site.pages.map(({ path, title, parent, children }) => [
        path,
        title,
        parent?.path,
        children.map((one) => one.path),
      ]);
    this.#earlier = new EarlierPages(book, site.home.title, () => [
      frame,
      trim.scripts,
      options,
      book.labels,
      outline(),
    ]);
    // Sites that show a shared link take no SVG.
    const logo = child(description, 'logo')?.attrs.href;
    if (logo && /\.(png|jpe?g|gif|webp)$/i.test(logo)) this.#picture = logo;
  }

  /** The head of a page that search engines should list. */
  head(page: SitePage, description: string, metas: Record<string, string | undefined>): Element[] {
    const { siteUrl } = this.options;
    const named = Object.entries({ description, ...metas }).flatMap(([name, value]) =>
      value ? metaElement(name, value) : [],
    );
    if (siteUrl === undefined) return named;
    const { home } = this.site;
    const image = this.#picture && new URL(this.#picture, urlIn(siteUrl, '')).href;
    const type = page === home ? 'website' : 'article';
    const shared = { type, title: page.title, description, site_name: home.title, image };
    return [...named, ...sharingHead(urlIn(siteUrl, page.path), shared)];
  }

  /** With `from`, the slots are filled only if that, the frame, the options or the outline of the site have changed. */
  add(
    page: SitePage,
    order: number,
    slots: () => Slots,
    from?: Ingredients,
    toRoot: string = relativeUrl(page.path, ''),
  ): void {
    const { book, site } = this;
    this.#refuseOwn(page.path);
    // Each page names all those above it, twice.
    const above = ancestorsOf(page).reduce(
      (sum, { title, path }) => sum + title.length + path.length + ELEMENT_WEIGHT,
      0,
    );
    book.allowance.repeat(2 * above, book.place, 5000);
    const hooked = this.hooked[order] ?? this.hooked[0] ?? [];
    const make = (): Element => {
      const title = [page === site.home ? page.title : `${page.title} – ${site.home.title}`];
      const contents = new PageNavigation(page, book.labels).contents();
      const footer = this.#footer ? [rebased(this.#footer, toRoot)] : [];
      const own = slots();
      const head = [...(own.head ?? []), ...this.#scripts.map((script) => rebased(script, toRoot))];
      const filled = { title, contents, footer, ...hookSlots(hooked, toRoot), ...own, head };
      return (this.#shell as Shell).page(toRoot, filled, page.sources.length > 0 ? idsOn(page) : undefined);
    };
    const tree = (this.#earlier as EarlierPages).page(page.path, make, from && [...from, ...hooked]);
    book.add(page.path, tree, { role: 'chapter', order });
  }

  /** Adds a page that is outside the reading order and the index. */
  addExtra(path: string, title: string, slots: Slots, toRoot?: string): void {
    const { home, pages } = this.site;
    const page = { ...pageAt(path, title), parent: home };
    const head = [NOT_INDEXED, metaElement('description', `${title} – ${home.title}`), ...(slots.head ?? [])];
    this.add(page, pages.length, () => ({ ...slots, head }), undefined, toRoot);
  }

  /** Adds the search page, and for a site with a URL its sitemap and 404 page, unless the user gave their own. */
  finish(listed: Listed[], offer?: Offer): void {
    const { book, site } = this;
    const { labels } = book;
    const { search, siteUrl } = this.options;
    if (search !== false)
      this.addExtra(`search.${site.extension}`, labels['ui-search'] as string, { content: searchPageContent(labels) });
    if (siteUrl === undefined) return;
    if (!book.get(SITEMAP)) book.add(SITEMAP, sitemap(siteUrl, listed));
    if (!book.get(NOT_FOUND_PAGE)) this.addNotFound(siteUrl, offer);
  }

  /** It lists the pages under the home page, unless it is given an `offer`. */
  addNotFound(siteUrl: string, offer?: Offer): void {
    const { site } = this;
    const { labels } = this.book;
    // It is served at any address, so its links cannot be relative.
    const toRoot = new URL(urlIn(siteUrl, '')).pathname;
    const links = new PageNavigation(site.home, labels);
    const parts = {
      content: notFoundContent(labels, site.home),
      children: links.children(),
      contents: links.contents(),
      ...offer,
    };
    const slots = Object.entries(parts).map(([name, nodes]) => [name, nodes.map((node) => rebased(node, toRoot))]);
    this.addExtra(NOT_FOUND_PAGE, labels['ui-not-found'] as string, Object.fromEntries(slots), toRoot);
  }

  #refuseOwn(name: string): void {
    const file = this.#ownFiles.get(foldName(name));
    if (file !== undefined)
      throw new UserError({ file }, `the site has a "${name}" of its own; rename this file, or take it out of "files"`);
  }
}
