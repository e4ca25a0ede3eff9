// Links and pictures, which are written from their pages, as the book has to have them.
import { posix } from 'node:path';
import { type Element, findAll, type SourceFile, textOf } from '../../kit/index.js';
import type { Anchors } from './anchors.js';
import { isPage } from './names.js';
import { addClass } from './page/nodes.js';
import type { Page } from './pages.js';
import { decoded, encoded, isRemote, type Project } from './projects/project.js';

const FILE_ATTRIBUTES = ['src', 'poster', 'data'];
const MOST_REDIRECTS = 10;

const fold = (name: string): string => name.normalize('NFC').toLowerCase();

function partsOf(url: string): [path: string, fragment: string] {
  const [, path = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url.trim()) ?? [];
  return [decoded(path).replaceAll('\\', '/'), decoded(fragment)];
}

export class Links {
  /** The links that lead to other sites on the book's host. */
  readonly leaving: Element[] = [];
  /** The other files that pages name, from the input's folder. */
  readonly named = new Set<string>();
  /** By their files and their addresses, as they are spelt and without case. */
  readonly #pages = new Map<string, Page>();
  readonly #redirects: Map<string, string>;
  /** The path of the site on its host, with a slash at each end. */
  readonly #base: string;

  /** `url` is the address of the site, if that is known. */
  constructor(
    readonly source: SourceFile,
    readonly project: Project,
    readonly anchors: Map<Page, Anchors>,
    readonly url: string | undefined,
  ) {
    const pages = [...anchors.keys()];
    const names = (page: Page): string[] => [page.path ?? [], `${page.address}.html`].flat();
    for (const page of pages) for (const name of names(page)) this.#pages.set(fold(name), page);
    for (const page of pages) for (const name of names(page)) this.#pages.set(name, page);
    const first = pages.find(({ path }) => path);
    if (first && !this.#pages.has('index.html')) this.#pages.set('index.html', first);
    this.#redirects = new Map(project.redirects.map(({ from, to }) => [from, to]));
    this.#base = (url ?? '/').replace(/^[a-z]+:\/\/[^/]*/i, '').replace(/\/?$/, '/');
  }

  /** A path from the root of the host, as one from the root of the site. */
  inSite(path: string): string {
    return path.startsWith(this.#base) ? path.slice(this.#base.length) : path.replace(/^\//, '');
  }

  settle(page: Page): void {
    for (const node of findAll(page.section, ({ name }) => name !== 'link')) {
      const { attrs } = node;
      for (const name of FILE_ATTRIBUTES) {
        const url = attrs[name];
        if (url && !isRemote(url)) attrs[name] = this.#fileAt(this.#pathsOf(partsOf(url)[0], page));
      }
      if (node.name !== 'a') continue;
      if (attrs.reference !== undefined) this.#follow(node, page, attrs.reference);
      else if (attrs.href !== undefined && !isRemote(attrs.href)) this.#lead(node, page, attrs.href);
    }
  }

  /** From the folder of the pages. A link is written from its file, or from the address of its page. */
  #pathsOf(written: string, { path = '', address }: Page): string[] {
    if (written.startsWith('/')) return [posix.join('.', this.inSite(written))];
    return [...new Set([path, address].map((from) => posix.join(posix.dirname(from), written)))];
  }

  #fileAt(paths: string[]): string {
    const files = paths.map((path) => encoded(posix.join(this.project.folder, path)));
    const file = files.find((one) => files.length > 1 && this.source.has(one)) ?? (files[0] as string);
    this.named.add(file);
    return file;
  }

  #pageAt(path: string, fragment: string, turns: number = 0): [Page, string] | string | undefined {
    const stem = path.replace(/\/$|\.(md|html?)$/, '');
    const names = [path, `${stem}.html`, posix.join(stem, 'index.html'), `${stem}.md`];
    const page = [...names, ...names.map(fold)].map((name) => this.#pages.get(name)).find(Boolean);
    const keys = [...names.map((name) => `${name}#${fragment}`), ...(page ? [] : names)];
    const to = turns < MOST_REDIRECTS && keys.map((key) => this.#redirects.get(key)).find(Boolean);
    if (!to) return page && [page, fragment];
    const [next, own] = partsOf(to);
    return isRemote(to) ? to : this.#pageAt(this.inSite(next), own || fragment, turns + 1);
  }

  #lead(link: Element, page: Page, href: string): void {
    const [written, fragment] = partsOf(href);
    const paths = this.#pathsOf(written, page);
    const found = written
      ? paths.map((path) => this.#pageAt(path, fragment)).find(Boolean)
      : ([page, fragment] as const);
    if (typeof found === 'string') link.attrs.href = found;
    else if (found) this.#toAnchor(link, href, ...found);
    else this.#toOther(link, href, written, paths);
  }

  /** A link that names no page of the book leads to a file, out of the book's folder, or nowhere. */
  #toOther(link: Element, href: string, written: string, paths: string[]): void {
    const { folder, linksToNeighbours } = this.project;
    const [file, inSite] = [this.#fileAt(paths), paths.at(-1) as string];
    const [exists, isSource] = [this.source.has(file), isPage(written)];
    const leaves = written.startsWith('/') ? !written.startsWith(this.#base) : inSite.startsWith('../');
    const cure = isSource && exists ? 'add that page to the book' : 'correct it';
    if (exists && (!isSource || this.anchors.size === 1)) link.attrs.href = file;
    else if (leaves && folder !== '.' && (!isSource || (linksToNeighbours && !exists))) this.#leave(link, href, inSite);
    else this.#cut(link, `"${decoded(href)}" is no page or file of the book`, cure);
  }

  #toAnchor(link: Element, href: string, page: Page, fragment: string): void {
    const anchors = this.anchors.get(page) as Anchors;
    const id =
      anchors.get(fragment) ??
      anchors.get(fragment.toLowerCase()) ??
      (fragment === 'top' ? anchors.get('') : undefined);
    if (id === undefined)
      this.source.warn(
        link,
        `"${decoded(href)}" leads to the top of ${page.path ?? page.address}, where nothing has the id "${fragment}"; correct it`,
      );
    link.attrs.href = `#${id ?? anchors.get('')}`;
  }

  /** `[text][id]`, of MkDocs' `autorefs`. */
  #follow(link: Element, page: Page, name: string): void {
    delete link.attrs.reference;
    const all = [this.anchors.get(page), ...this.anchors.values()];
    const id = [name, this.project.dialect.slug(name)].flatMap((one) =>
      all.flatMap((anchors) => anchors?.get(one) ?? []),
    )[0];
    if (id) link.attrs.href = `#${id}`;
    else this.#cut(link, `no page has the id "${name}"`, 'correct it, or write out what a plugin would put there');
  }

  #leave(link: Element, href: string, path: string): void {
    const address = (href.startsWith('/') ? href : encodeURI(path) + href.replace(/^[^?#]*/, '')).replace(
      /\.md(?=#|$)/,
      '.html',
    );
    link.attrs['data-hdoc-outward'] = `url:${address}`;
    if (this.url && URL.canParse(this.url)) link.attrs.href = new URL(address, this.url.replace(/\/?$/, '/')).href;
    else {
      delete link.attrs.href;
      this.leaving.push(link);
    }
  }

  #cut(link: Element, fault: string, cure: string): void {
    this.source.warn(
      link,
      `${fault}, so ${textOf(link).trim() ? 'this link is shown as text' : 'it is no link'}; ${cure}`,
    );
    delete link.attrs.href;
    addClass(link, 'dead-link');
  }
}
