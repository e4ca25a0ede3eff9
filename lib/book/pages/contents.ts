import { child, childElements, type Element, lineOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { once } from '../rebuild/kept.js';
import { isAnswer } from './answers.js';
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
  /** Whether its section is an exercise, or a test that is made of some. */
  quiz?: 'exercise' | 'test' | undefined;
  children: ContentsEntry[];
}

const sectionsIn = once((body) => {
  const sections: [section: Element, level: number, title: string][] = [];
  walk(body, (node) => {
    const level = node.name === 'section' ? Number(node.attrs[DATA.level]) : 0;
    if (level > 0) sections.push([node, level, titleOf(headingOf(node))]);
    return node.name !== 'p';
  });
  return sections;
});

/** The tree of the book's sections, read from its pages as they are now. */
export function readContents(book: Publication): ContentsEntry[] {
  const roots: ContentsEntry[] = [];
  const untitled = book.labels.untitled as string;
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
    for (const [section, level, title] of sectionsIn(body)) {
      const { id, 'epub:type': type, [DATA.hdocToc]: listed, [DATA.hdocQuiz]: quiz } = section.attrs;
      add(level, {
        title: section.attrs[DATA.hdocTitle] ?? (title || untitled),
        page,
        id: section === first ? undefined : id,
        type,
        unlisted: listed === 'no',
        quiz: quiz === 'test' ? quiz : quiz || section.children.some(isAnswer) ? 'exercise' : undefined,
        children: [],
      });
    }
  }
  return roots;
}
