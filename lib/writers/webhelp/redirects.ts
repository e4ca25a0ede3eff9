import { isRemote, relativeUrl } from '../../base/source/source.js';
import { escapeAttribute } from '../../base/xml/serialize.js';
import type { Publication } from '../../book/publication/publication.js';
import { MOVED_META } from './page-data.js';
import { urlIn } from './web-presence.js';

/** A `refresh` would lose the fragment, so it is only for a browser that runs no script. The page may be served as XML. */
const SCRIPT = `{const moved = new URLSearchParams(document.querySelector('meta[name="${MOVED_META}"]').content);
const own = moved.get(decodeURIComponent(location.hash.slice(1)));
const to = new URL(own ?? moved.get(''), location.href);
if (!own) to.hash ||= location.hash;
to.search ||= location.search;
location.replace(to);}`;

/** An address from the site's root, as the page at `from` has to write it. */
function seenFrom(from: string, address: string): string {
  if (isRemote(address) || address.startsWith('/')) return address;
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(address) ?? [];
  return path === relativeUrl('', from) && rest.startsWith('#') ? rest : relativeUrl(from, '') + address || './';
}

/** The ids that a page has in place of others. A list that lasts from build to build is the same object. */
export type Formers = [former: string, id: string][];

const MOST_CARRIED = 200;

const queries = new WeakMap<Formers, Map<string, string>>();

function queryOf(formers: Formers, start: string): string {
  const known = queries.get(formers) ?? new Map<string, string>();
  const moves = (): [string, string][] => formers.map(([former, id]) => [former, start + encodeURIComponent(id)]);
  if (!known.has(start)) queries.set(formers, known.set(start, String(new URLSearchParams(moves()))));
  return known.get(start) as string;
}

/** Where the addresses that a site no longer has lead. */
export class Redirects {
  /** By a path in the site, and then by a fragment, or by nothing for the whole page. Addresses are from the site's root. */
  readonly #table = new Map<string, Map<string, string>>();
  /** The many fragments that lead to one page. */
  readonly #lists = new Map<string, [formers: Formers, url: string]>();

  /** `single` is the page that has the whole book, and so must lead to its own ids by itself. */
  constructor(readonly single: string | undefined) {}

  add(path: string, fragment: string, address: string): void {
    this.#table.set(path, (this.#table.get(path) ?? new Map<string, string>()).set(fragment, address));
  }

  /** They lead to ids on the page at `url`. */
  addFragments(path: string, formers: Formers, url: string): void {
    if (formers.length > 0) this.#lists.set(path, [formers, url]);
  }

  get(path: string, fragment: string): string | undefined {
    const [formers = [], url] = this.#lists.get(path) ?? [];
    const [, id] = formers.find(([former]) => former === fragment) ?? [];
    return this.#table.get(path)?.get(fragment) ?? (id && `${url}#${encodeURIComponent(id)}`);
  }

  /** Whether a page has too many former ids to carry, and leaves them to the site's list of ids. */
  looksUp(path: string): boolean {
    return path !== this.single && (this.#lists.get(path)?.[0].length ?? 0) > MOST_CARRIED;
  }

  /** The content of a page's `MOVED_META`. */
  metaOf(path: string): string {
    const moves = [...(this.#table.get(path) ?? [])].map(([fragment, to]): [string, string] => [
      fragment,
      seenFrom(path, to),
    ]);
    const [formers, url] = (!this.looksUp(path) && this.#lists.get(path)) || [];
    const start = formers && seenFrom(path, `${url}#`);
    return [String(new URLSearchParams(moves)), formers && queryOf(formers, start as string)].filter(Boolean).join('&');
  }

  /** Adds a page for each path that leads elsewhere as a whole, unless the user has given a file for it. */
  addPages(book: Publication, title: string, siteUrl: string | undefined): void {
    for (const [path, moves] of this.#table) {
      const address = moves.get('');
      if (address === undefined || book.get(path)) continue;
      const href = escapeAttribute(seenFrom(path, address));
      const canonical = siteUrl === undefined ? href : escapeAttribute(new URL(address, urlIn(siteUrl, '')).href);
      const head = [
        `<meta charset="utf-8"/><title>${escapeAttribute(title)}</title>`,
        `<meta name="robots" content="noindex"/><link rel="canonical" href="${canonical}"/>`,
        `<meta name="${MOVED_META}" content="${escapeAttribute(this.metaOf(path))}"/>`,
        `<script>${SCRIPT}</script>`,
        `<meta http-equiv="refresh" content="0; url=${href}"/>`,
      ];
      const html = `<html xmlns="http://www.w3.org/1999/xhtml" lang="${book.facts.lang}">`;
      const body = `<body><p><a href="${href}">${escapeAttribute(title)}</a></p></body>`;
      book.add(path, `<!DOCTYPE html>\n${html}<head>${head.join('\n')}</head>${body}</html>\n`);
    }
  }
}
