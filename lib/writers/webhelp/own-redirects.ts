import { posix } from 'node:path';
import { foldName, relativeUrl } from '../../base/source/source.js';
import type { Publication } from '../../book/publication/publication.js';
import type { Address, Line } from './redirect-file.js';
import type { Redirects } from './redirects.js';
import { addressesIn, type Site } from './site.js';
import { idsOn } from './site-page.js';

const urlOf = ({ path, query, fragment }: Address): string =>
  relativeUrl('', path) + query + (fragment && `#${encodeURIComponent(fragment)}`);

/** Checks a user's redirects against the site, and adds each with the place that it leads to in the end. */
export class OwnRedirects {
  readonly #folded: Map<string, string>;
  readonly #addresses: Map<string, string>;
  readonly #lines = new Map<string, Line>();
  /** The ids on each page, and nothing for one that has none of the book's. */
  readonly #pages: Map<string, ReadonlySet<string> | undefined>;

  constructor(
    readonly book: Publication,
    readonly site: Site,
    readonly redirects: Redirects,
    extraPages: string[],
  ) {
    this.#pages = new Map(extraPages.map((path) => [path, undefined]));
    for (const page of site.pages)
      this.#pages.set(page.path, new Set(idsOn(page).map((id) => site.anchors.get(id) ?? id)));
    this.#folded = new Map([...this.#pages.keys()].map((path) => [foldName(path), path]));
    this.#addresses = addressesIn(site);
  }

  add(lines: Line[]): void {
    for (const line of lines) {
      const from = this.#asFile(line.from);
      const fault = this.#conflictOf(from);
      if (fault) this.book.warn(line, `"${urlOf(line.from)}" ${fault}, so this redirect is left out; remove it`);
      else this.#lines.set(urlOf(from), { ...line, from });
    }
    const ends = [...this.#lines.values()].map((line) => [line.from, this.#follow(line)] as const);
    for (const [{ path, fragment }, end] of ends) if (end !== undefined) this.redirects.add(path, fragment, end);
    for (const [{ path }, end] of ends)
      if (end !== undefined && !this.#has(path) && !this.redirects.get(path, ''))
        this.redirects.add(path, '', relativeUrl('', this.site.home.path));
  }

  #has(path: string): boolean {
    return this.#pages.has(path) || this.book.get(path) !== undefined;
  }

  /** A host gives a folder's index for its address, and would not serve a file with another extension as a page. */
  #asFile(address: Address): Address {
    const isPage = ['html', 'htm', 'xhtml', this.site.extension].includes(
      posix.extname(address.path).slice(1).toLowerCase(),
    );
    const index = posix.join(address.path, address.path ? 'index.html' : this.site.home.path);
    return isPage || this.#has(address.path) ? address : { ...address, path: index };
  }

  #conflictOf(from: Address): string | undefined {
    const { path, fragment } = from;
    if (this.#lines.has(urlOf(from))) return `is redirected on line ${this.#lines.get(urlOf(from))?.line} already`;
    const ids = this.#pages.get(path);
    if (this.#has(path)) return fragment && ids && !ids.has(fragment) ? undefined : 'is in the site';
    // A page of that name in other letter case, or of the name of one of its folders.
    const names = path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    const other = names.map((name) => this.#folded.get(foldName(name))).find((name) => name && name !== path);
    if (!other) this.#folded.set(foldName(path), path);
    return other && `cannot stand beside "${other}" on every host`;
  }

  #follow(line: Line): string | undefined {
    const passed = new Set([line]);
    for (let { to } = line; typeof to !== 'string'; ) {
      const file = this.#asFile(to);
      const next = this.#lines.get(urlOf({ ...file, query: '' })) ?? this.#lines.get(relativeUrl('', file.path));
      if (!next) return this.#checked(file, to, line);
      if (passed.has(next))
        return void this.book.warn(line, `this redirect leads in a circle, and is left out; give it a page to end at`);
      if (typeof next.to === 'string') return next.to;
      passed.add(next);
      to = { ...next.to, fragment: next.to.fragment || (next.from.fragment ? '' : to.fragment) };
    }
    return line.to as string;
  }

  #checked(file: Address, written: Address, line: Line): string {
    const { path, query, fragment } = file;
    const moved = this.redirects.get(path, fragment);
    if (moved && !query) return moved;
    const page = this.site.formerPages.get(path)?.path ?? path;
    const wanted = fragment || (page === this.site.home.path && new URLSearchParams(query).get('id'));
    // The home page leads to any id.
    const ids = page === this.site.home.path && wanted ? this.#addresses : this.#pages.get(page);
    if (!this.#has(page))
      this.book.warn(line, `this redirect leads to "${urlOf(written)}", which is not in the site; correct it`);
    else if (wanted && ids && !ids.has(wanted))
      this.book.warn(
        line,
        `this redirect leads to "${urlOf(written)}", but nothing there has the id "${wanted}"; correct it`,
      );
    return urlOf(this.#has(page) ? { ...file, path: page } : written);
  }
}
