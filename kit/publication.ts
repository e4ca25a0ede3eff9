import type Vinyl from 'vinyl';
import { type Place, UserError } from '../lib/base/diagnostics.js';
import { cloneTree, type Element, findAll } from '../lib/base/xml/tree.js';
import { contentFile } from '../lib/book/hdoc/content.js';
import { bytesOf, cachedTree } from '../lib/book/publication/file.js';
import { type Role, tagOf, type Publication as Whole } from '../lib/book/publication/publication.js';
import { parseHtml } from '../lib/writers/search/html.js';

export interface PublicationFile {
  /** From the publication's folder, with forward slashes. */
  readonly path: string;
  readonly role: Role;
  /** A page or other XML, as a tree that is yours to change. */
  tree(): Element;
  bytes(): Promise<Buffer>;
}

/** One document and its files: all that other packages are promised of it. */
export interface Publication {
  /** The input's file name, without its extension. */
  readonly name: string;
  readonly lang: string;
  /** The whole document in rich hdoc, as a tree that is yours to change. Pages take its place. */
  content(): Element;
  /** The files with these roles, or all of them: in reading order, and then by path. */
  files(...roles: Role[]): PublicationFile[];
  /** Says what is wrong, and then what to do. An element is a place. */
  warn(place: Place, message: string): void;
}

const vinyls = new WeakMap<object, Vinyl>();

/** The file behind a `PublicationFile`. */
export const vinylOf = (file: object): Vinyl | undefined => vinyls.get(file);

/** The pages of a site that another plugin has rewritten. They are HTML, and need not be well-formed. */
async function rewrittenPages(book: Whole): Promise<Map<Vinyl, Element>> {
  const pages = new Map<Vinyl, Element>();
  for (const file of book.facts.steps.includes('webhelpPages') ? book.files('chapter') : []) {
    if (cachedTree(file) || /\.(xhtml|xml)$/i.test(file.path)) continue;
    const page = await parseHtml(await bytesOf(file), tagOf(file).path);
    // HTML does not count the line break that follows the tag.
    for (const { children } of findAll(page, ({ name }) => name === 'pre'))
      if (typeof children[0] === 'string') children[0] = children[0].replace(/^\n/, '');
    pages.set(file, page);
  }
  return pages;
}

/** Other formats may be made from the same trees, so it hands out copies. */
export async function publicSide(book: Whole): Promise<Publication> {
  const rewritten = await rewrittenPages(book);
  const fileOf = (vinyl: Vinyl): PublicationFile => {
    const { path, role } = tagOf(vinyl);
    const tree = (): Element => cloneTree(rewritten.get(vinyl) ?? book.tree(vinyl));
    const file = { path, role, tree, bytes: () => bytesOf(vinyl) };
    vinyls.set(file, vinyl);
    return file;
  };
  return {
    name: book.facts.name,
    lang: book.facts.lang,
    content() {
      if (book.facts.steps.includes('splitSections'))
        throw new UserError(book.place, "the chain has made pages of the content; read files('title', 'chapter')");
      return cloneTree(book.tree(contentFile(book)));
    },
    files: (...roles) => book.files(...roles).map(fileOf),
    warn: book.warn,
  };
}
