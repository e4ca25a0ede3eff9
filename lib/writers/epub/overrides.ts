import { child, find } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { type Metadata, readMetadata } from '../../book/hdoc/metadata.js';
import { asAuthor, isAuthor } from '../../book/hdoc/people.js';
import { bookHead } from '../../book/pages/document.js';
import { makeTitlePage } from '../../book/pages/title-page.js';
import { listOf } from '../../book/publication/options.js';
import type { Publication } from '../../book/publication/publication.js';

type Overrides = Partial<Omit<Metadata, 'authors' | 'people' | 'identity' | 'subjects'>> & {
  authors?: string | string[];
  subjects?: string | string[];
};

/** The book's metadata with the user's values in place of its own. The title page follows. */
export function overrideMetadata(book: Publication, overrides: Overrides): Metadata {
  const metadata = readMetadata(bookHead(book).head, book.facts.name);
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined && value !== '');
  for (const [name, value] of given)
    Object.assign(metadata, { [name]: name === 'authors' || name === 'subjects' ? listOf(value) : value });
  if (given.some(([name]) => name === 'authors')) {
    metadata.identity = [];
    const others = metadata.people.filter((person) => !isAuthor(person));
    metadata.people = [...metadata.authors.map(asAuthor), ...others.map((person) => ({ ...person, isCreator: false }))];
  }

  const [file] = book.files('title');
  if (!file || given.length === 0) return metadata;
  const root = book.edit(file);
  const generated = find(root, (node) => DATA.generated in node.attrs);
  if (generated) generated.children = makeTitlePage(book, metadata).children;
  for (const node of overrides.title
    ? [child(child(root, 'head'), 'title'), find(root, ({ name }) => name === 'h1')]
    : []) {
    if (node)
      node.children = [...node.children.filter((item) => typeof item !== 'string' && item.attrs.id), metadata.title];
  }
  return metadata;
}
