import { type Place, type Publication, type PublicationFile, UserError } from '../../kit/index.js';
import { fileAndId, urlFrom, urlFromRoot, urlOf } from './addresses.js';
import { linkLists } from './link-lists.js';
import { convertPage, type Markdown } from './markdown/page.js';
import { first } from './markdown/tree.js';
import { contentOf, type Page, type Site, surveySite } from './pages.js';

const [SUMMARY, WHOLE] = ['llms.txt', 'llms-full.txt'];

/** Two names that are one file on some systems have the same. */
const folded = (name: string): string => name.normalize('NFC').toLowerCase();

function summaryOf({ pages, contentsLabel }: Site, siteUrl: string | undefined): string {
  const [home] = pages.values() as unknown as [Page];
  const url = (file: string): string => urlFromRoot(urlOf(file), '', siteUrl);
  const below = new Map<Page, Page[]>([...pages.values()].map((page) => [page, []]));
  for (const page of pages.values()) below.get(page.parent ?? home)?.push(page);
  const sections = [...below].map(([above, listed]) => ({
    title: above === home ? (contentsLabel ?? home.title) : above.title,
    links: listed.map((page) => ({
      title: page.title,
      url: url(page.copy),
      note: page === home || page.description === page.title ? '' : page.description,
    })),
  }));
  return linkLists(home.title, home.description, sections, { title: WHOLE, url: url(WHOLE) });
}

/** The page, with a link in its head to its copy. */
async function pointingToCopy({ file, copy }: Page): Promise<Buffer> {
  const html = await file.bytes();
  const end = html.indexOf('</title>');
  if (end < 0) return html;
  const link = `<link rel="alternate" type="text/markdown" href="${urlFrom(file.path, copy)}"/>`;
  const at = end + '</title>'.length;
  return Buffer.concat([html.subarray(0, at), Buffer.from(link), html.subarray(at)]);
}

/** Where the author starts a page. One that is made from the metadata has no place, and takes another's. */
function placeOf(page: PublicationFile, book: Publication): Place {
  for (const file of [page, ...book.files('chapter')]) {
    const start = first(contentOf(file.tree()), (node) => node.file !== undefined);
    if (start) return start;
  }
  return {};
}

/** The names that are free to write. The user's own summary, or whole text, takes the place of ours. */
function freeNames(book: Publication, pages: Page[]): string[] {
  const taken = new Map(book.files().map((file) => [folded(file.path), file]));
  for (const { file, copy } of pages) {
    const other = taken.get(folded(copy));
    if (other === undefined) continue;
    const cure = other.role === 'chapter' ? 'give the pages another extension' : 'rename that file';
    throw new UserError(
      placeOf(file, book),
      `the site has a "${other.path}", where the Markdown of ${file.path} goes; ${cure}`,
    );
  }
  const page = [SUMMARY, WHOLE].map((name) => taken.get(name)).find((file) => file?.role === 'chapter');
  if (page)
    throw new UserError(placeOf(page, book), `this page would be called "${page.path}"; give its section another id`);
  return [SUMMARY, WHOLE].filter((name) => !taken.has(name));
}

/** What a site gains, by path, with each of its pages again. */
export async function filesForModels(book: Publication, siteUrl: string | undefined): Promise<Record<string, Buffer>> {
  if (siteUrl !== undefined && !(/^https?:\/\/[^?#]+$/i.test(siteUrl) && URL.canParse(siteUrl)))
    throw new UserError({}, `the siteUrl of webhelpLlms is "${siteUrl}"; give a whole address, with https://`);
  const site = surveySite(book);
  const free = freeNames(book, [...site.pages.values()]);
  const converted = new Map<Page, Markdown>();
  for (const page of site.pages.values()) {
    const { file, title, targets } = page;
    converted.set(page, convertPage(contentOf(file.tree()), { title, targets, url: urlFrom(file.path, file.path) }));
  }

  /** Where a link of a page leads from its copy. */
  const addressOn = (page: Page, href: string): string => {
    const { path = '', id = '' } = fileAndId(href, page.file.path) ?? {};
    const target = site.pages.get(path);
    if (!target) return href;
    const anchor = converted.get(target)?.anchorFor(id);
    const fragment = anchor === undefined ? '' : `#${encodeURIComponent(anchor)}`;
    return (target === page && fragment ? '' : urlFrom(page.copy, target.copy)) + fragment;
  };

  const files = new Map<string, Buffer>();
  const whole: Buffer[] = [];
  let notesBefore = 0;
  for (const [page, markdown] of converted) {
    const address = (href: string): string => addressOn(page, href);
    files.set(page.copy, Buffer.from(markdown.text({ address, asWritten: (href) => href, depth: 0, notesBefore: 0 })));
    files.set(page.file.path, await pointingToCopy(page));
    const fromRoot = (href: string): string => urlFromRoot(href, page.copy, siteUrl);
    const text = markdown.text({
      address: (href) => fromRoot(address(href)),
      asWritten: fromRoot,
      depth: page.depth,
      notesBefore,
    });
    whole.push(Buffer.from(page.parent ? `\n<!-- ${fromRoot('')} -->\n\n${text}` : text));
    notesBefore += markdown.notes;
  }
  if (free.includes(SUMMARY)) files.set(SUMMARY, Buffer.from(summaryOf(site, siteUrl)));
  if (free.includes(WHOLE)) files.set(WHOLE, Buffer.concat(whole));
  return Object.fromEntries(files);
}
