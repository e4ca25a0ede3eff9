import { type Element, find, findAll } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import type { Publication } from '../publication/publication.js';

/** Whether a link that finds no file could still lead somewhere from a site. */
export function isSiteAddress(url: string): boolean {
  return !/^(file:|[a-z]:|\\)/i.test(url);
}

/** For a writer that cannot follow such addresses: warns of the files that were not found, and forgets them. */
export function dropAddresses(book: Publication): void {
  const { addresses = [] } = book.facts;
  for (const { place, fault } of addresses) if (fault) book.warn(place, fault);
  const hasAddress = ({ attrs }: Element): boolean => DATA.hdocAddress in attrs;
  for (const file of addresses.length > 0 ? book.files('content', 'title', 'chapter') : [])
    if (find(book.tree(file), hasAddress))
      for (const { attrs } of findAll(book.edit(file), hasAddress)) delete attrs[DATA.hdocAddress];
  book.facts.addresses = [];
}
