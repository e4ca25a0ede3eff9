import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Place } from '../../base/diagnostics.js';
import { toPosix } from '../../base/paths.js';
import { childElements, type Element, element, find } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Publication } from '../../book/publication/publication.js';
import type { Site } from './site.js';
import type { SitePage } from './site-page.js';

export const isFile = (name: string | undefined): name is string =>
  name !== undefined && existsSync(name) && statSync(name).isFile();

/** Where the author wrote a page. One that is generated, as a list of figures is, has no such place. */
export function sourceOf(book: Publication, site: Site, order: number): Place | undefined {
  const page = site.pages[order] as SitePage;
  if (page === site.home) return book.facts.start?.file ? book.facts.start : book.place;
  const [top] = childElements(page.sources[0]?.body);
  if (!page.continued) return top?.file === undefined ? undefined : top;
  return (top && find(top, ({ file }) => file)) ?? sourceOf(book, site, order - 1);
}

/** The link to a page's source. `pattern` has `{file}`, or else ends where the file goes, and may have `{line}`. */
export function editLink(book: Publication, site: Site, order: number, pattern: string): Element[] {
  const source = sourceOf(book, site, order);
  if (!source) return [];
  // A file inside an archive cannot be opened, so that gives the archive itself.
  const { file, line = 1 } = isFile(source.file)
    ? { file: source.file, line: source.line }
    : { file: book.facts.input };
  const name = toPosix(path.relative(process.cwd(), file)).split('/').map(encodeURIComponent).join('/');
  const whole = pattern.includes('{file}') ? pattern : `${pattern.replace(/\/?$/, '/')}{file}#L{line}`;
  const href = whole.replaceAll('{line}', String(line)).replaceAll('{file}', name);
  return [
    element('p', { class: 'edit-page', [DATA.searchIgnore]: '' }, [element('a', { href }, [book.labels['ui-edit']])]),
  ];
}
