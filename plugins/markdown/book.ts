import { basename, parse, resolve } from 'node:path';
import { type Element, element, findAll, type Node, type SourceFile, UserError } from '../../kit/index.js';
import { settleAnchors } from './anchors.js';
import { Links } from './links.js';
import { isPage, PROJECT_FILES } from './names.js';
import { noticeDepartures } from './notices.js';
import { isNamed } from './page/nodes.js';
import { listOf, stringOf, type Table, tableOf } from './page/settings.js';
import { type Page, PageReader, pagesIn, titleOf } from './pages.js';
import { plainFiles } from './projects/folder.js';
import { isRemote, type Project, titleFromName } from './projects/project.js';

/** An address that a site can give a page as it is. */
const PLAIN = /^([\w-][\w.-]{0,59}(\/|$))+$/;

async function projectOf(source: SourceFile): Promise<Project> {
  if (/^mkdocs\.ya?ml$/.test(source.path)) return (await import('./projects/mkdocs.js')).mkDocs(source);
  if (/^(book\.toml|SUMMARY\.md)$/.test(source.path)) return (await import('./projects/mdbook.js')).mdBook(source);
  return plainFiles(source, isPage);
}

/** The page at the root of a site is on its home page, and so comes first. */
function homeFirst(pages: Page[]): Page[] {
  const home = pagesIn(pages).find(({ address }) => address === 'index');
  const without = (list: Page[]): Page[] =>
    list.flatMap((page) => (page === home ? page.children : Object.assign(page, { children: without(page.children) })));
  if (!home || home === pages[0]) return pages;
  const others = without(pages);
  return [Object.assign(home, { children: [] }), ...others];
}

function sectionOf({ section, address, children }: Page): Element {
  const isHome = address === 'index';
  for (const inner of findAll(section, ({ name }) => name === 'section').slice(1)) {
    const { attrs } = inner;
    attrs['data-hdoc-split'] = 'no';
    // The contents have a page's main headings, unless those would stand among pages.
    if (isHome || children.length > 0 || !section.children.includes(inner)) attrs['data-hdoc-toc'] = 'no';
  }
  if (section.attrs['epub:type'] === 'part') for (const child of children) child.section.attrs['epub:type'] = 'chapter';
  Object.assign(section.attrs, { 'data-hdoc-split': 'yes', 'data-hdoc-file': isHome ? '.' : address });
  return { ...section, children: [...section.children, ...children.map(sectionOf)] };
}

/** The title of a file that is a whole book is the book's, and its sections are chapters. */
function bodyOfFile(page: Page, title: string): Node[] {
  const { section } = page;
  if (page.isTitled && titleOf(page) !== title) return [section];
  const [header, ...content] = section.children as [Element, ...Node[]];
  const { id, 'data-hdoc-anchor': anchor } = section.attrs;
  const hasMore = findAll(header, ({ name, attrs }) => name === 'img' || attrs.id).length > 0;
  return hasMore ? [section] : [element('span', { id, 'data-hdoc-anchor': anchor }, [], section), ...content];
}

/** Its title, or else the heading of its one section. */
function headingOf(page: Page): string {
  const [only, other] = page.section.children.filter((node): node is Element => isNamed(node, 'section'));
  return titleOf(page.isTitled || !only || other ? page : { ...page, section: only });
}

function aboutOf(front: Table): Project['about'] {
  const all = (name: string, value: unknown): Project['about'] =>
    listOf(value).map((one) => [name, stringOf(tableOf(one).name ?? one)]);
  return [
    ...all('author', front.author ?? front.authors),
    ...all('keywords', front.keywords ?? front.tags),
    ...all('rights', front.rights ?? front.copyright),
    ...['subtitle', 'description', 'date', 'publisher', 'version', 'identifier'].flatMap((name) =>
      all(name, front[name]),
    ),
  ];
}

function redirectsOf({ redirects }: Project, pages: Page[], links: Links): Element[] {
  const moved = pages.filter(({ address, path }) => path && !PLAIN.test(address));
  const all = [
    ...moved.map(({ address, section }) => ({
      from: `${encodeURI(address)}.html`,
      to: `#${section.attrs.id}`,
      place: section,
    })),
    ...redirects.map((one) => ({ ...one, to: isRemote(one.to) ? one.to : links.inSite(one.to) || './' })),
  ];
  const spelt = (address: string): string => address.replace(/\s/g, encodeURIComponent);
  return all.map(({ from, to, place }) =>
    element('meta', { name: 'hdoc.redirect', content: `${spelt(from)} ${spelt(to)}` }, [], place),
  );
}

/** `siteUrl` takes the place of the project's own address. */
export async function readBook(input: SourceFile, siteUrl?: string): Promise<Element> {
  const settings = input.path === '.' && PROJECT_FILES.find((name) => input.has(name));
  const source = (settings && input.open(settings)) || input;
  const project = await projectOf(source);
  const reader = new PageReader(source, project);
  const tops = homeFirst(reader.read(project.entries));
  const [first] = tops;
  if (!first) throw new UserError(source, 'the book has no page; list one in its contents');
  const pages = pagesIn(tops);
  const links = new Links(source, project, settleAnchors(pages), siteUrl ?? project.url);
  for (const page of pages) links.settle(page);
  noticeDepartures(source, project, { pages, unlisted: reader.unlisted, links });

  const isFile = first.path === source.path;
  // What a book does not say of itself, its first page may.
  const own = isFile || (project.title === undefined && first.address === 'index') ? first : undefined;
  const front = own?.front ?? {};
  const folder = basename(resolve(source.file, source.path === '.' ? '.' : '..'));
  const title =
    project.title ??
    stringOf(front.title) ??
    ((own && headingOf(own)) || titleFromName(isFile ? parse(source.file).name : folder));
  const about = [...project.about, ...aboutOf(front), ['hdoc.pages', isFile ? undefined : 'uncut']];
  const head = element('head', {}, [
    element('title', {}, [title]),
    ...about.map(([name, content]) => Boolean(content) && element('meta', { name, content })),
    ...(isFile ? [] : redirectsOf(project, pages, links)),
  ]);
  const body = element('body', {}, isFile ? bodyOfFile(first, title) : tops.map(sectionOf));
  // A home page's link to edit it leads there.
  const start = { file: first.address === 'index' ? first.section.file : undefined };
  return element('html', { lang: project.lang ?? stringOf(front.lang ?? front.language) }, [head, body], start);
}
