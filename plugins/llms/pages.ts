import { type Element, findAll, type Publication, type PublicationFile, UserError } from '../../kit/index.js';
import { fileAndId } from './addresses.js';
import { linksIn } from './markdown/links.js';
import { first, hasClass, lineOf } from './markdown/tree.js';

/** A page of the book, in a site. */
export interface Page {
  file: PublicationFile;
  /** The path of its Markdown. */
  copy: string;
  title: string;
  description: string;
  parent: Page | undefined;
  /** 0 for the home page. */
  depth: number;
  /** The ids on it that the text of some page links to. */
  targets: Set<string>;
}

export interface Site {
  /** In reading order, by path. The first is the home page. */
  pages: Map<string, Page>;
  /** What the site calls its contents. */
  contentsLabel: string | undefined;
}

const named = (root: Element, name: string): Element | undefined => first(root, (node) => node.name === name);

/** What the author wrote. A stylesheet may have given the page a frame of its own. */
export function contentOf(html: Element): Element {
  const frame = named(html, 'main') ?? named(html, 'body') ?? html;
  return frame.children.find((node): node is Element => hasClass(node, 'content')) ?? ownFrame(frame);
}

function ownFrame(frame: Element): Element {
  const isFrame = (node: Element): boolean =>
    node.name === 'nav' || 'data-search-ignore' in node.attrs || hasClass(node, 'masthead', 'pane', 'skip');
  for (const node of findAll(frame, () => true))
    node.children = node.children.filter((item) => typeof item === 'string' || !isFrame(item));
  return frame;
}

/** The address of the page above, from the breadcrumbs or else the contents. */
function parentLink(html: Element): string | undefined {
  const trail = first(html, (node) => node.name === 'nav' && hasClass(node, 'breadcrumbs', 'tree'));
  const links = trail ? findAll(trail, ({ name }) => name === 'a') : [];
  const own = links.findIndex(({ attrs }) => attrs['aria-current']);
  return links[(own < 0 ? links.length : own) - 1]?.attrs.href;
}

/** Reads what the pages say of themselves and of each other. */
export function surveySite(book: Publication): Site {
  // A site's pages take the place of both.
  if (book.files('content', 'title').length > 0)
    throw new UserError({}, 'webhelpLlms needs the pages of a site; add .pipe(webhelpPages()) before it');
  const pages = new Map<string, Page>();
  const targets = new Map<string, Set<string>>();
  const targetsOn = (path: string): Set<string> =>
    targets.get(path) ?? (targets.set(path, new Set()).get(path) as Set<string>);
  let home: Page | undefined;
  let contentsLabel: string | undefined;
  for (const file of book.files('chapter')) {
    const html = file.tree();
    const head = named(html, 'head') ?? html;
    const meta = (name: string): string => first(head, ({ attrs }) => attrs.name === name)?.attrs.content ?? '';
    const [title, description] = [lineOf(named(head, 'title') ?? ''), lineOf(meta('description'))];
    // The search page and its like have only their titles to say. The user may keep any page from robots.
    if (home && meta('robots') && description === title) continue;
    const ending = (home?.file ?? file).path.replace(/^[^.]*/, '');
    const above = parentLink(html);
    const parent = home && (pages.get(fileAndId(above ?? '', file.path)?.path ?? '') ?? home);
    const page = {
      file,
      copy: `${file.path.endsWith(ending) ? file.path.slice(0, file.path.length - ending.length) : file.path}.md`,
      title: home && title.endsWith(` – ${home.title}`) ? title.slice(0, -` – ${home.title}`.length) : title,
      description,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      targets: targetsOn(file.path),
    };
    pages.set(file.path, page);
    if (!home) contentsLabel = first(html, ({ attrs }) => attrs.id === 'hdoc-contents')?.attrs['data-label'];
    home ??= page;
    for (const href of linksIn(contentOf(html))) {
      const target = fileAndId(href, file.path);
      if (target?.id) targetsOn(target.path).add(target.id);
    }
  }
  return { pages, contentsLabel };
}
