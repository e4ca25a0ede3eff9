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
    const collection = files.read('glossary.collection');
    if (!collection) {
      files.book.warn(
        glossary,
        'this glossary has role="auto", and is not filled in; set the parameter glossary.collection',
      );
      continue;
    }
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
    const cure = collection ? 'add it to the collection' : 'write it, or set the parameter bibliography.collection';
    if (!entry) files.book.warn(node, `the bibliography entry "${idOf(node)}" is empty; ${cure}`);
    else {
      files.book.allowance.copy([entry], node);
      Object.assign(node, cloneTree(entry), { attrs: { ...entry.attrs, ...node.attrs } });
    }
  }
}

/** Fills a glossary with `role="auto"`, and each empty bibliography entry, from the collections that parameters name. */
export function fillFromCollections(root: Element, files: ParameterFiles): void {
  const isWanted = profileFilter(files.params);
  const [glossaries, empty]: [Element[], Element[]] = [[], []];
  walk(root, (node) => {
    const { name } = node;
    if (name === 'glossary' && node.attrs.role === 'auto' && isWanted(node)) glossaries.push(node);
    const isEntry = name === 'biblioentry' || name === 'bibliomixed';
    if (isEntry && idOf(node) && node.children.every(isBlank) && isWanted(node)) empty.push(node);
  });
  fillGlossary(root, glossaries, files);
  if (empty.length > 0) fillBibliography(empty, files);
}
