import { isRemote } from '../../base/source/source.js';
import { DATA } from '../../book/data-attributes.js';
import { isDesktopHelp } from '../../book/hdoc/outward.js';
import type { Publication } from '../../book/publication/publication.js';
import { escapeUrl } from '../../book/xhtml/urls.js';
import type { Site } from './site.js';

/** An address that may stand in a page as it is: one on the same host, or in a desktop's help. */
export function keptAsWritten(written: string): string | undefined {
  const [address = '', ...fragment] = written.split('#');
  const url = [address, ...(fragment.length > 0 ? [fragment.join('#')] : [])].map(escapeUrl).join('#');
  return isDesktopHelp(url) || !(isRemote(url) || /^file:/i.test(url)) ? url : undefined;
}

/** Where each link that leaves the book leads, from the site's folder. A man page that is not in the run leads nowhere. */
export async function outwardAddresses(book: Publication, site: Site): Promise<Map<string, string | undefined>> {
  const addresses = new Map<string, string | undefined>();
  for (const { survey } of site.pages.flatMap((page) => page.sources)) {
    for (const node of survey.outward) {
      const link = node.attrs[DATA.hdocOutward] as string;
      if (addresses.has(link)) continue;
      const address = link.startsWith('url:')
        ? keptAsWritten(link.slice('url:'.length))
        : await book.facts.company.neighbours?.addressOf(book.facts.input, link);
      addresses.set(link, address);
      if (!address && !link.startsWith('page:'))
        book.warn(
          node,
          `the link to "${link.replace(/^\w+:/, '')}" leads to no site of this run, and is shown as text; build that one too`,
        );
    }
  }
  return addresses;
}

/** Such an address as the page at `path` has to write it. */
export function fromPage(address: string, path: string): string {
  return isRemote(address) || address.startsWith('/') ? address : '../'.repeat(path.split('/').length - 1) + address;
}
