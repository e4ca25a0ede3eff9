import { posix } from 'node:path';
import { type Element, findAll, type Publication, UserError } from '../../kit/index.js';
import { isRemote, relativeUrl } from '../../lib/base/source/source.js';
import { htmlBytes, serializeHtml } from '../../lib/base/xml/serialize.js';
import { child, childElements, element, find, hasToken, lineOf } from '../../lib/base/xml/tree.js';
import type { Course } from '../../lib/writers/course/outline.js';
import { CourseSurvey } from '../../lib/writers/course/survey.js';

export interface Pages {
  title: string;
  course: Course;
  /** The HTML of each, by its path. */
  html: Map<string, Buffer>;
}

/** The search page and its like have one more than the home page, to which a stylesheet may have given some. */
const robotsIn = (head: Element | undefined): number =>
  childElements(head, 'meta').filter(({ attrs }) => attrs.name === 'robots').length;

function contentOf(html: Element): Element {
  const main = find(html, ({ name }) => name === 'main') ?? html;
  return childElements(main).find((node) => hasToken(node, 'class', 'content')) ?? main;
}

/** The links that lead to a file beside the site, where a platform has none, each with that file. */
function linksOut(html: Element, path: string): [link: Element, target: string][] {
  return findAll(html, ({ name, attrs }) => name === 'a' && attrs.href?.includes('../') && !isRemote(attrs.href))
    .map((link): [Element, string] => [link, posix.join(posix.dirname(path), link.attrs.href as string)])
    .filter(([, target]) => target.startsWith('../'));
}

/** Reads the pages of a site as a course. */
export async function readPages(book: Publication): Promise<Pages> {
  const files = book.files('chapter');
  // A site's pages take the place of both.
  if (files.length === 0 || book.files('content', 'title').length > 0)
    throw new UserError({}, 'scormZip needs the pages of a site; add .pipe(webhelpPages()) before it');
  const [survey, html, told] = [new CourseSurvey(), new Map<string, Buffer>(), new Set<string>()];
  const tell = (link: Element, target: string): void => {
    // The name of a man page is a link only where that page is at hand.
    if (find(link, (node) => hasToken(node, 'class', 'citerefentry')) || told.size === told.add(target).size) return;
    book.warn(
      link,
      `the link to "${target}" leaves the package, so it is shown as text; link to its address on the web`,
    );
  };
  let home: Element | undefined;
  for (const file of files) {
    const tree = file.tree();
    home ??= child(tree, 'head');
    if (robotsIn(child(tree, 'head')) <= robotsIn(home)) survey.add(file.path, [contentOf(tree)]);
    const leaving = linksOut(tree, file.path);
    for (const [link, target] of leaving) {
      tell(link, target);
      delete link.attrs.href;
    }
    html.set(file.path, leaving.length > 0 ? htmlBytes(tree) : await file.bytes());
  }
  return { title: lineOf(child(home, 'title')) || book.name, course: survey.outline(), html };
}

/** A script that the site's own progress put in a page. */
const OWN_SCRIPT = /<script [^>]*assets\/course-(outline-)?[\da-f]{10}\.js[^>]*><\/script>/g;

export const isOwnScript = (path: string): boolean => /^assets\/course-(outline-)?[\da-f]{10}\.js$/.test(path);

/** The page with these scripts, in the place of any that it had for the same. */
export function withScripts(html: Buffer, path: string, scripts: string[]): Buffer {
  const tags = scripts.map((script) => serializeHtml(element('script', { src: relativeUrl(path, script), defer: '' })));
  // In Latin-1 every byte comes back as it was.
  const text = html.toString('latin1').replace(OWN_SCRIPT, '');
  return Buffer.from(text.replace(/(?=<\/head>|<body|$)/i, tags.join('')), 'latin1');
}
