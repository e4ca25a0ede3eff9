import { child, type Element, findAll, hasToken, lineOf, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { markIds } from '../../../book/hdoc/anchors.js';
import { safeId } from '../../../book/xhtml/ids.js';
import type { Document } from '../document/document.js';
import { NAMING, numberedBefore } from '../layer/stock.js';
import { FORMAL, STRUCTURE } from '../vocabulary/vocabulary.js';
import { askEach } from './questions.js';

/** What `generate-id()` gives. */
const GENERATED = /d\d+(n\d+)+/;

/** DocBook XSL gives these an anchor whether or not they have an id, and a callout's mark its id as it is written. */
const isAnchored = ({ name, ns, attrs }: Element): boolean =>
  ns === '' &&
  name !== 'co' &&
  Boolean(attrs.id || STRUCTURE.has(name) || FORMAL.has(name) || /^(qanda\w+|question|answer)$/.test(name));

/** xsltproc names an entry after its first term's place among all the elements. */
function nameEntries(doc: Document): void {
  const keys = new Set<string>();
  for (const term of doc.all('indexterm')) {
    const primary = child(term, 'primary');
    const key = lineOf(`${primary?.attrs.sortas ?? ''} ${lineOf(primary)}`);
    if (!keys.has(key))
      term.attrs[DATA.entryId] = `ientry-id${numberedBefore(doc.book.facts.lang) + doc.placeOf(term)}`;
    keys.add(key);
  }
}

/** Asks a layer's `object.id` for the ids to publish, while the tree is still as its author wrote it. */
export async function nameAsLayer(doc: Document): Promise<void> {
  if (!doc.layer?.isStock || !doc.layer.gives.has(NAMING)) return;
  const nodes = findAll(doc.root, isAnchored);
  // A layer may treat the ids of DocBook 4 and 5 apart.
  const hidden = nodes.filter(({ attrs }) => 'xml:id' in attrs).map(({ attrs }) => [attrs, attrs.id] as const);
  for (const [attrs] of hidden) delete attrs.id;
  const answers = await askEach(doc, 'id', nodes);
  for (const [attrs, id] of hidden) Object.assign(attrs, id && { id });
  for (const [node, answer] of answers) if (lineOf(answer)) node.attrs[DATA.hdocId] = safeId(lineOf(answer));
  nameEntries(doc);
}

/** The id that each element of the document is published with, by the one that it has here. */
function ownIds(doc: Document): Map<string, string> {
  const named = findAll(doc.root, ({ attrs }) => attrs[DATA.hdocId] && attrs.id);
  return new Map(named.map(({ attrs }) => [attrs.id as string, attrs[DATA.hdocId] as string]));
}

/** A layer's templates write the ids that it gave, and ours those of the tree. Gives what makes them all the latter. */
export function idSpeller(doc: Document): (root: Element) => void {
  const inTree = new Map(doc.layer?.gives.has(NAMING) ? [...ownIds(doc)].map(([id, own]) => [own, id]) : []);
  const spelt = (id: string): string => (doc.target(id) ? id : (inTree.get(id) ?? id));
  return (root) => {
    if (inTree.size === 0) return;
    walk(root, ({ name, attrs }) => {
      if (attrs.id) attrs.id = spelt(attrs.id);
      if (attrs.name && name === 'a') attrs.name = spelt(attrs.name);
      if (attrs.href?.startsWith('#')) attrs.href = `#${spelt(attrs.href.slice(1))}`;
    });
  };
}

/** Tells the writers which ids were made up, and which a layer wants. A footnote's is on its call, as in DocBook XSL. */
export function markAnchors(doc: Document, html: Element): void {
  const isGenerated = (id: string): boolean => doc.layer !== undefined && GENERATED.test(id) && !doc.target(id);
  markIds(html, DATA.hdocStem, (id) => (isGenerated(id) ? 'anchor' : doc.stemOf(id)));
  if (!doc.layer?.gives.has(NAMING)) return;
  const own = ownIds(doc);
  markIds(html, DATA.hdocId, (id) => own.get(id));
  const notes = new Map(
    findAll(html, (node) => hasToken(node, 'epub:type', 'footnote')).map(({ attrs }) => [`#${attrs.id}`, attrs]),
  );
  for (const { attrs } of findAll(html, (node) => hasToken(node, 'epub:type', 'noteref'))) {
    const note = notes.get(attrs.href ?? '');
    notes.delete(attrs.href ?? '');
    if (!note?.[DATA.hdocId]) continue;
    attrs[DATA.hdocId] = note[DATA.hdocId];
    note[DATA.hdocId] = `ftn.${note[DATA.hdocId]}`;
  }
}
