import { child, childElements, type Element, lineOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { headingOf, titleOf } from './outline.js';

export interface ContentsEntry {
  title: string;
  /** The page's path in the book. */
  page: string;
  /** Absent for the entry that starts its page. */
  id?: string;
  /** Its `epub:type`. */
  type?: string;
  /** Whether its reader asked to leave it out of tables of contents. */
  unlisted: boolean;
  children: ContentsEntry[];
}

/** The tree of the book's sections, read from its pages as they are now. */
export function readContents(book: Publication): ContentsEntry[] {
  const roots: ContentsEntry[] = [];
  const open: { level: number; entry: ContentsEntry }[] = [];
  const add = (level: number, entry: ContentsEntry): void => {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    (open.at(-1)?.entry.children ?? roots).push(entry);
    open.push({ level, entry });
  };

  for (const file of book.files('chapter')) {
    const page = tagOf(file).path;
    const root = book.tree(file);
    const body = child(root, 'body') ?? root;
    const first = DATA.continued in body.attrs ? undefined : childElements(body)[0];
    if (!(DATA.continued in body.attrs) && !first?.attrs[DATA.level]) {
      // An untitled page is listed by its window title; the sections in it are not below it.
      add(1, { title: lineOf(child(child(root, 'head'), 'title')), page, unlisted: false, children: [] });
    }
    walk(body, (node: Element) => {
      const level = Number(node.attrs[DATA.level]);
      if (node.name !== 'section' || !(level > 0)) return node.name !== 'p';
      const title = node.attrs[DATA.hdocTitle] ?? (titleOf(headingOf(node)) || (book.labels.untitled as string));
      const id = node === first ? undefined : node.attrs.id;
      add(level, {
        title,
        page,
        id,
        type: node.attrs['epub:type'],
        unlisted: node.attrs[DATA.hdocToc] === 'no',
        children: [],
      });
      return true;
    });
  }
  return roots;
}
