import path from 'node:path';
import { child, childElements, type Element, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { COMPONENTS, DIVISIONS, REFERENCE_SECTIONS, SECTIONS, STRUCTURE } from '../vocabulary/vocabulary.js';
import { type Document, plainText, titleSlug } from './document.js';

/** DocBook XSL's file names, for `use.id.as.filename=0`. */
const SHORT_NAMES: Record<string, string> = {
  book: 'bk',
  part: 'pt',
  reference: 'rn',
  preface: 'pr',
  chapter: 'ch',
  appendix: 'ap',
  article: 'ar',
  glossary: 'go',
  bibliography: 'bi',
  index: 'ix',
  refentry: 're',
  colophon: 'co',
};

interface Around {
  /** How many sections lie between here and the component. */
  depth: number;
  /** How many entries of the contents lie above. */
  level: number;
  folder: string;
  shortName: string;
  keywords: string[];
  /** Whether what is inside stays on this page. */
  closed: boolean;
}

/** The name that its author gives an element's page, without the extension. */
export const ownFileName = ({ attrs }: Element): string | undefined =>
  attrs['dbhtml-filename']?.replace(/\.x?html?$/i, '');

export function keywordsOf(node: Element): string[] {
  const info = child(node, 'info');
  const subjects = childElements(info, 'subjectset').flatMap((set) =>
    childElements(set).flatMap((subject) => childElements(subject)),
  );
  return [...childElements(info, 'keywordset').flatMap((set) => childElements(set)), ...subjects]
    .map(lineOf)
    .filter(Boolean);
}

class Chunker {
  readonly #counts = new Map<string, number>();

  constructor(readonly doc: Document) {}

  visitChildren(parent: Element, around: Around): void {
    let first = true;
    for (const node of childElements(parent)) {
      if (node.name === 'partintro') this.visitChildren(node, { ...around, closed: true });
      if (!STRUCTURE.has(node.name)) continue;
      this.visit(node, parent, first, around);
      if (SECTIONS.has(node.name)) first = false;
    }
  }

  visit(node: Element, parent: Element | undefined, first: boolean, around: Around): void {
    const { params } = this.doc;
    const { attrs, name } = node;
    const isTop =
      !parent ||
      DIVISIONS.has(parent.name) ||
      name === 'refentry' ||
      (parent.name === 'article' && COMPONENTS.has(name));
    const depth = isTop ? 0 : around.depth + 1;
    const split = around.closed ? 'no' : isTop ? 'yes' : this.#splitSection(node, depth, first);
    const folder = path.posix.join(around.folder, attrs['dbhtml-dir'] ?? '');
    const shortName = this.#shortName(node, isTop ? '' : around.shortName);
    const file = ownFileName(node) ?? (params['use.id.as.filename'] ? undefined : shortName);
    const keywords = [...new Set([...keywordsOf(node), ...(params['inherit.keywords'] ? around.keywords : [])])];
    this.doc.book.allowance.repeat(around.keywords.join().length + folder.length, node, 5000);
    const brief = plainText(child(node, 'titleabbrev'));
    const unlisted =
      name === 'indexdiv' ||
      depth > params['toc.section.depth'] ||
      around.level >= params['toc.max.depth'] ||
      (REFERENCE_SECTIONS.has(name) && parent !== this.doc.root && depth === 1);

    // From the bare title, so that a page keeps its name when the chapters are renumbered.
    this.doc.identify(node, titleSlug(node) || name);
    Object.assign(
      attrs,
      split && { [DATA.hdocSplit]: split },
      split !== 'no' &&
        (file !== undefined || folder !== '.') && { [DATA.hdocFile]: path.posix.join(folder, file ?? attrs.id ?? '') },
      unlisted && { [DATA.hdocToc]: 'no' },
      brief && { [DATA.hdocTitle]: (attrs[DATA.prefix] ?? '') + brief },
      keywords.length > 0 && { [DATA.hdocKeywords]: keywords.join(', ') },
    );
    this.visitChildren(node, {
      depth,
      level: around.level + 1,
      folder,
      shortName,
      keywords,
      closed: split === 'no' || 'dbhtml-stop-chunking' in attrs,
    });
  }

  /** Undefined leaves it to the `depth` of `splitSections`. */
  #splitSection({ name }: Element, depth: number, first: boolean): 'yes' | 'no' | undefined {
    const { params } = this.doc;
    const wanted = params['chunk.section.depth'];
    if (!SECTIONS.has(name)) return name === 'glossdiv' || COMPONENTS.has(name) ? undefined : 'no';
    if (first && !params['chunk.first.sections']) return 'no';
    return wanted < 0 ? undefined : depth <= wanted ? 'yes' : 'no';
  }

  #shortName({ name, attrs }: Element, outer: string): string {
    const stem = outer + (SHORT_NAMES[name] ?? 's');
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    const letter = name === 'appendix' && attrs[DATA.number]?.toLowerCase();
    return stem + (letter || String(count).padStart(2, '0'));
  }
}

/** Whether the root stands for the whole publication, and so is its title page and not one of its sections. */
export const isWholeWork = (root: Element): boolean => /^(set|book|article)$/.test(root.name);

/** Tells the writers, in hdoc's terms, which sections start a page, what it is called, and which are listed. */
export function markChunks(doc: Document, root: Element): void {
  const chunker = new Chunker(doc);
  const around = { depth: 0, level: 0, folder: '.', shortName: '', keywords: [], closed: false };
  if (isWholeWork(root)) chunker.visitChildren(root, { ...around, closed: 'dbhtml-stop-chunking' in root.attrs });
  else if (STRUCTURE.has(root.name)) chunker.visit(root, undefined, false, around);
}
