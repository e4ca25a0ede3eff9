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

/** Where the addresses that a site no longer has lead. */
export class Redirects {
  /** By a path in the site, and then by a fragment, or by nothing for the whole page. Addresses are from the site's root. */
  readonly #table = new Map<string, Map<string, string>>();

  add(path: string, fragment: string, address: string): void {
    this.#table.set(path, (this.#table.get(path) ?? new Map()).set(fragment, address));
  }

  get(path: string, fragment: string): string | undefined {
    return this.#table.get(path)?.get(fragment);
  }

  /** The content of a page's `MOVED_META`. */
  metaOf(path: string): string {
    const moves = [...(this.#table.get(path) ?? [])];
    return String(new URLSearchParams(moves.map(([fragment, to]): [string, string] => [fragment, seenFrom(path, to)])));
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
