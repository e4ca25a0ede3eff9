import { child, childElements, type Element, findAll, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill } from '../../../book/labels.js';
import { type Document, plainText } from '../document/document.js';

const keyOf = (title: string, section: string): string => `${title}(${section})`;

/** Each refentry under every name that it has: with its section, and without for a reference that gives none. */
export function manPagesOf(doc: Document): Map<string, Element> {
  const titles: [string, Element][] = [];
  const names: [string, Element][] = [];
  for (const entry of doc.all('refentry')) {
    const meta = child(entry, 'refmeta');
    const keys = (node: Element): [string, Element][] =>
      [lineOf(child(meta, 'manvolnum')), ''].map((section) => [keyOf(plainText(node), section), entry]);
    titles.push(...childElements(meta, 'refentrytitle').flatMap(keys));
    for (const group of childElements(entry, 'refnamediv'))
      for (const name of findAll(group, (node) => node.name === 'refname')) names.push(...keys(name));
  }
  return new Map([...titles, ...names].reverse());
}

/** Links each `citerefentry` to its page: in what is published of this document, in the run, or at the user's address. */
export function linkManReferences(doc: Document, root: Element): void {
  const references = doc.all('citerefentry');
  const pages = references.length > 0 ? manPagesOf(doc) : new Map<string, Element>();
  const pattern = doc.params['citerefentry.url'];
  for (const reference of references) {
    const { attrs } = reference;
    const isLinked = attrs.linkend ?? attrs.url ?? doc.above(reference, ({ name }) => /^(o?link|xref)$/.test(name));
    const [title = '', section = ''] = ['refentrytitle', 'manvolnum'].map((name) => plainText(child(reference, name)));
    if (isLinked || !title) continue;
    const page = pages.get(keyOf(title, section));
    if (page && doc.above(reference, (node) => node === page)) continue;
    if (page && (page === root || doc.above(page, (node) => node === root))) {
      attrs.linkend = doc.identify(page, 'refentry');
      continue;
    }
    attrs[DATA.hdocOutward] = `page:${keyOf(title, section)}`;
    if (pattern && (section || !pattern.includes('{section}')))
      attrs.url = fill(pattern, { title: encodeURIComponent(title), section: encodeURIComponent(section) });
  }
}
