// Where a book is not as its own tool would have it, though nothing is wrong.
import { posix } from 'node:path';
import type { SourceFile } from '../../kit/index.js';
import type { Links } from './links.js';
import type { Page } from './pages.js';
import type { Project } from './projects/project.js';

/** What a reader may have the address of, though no page links to it. */
const DOWNLOAD = /(^|\/)(CNAME|robots\.txt)$|\.(pdf|zip|tgz|gz|epub|html)$/i;

const listed = (names: string[]): string =>
  names.slice(0, 10).join(', ') + (names.length > 10 ? ` and ${names.length - 10} more` : '');

export function noticeDepartures(
  source: SourceFile,
  { folder }: Project,
  { pages, unlisted, links }: { pages: Page[]; unlisted: string[]; links: Links },
): void {
  if (unlisted.length > 0)
    source.notice(
      {},
      `these pages are not in "nav", and end the book: ${listed(unlisted)}; to leave one out, add it to "exclude_docs"`,
    );
  const [leaving] = links.leaving;
  if (leaving)
    source.notice(
      leaving,
      `only a site can follow the links that leave the book's folder (${links.leaving.length}, from here on); for other formats, give --site-url`,
    );
  for (const { address, section } of folder === '.' ? [] : pages)
    if (/^(search|print)$/.test(address))
      source.notice(section, `a site has a ${address}.html of its own, so there this page is ${address}-2.html`);
  const isUsed = (path: string): boolean =>
    links.named.has(posix.join(folder, path)) || pages.some((page) => page.path === path);
  const idle = folder === '.' ? [] : source.list(folder).filter((path) => DOWNLOAD.test(path) && !isUsed(path));
  if (idle.length > 0)
    source.notice(
      {},
      `no page links to these files, so they are left out: ${listed(idle)}; to have one in a site, give --site-file`,
    );
}
