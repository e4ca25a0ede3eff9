import { relativeUrl } from '../../base/source/source.js';
import type { ContentsEntry } from '../../book/pages/contents.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { COPYRIGHT_PAGE, NAVIGATION } from './layout.js';

interface Target {
  page: string;
  id?: string;
}

export interface Landmark {
  /** Its `epub:type`. */
  type: string;
  /** Its type in the `guide`, which EPUB 2 readers and Kindle use. */
  guide: string;
  title: string | undefined;
  /** From the folder of the package and navigation documents. */
  href: string;
}

export const urlOf = ({ page, id }: Target): string => relativeUrl(NAVIGATION, page) + (id ? `#${id}` : '');

/** The places that a reader offers to go to. */
export function landmarksOf(book: Publication, contents: ContentsEntry[]): Landmark[] {
  const first = (role: 'cover' | 'title'): Target | undefined =>
    book.files(role).map((file) => ({ page: tagOf(file).path }))[0];
  const typed = (...types: string[]): Target | undefined => contents.find(({ type }) => types.includes(type ?? ''));
  const places: [type: string, guide: string, label: string, target: Target | undefined][] = [
    ['cover', 'cover', 'cover', first('cover')],
    ['titlepage', 'title-page', 'title-page', first('title')],
    ['copyright-page', 'copyright-page', 'copyright-page', book.get(COPYRIGHT_PAGE) && { page: COPYRIGHT_PAGE }],
    ['toc', 'toc', 'contents', { page: NAVIGATION }],
    ['bodymatter', 'text', 'start', typed('chapter', 'part') ?? contents[0]],
    ['bibliography', 'bibliography', 'bibliography', typed('bibliography')],
    ['glossary', 'glossary', 'glossary', typed('glossary')],
  ];
  return places.flatMap(([type, guide, label, target]) =>
    target ? [{ type, guide, title: book.labels[label], href: urlOf(target) }] : [],
  );
}
