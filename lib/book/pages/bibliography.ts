import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { candidatePaths, fragmentOf, percentDecode } from '../../base/source/source.js';
import { slug, UniqueNames } from '../../base/text.js';
import { HDOC } from '../../base/xml/namespaces.js';
import { cloneTree, type Element, element, findAll, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { CONTENT } from '../hdoc/content.js';
import type { Publication } from '../publication/publication.js';
import { referencesIn } from '../resources/references.js';

const BIBTEXML = 'http://www.utc.fr/ics/hdoc/bibtexXm';

function readEntries(book: Publication, file: Vinyl): Map<string, Element> {
  try {
    const entries = findAll(cloneTree(book.tree(file)), (node) => node.name === 'entry');
    for (const entry of entries) walk(entry, (node) => void Object.assign(node, { ns: BIBTEXML }));
    return new Map(entries.map((entry, index) => [entry.attrs.id?.trim() ?? `#${index}`, entry]));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    book.warn({}, `the bibliography is left out: ${error.message}`);
    return new Map();
  }
}

/**
 * Points each citation at its entry, and ends the body with a section that holds the entries of the cited files:
 * the cited ones in order of first citation, and then the rest.
 */
export function appendBibliography(book: Publication, root: Element, body: Element): void {
  const libraries = new Map<Vinyl, Map<string, Element>>();
  const numbers = new Map<Element, number>();
  const ids = new UniqueNames();
  const list = (entry: Element): number => {
    if (!numbers.has(entry)) {
      numbers.set(entry, numbers.size + 1);
      Object.assign(entry.attrs, {
        id: ids.take(`bib-${slug(entry.attrs.id ?? '')}`),
        [DATA.number]: String(numbers.size),
      });
    }
    return numbers.get(entry) as number;
  };

  for (const { node, url, use } of referencesIn(root)) {
    if (use !== 'bibliography') continue;
    const file = book.get(candidatePaths(url, CONTENT)[0] ?? '');
    if (file && !libraries.has(file)) libraries.set(file, readEntries(book, file));
    if (!file || node.name !== 'a') continue;
    const key = percentDecode(fragmentOf(url).slice(1));
    const entry = libraries.get(file)?.get(key);
    if (entry) Object.assign(node.attrs, { [DATA.number]: String(list(entry)), href: `#${entry.attrs.id}` });
    else {
      book.warn(node, `the bibliography has no entry "${key}"; add it or correct the citation`);
      node.attrs[DATA.hdocMissing] = '';
    }
  }
  for (const [file, entries] of libraries) {
    for (const entry of entries.values()) list(entry);
    book.remove(file);
  }
  if (numbers.size > 0)
    body.children.push(element('section', { [DATA.hdocType]: 'bibliography' }, [...numbers.keys()], HDOC));
}
