import path from 'node:path';
import { readOwnFile } from '../../base/dependencies.js';
import { type Place, UserError, type Warn } from '../../base/diagnostics.js';
import { displayPath } from '../../base/paths.js';
import { percentDecode } from '../../base/source/source.js';
import { decodeText } from '../../base/xml/decode.js';
import { childElements, type Element } from '../../base/xml/tree.js';
import { addressesIn, type Site } from './site.js';
import { urlIn } from './web-presence.js';

/** An address in a site. A folder's path ends in a slash, and the site's own is empty. */
export interface Address {
  path: string;
  query: string;
  fragment: string;
}

export interface Line extends Place {
  from: Address;
  /** A string is the URL of something outside the site. */
  to: Address | string;
}

function addressOf(written: string, siteUrl: string | undefined, place: Place): Address | string {
  const home = siteUrl === undefined ? undefined : urlIn(siteUrl, '');
  const inSite = home && written.startsWith(home) ? written.slice(home.length) : written;
  if (/^(https?:)?\/\/|^(\.\.\/)/i.test(inSite)) return inSite;
  const [, name = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(inSite) ?? [];
  const normal = path.posix.normalize(`./${percentDecode(name)}`).replace(/^\.\/?$/, '');
  if (/^[a-z][a-z\d+.-]*:|^\.\.(\/|$)|[\\\0]/i.test(normal))
    throw new UserError(
      place,
      `"${written}" is no address of a page; write it from the site's folder, or as an https URL`,
    );
  return { path: normal, query, fragment: percentDecode(fragment) };
}

function lineOf(text: string, place: Place, siteUrl: string | undefined): Line[] {
  const parts = text.replace(/^\s*#.*|\s#(\s.*|$)/, '').match(/\S+/g);
  if (!parts) return [];
  if (parts.length !== 2)
    throw new UserError(
      place,
      'this line is not two addresses; write the old one, a space and the new one, with %20 for a space in either',
    );
  const [from, to] = parts.map((part) => addressOf(part, siteUrl, place)) as [Address | string, Address | string];
  if (typeof from === 'string' || from.query)
    throw new UserError(
      place,
      `no page of this site can answer for "${parts[0]}"; give a path in the site's folder, with no query`,
    );
  return [{ ...place, from, to }];
}

/** The redirects of a document, where a target such as `#id` is that place, on whichever page it is. */
export function redirectsIn(head: Element | undefined, site: Site, siteUrl: string | undefined): Line[] {
  const metas = childElements(head, 'meta').filter(({ attrs }) => attrs.name === 'hdoc.redirect');
  const addresses = metas.length > 0 ? addressesIn(site) : undefined;
  return metas.flatMap(({ attrs: { content = '' }, file, line }) => {
    const text = content.replace(/ #(\S+)$/, (whole, id) => (addresses?.has(id) ? ` ${addresses.get(id)}` : whole));
    const [from = '', to = ''] = text.split(' ').map(percentDecode);
    return from === to ? [] : lineOf(text, { file, line }, siteUrl);
  });
}

/** Reads the lines `old new` of a user's file. One that starts with `#` is a comment, and so is what follows ` # `. */
export function readRedirects(file: string, siteUrl: string | undefined, warn: Warn): Line[] {
  const label = displayPath(path.resolve(file));
  return decodeText(readOwnFile(file, 'redirects'), label, warn)
    .split(/\r\n?|\n/)
    .flatMap((text, index) => lineOf(text, { file: label, line: index + 1 }, siteUrl));
}
