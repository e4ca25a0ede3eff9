import {
  childElements,
  cloneTree,
  type Element,
  findAll,
  isBlank,
  isElement,
  lineOf,
  rewrite,
  walk,
} from '../../../base/xml/tree.js';
import type { ParameterFiles } from '../parameters/files.js';
import { profileFilter } from '../source/profile.js';
import type { Document } from './document.js';

const idOf = ({ attrs }: Element): string | undefined => (attrs['xml:id'] ?? attrs.id)?.trim();
const termKey = (term: string): string => `term ${term.toLowerCase()}`;

/** The entries that some text asks for: by a term's words, or by a link to an id. */
function keysUsedIn(root: Element, isRead: (node: Element) => boolean): string[] {
  const keys: string[] = [];
  walk(root, (node, parent) => {
    if (!isRead(node)) return false;
    const { name, attrs } = node;
    const id = attrs.linkend ?? attrs.otherterm ?? /^#(.+)/.exec(attrs['xlink:href'] ?? '')?.[1];
    if (id) keys.push(`id ${id.trim()}`);
    else if (/^(firstterm|glosssee(also)?)$/.test(name) || (name === 'glossterm' && parent?.name !== 'glossentry'))
      keys.push(termKey(attrs.baseform ?? lineOf(node)));
    return true;
  });
  return keys;
}

/** The entries of a collection that the document uses, with those that their definitions use. */
function usedEntries(collection: Element, wanted: string[], isWanted: (node: Element) => boolean): Set<Element> {
  const byKey = new Map<string, Element>();
  for (const entry of findAll(collection, (node) => node.name === 'glossentry' && isWanted(node)).reverse()) {
    const terms = childElements(entry, 'glossterm').map((term) => termKey(lineOf(term)));
    for (const key of [...terms, ...findAll(entry, idOf).map((node) => `id ${idOf(node)}`)]) byKey.set(key, entry);
  }
  const used = new Set(wanted.flatMap((key) => byKey.get(key) ?? []));
  for (const entry of used)
    for (const other of keysUsedIn(entry, isWanted).flatMap((key) => byKey.get(key) ?? [])) used.add(other);
  return used;
}

function fillGlossary(root: Element, glossaries: Element[], files: ParameterFiles): void {
  const isWanted = profileFilter(files.params);
  const isEntry = (node: Element): boolean => /^gloss(entry|div)$/.test(node.name);
  for (const glossary of glossaries) {
    const collection = files.read('glossary.collection') as Element;
    if (glossary !== glossaries[0]) files.book.allowance.copy([collection], glossary);
    const keepsDivisions = childElements(glossary, 'glossdiv').length > 0;
    // The grammar wants one entry, so authors write a dummy.
    glossary.children = glossary.children.filter((node) => !isElement(node) || !isEntry(node));
    const used = usedEntries(collection, keysUsedIn(root, isWanted), isWanted);
    rewrite(collection, (node) => {
      if (node.name === 'glossentry') return used.has(node) ? undefined : [];
      if (node.name !== 'glossdiv') return undefined;
      const entries = childElements(node, 'glossentry');
      return keepsDivisions && entries.length > 0 ? undefined : entries;
    });
    walk(collection, (node) => !(isEntry(node) && glossary.children.push(node)));
  }
}

function fillBibliography(empty: Element[], files: ParameterFiles): void {
  const collection = files.read('bibliography.collection');
  const entries = collection ? findAll(collection, ({ name }) => /^biblio(entry|mixed)$/.test(name)) : [];
  const byId = new Map(entries.reverse().map((entry) => [idOf(entry), entry]));
  for (const node of empty) {
    const entry = byId.get(idOf(node));
    if (!entry) continue;
    files.book.allowance.copy([entry], node);
    Object.assign(node, cloneTree(entry), { attrs: { ...entry.attrs, ...node.attrs } });
  }
}

const isAutomatic = ({ name, attrs }: Element): boolean => name === 'glossary' && attrs.role === 'auto';
const isEmptyEntry = (node: Element): boolean =>
  (node.name === 'biblioentry' || node.name === 'bibliomixed') && Boolean(idOf(node)) && node.children.every(isBlank);

/** Fills a glossary with `role="auto"`, and each empty bibliography entry, from the collections that parameters name. */
export function fillFromCollections(source: Element, files: ParameterFiles): Element {
  const { params, reading } = files;
  if (!params['glossary.collection'] && !params['bibliography.collection']) return source;
  const root = reading.kept ? cloneTree(source) : source;
  const isWanted = profileFilter(params);
  const found = findAll(root, (node) => (isAutomatic(node) || isEmptyEntry(node)) && isWanted(node));
  if (params['glossary.collection']) fillGlossary(root, found.filter(isAutomatic), files);
  if (found.some(isEmptyEntry)) fillBibliography(found.filter(isEmptyEntry), files);
  return root;
}

/** Warns of what was waiting for a collection, and got nothing. */
export function warnOfUnfilled(doc: Document): void {
  const { book, params } = doc;
  for (const glossary of params['glossary.collection'] ? [] : doc.all('glossary').filter(isAutomatic))
    book.warn(glossary, 'this glossary has role="auto", and is not filled in; set the parameter glossary.collection');
  const cure = params['bibliography.collection']
    ? 'add it to the collection'
    : 'write it, or set the parameter bibliography.collection';
  for (const node of doc.all('biblioentry', 'bibliomixed').filter(isEmptyEntry))
    book.warn(node, `the bibliography entry "${idOf(node)}" is empty; ${cure}`);
}
