import { child, type Element, findAll, hasToken, lineOf, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { endsOfLinks, type Pieces } from '../../../book/hdoc/pieces.js';
import { safeId } from '../../../book/xhtml/ids.js';
import type { Document } from '../document/document.js';
import { NAMING, numberedBefore } from '../layer/stock.js';
import { FORMAL, STRUCTURE } from '../vocabulary/vocabulary.js';
import { askEach } from './questions.js';

/** What `generate-id()` gives. */
const GENERATED = /d\d+(n\d+)+/;

/** The attributes of the elements that a document's layer has given ids. They go along when a pass moves an element. */
const named = new WeakMap<Document, Element['attrs'][]>();

const isOfType = (node: Element, type: string): boolean => hasToken(node, 'epub:type', type);
const calledBy = ({ attrs }: Element): string => attrs.href?.slice(1) ?? '';

/** DocBook XSL gives these an anchor whether or not they have an id, and a callout's mark its id as it is written. */
const isAnchored = ({ name, ns, attrs }: Element): boolean =>
  ns === '' &&
  name !== 'co' &&
  Boolean(attrs.id || STRUCTURE.has(name) || FORMAL.has(name) || /^(qanda\w+|question|answer)$/.test(name));

const entryIds = new WeakMap<Document, Map<Element, string>>();

/** The id of the anchor that a layer's readers know a term's entry by. */
export const entryIdOf = (doc: Document, term: Element): string | undefined => entryIds.get(doc)?.get(term);

/**
 * xsltproc names an entry after its first term's place among all the elements. Only a site takes that name, since in the
 * content each new element would change the whole index.
 */
function nameEntries(doc: Document): void {
  const [ids, siteIds] = [new Map<Element, string>(), new Map<string, string>()];
  const before = numberedBefore(doc.book.facts.lang);
  const keys = new Set<string>();
  for (const term of doc.all('indexterm')) {
    const primary = child(term, 'primary');
    const key = lineOf(`${primary?.attrs.sortas ?? ''} ${lineOf(primary)}`);
    if (keys.has(key)) continue;
    const id = `ientry-${keys.add(key).size}`;
    ids.set(term, id);
    siteIds.set(id, `ientry-id${before + doc.placeOf(term)}`);
  }
  entryIds.set(doc, ids);
  doc.book.facts.siteIds = siteIds;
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
  named.set(
    doc,
    nodes.map(({ attrs }) => attrs).filter((attrs) => DATA.hdocId in attrs),
  );
  nameEntries(doc);
}

/** Gives the id in the tree that a layer's templates mean. They write the ids that it gave, and ours those of the tree. */
export type Speller = (id: string) => string;

export function idSpeller(doc: Document): Speller {
  let inTree: Map<string | undefined, string | undefined> | undefined;
  return (id) => {
    if (doc.target(id)) return id;
    inTree ??= new Map(named.get(doc)?.flatMap((attrs) => (attrs.id ? [[attrs[DATA.hdocId], attrs.id]] : [])));
    return inTree.get(id) ?? id;
  };
}

export const namesIds = (doc: Document): boolean => named.has(doc);

export function spellIds(root: Element, spell: Speller): void {
  walk(root, ({ name, attrs }) => {
    if (attrs.id) attrs.id = spell(attrs.id);
    if (attrs.name && name === 'a') attrs.name = spell(attrs.name);
    if (attrs.href?.startsWith('#')) attrs.href = `#${spell(attrs.href.slice(1))}`;
  });
}

/** What `markAnchors` needs to know of the whole. A footnote's own id is on its first call, as in DocBook XSL. */
export async function anchorsOf(doc: Document, pieces: Pieces) {
  const [notes, called, met] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const tell = { note: (id: string) => void notes.add(id), call: (id: string) => void called.add(id) };
  await pieces.run(tell, (piece, ask) => {
    for (const node of endsOfLinks(piece)) {
      if (isOfType(node, 'footnote')) ask.note(node.attrs.id ?? '');
      if (isOfType(node, 'noteref')) ask.call(calledBy(node));
    }
  });
  const isGenerated = (id: string): boolean => doc.layer !== undefined && GENERATED.test(id) && !doc.target(id);
  const ownIds = new Map<string | undefined, string | undefined>();
  for (const attrs of named.get(doc) ?? []) ownIds.set(attrs.id, attrs[DATA.hdocId]);
  const own = (id: string): string | undefined => ownIds.get(id);
  return {
    stemOf: (id: string) => (isGenerated(id) ? 'anchor' : doc.stemOf(id)),
    own,
    isCalled: (id: string) => called.has(id),
    takeFromNote: (id: string) => (notes.has(id) && !met.has(id) && met.add(id) ? own(id) : undefined),
  };
}

/** Tells the writers which of some elements' ids were made up, and which a layer wants. */
export function markAnchors(nodes: Element[], ask: Awaited<ReturnType<typeof anchorsOf>>): void {
  for (const node of nodes) {
    const { attrs } = node;
    const stem = attrs.id === undefined ? undefined : ask.stemOf(attrs.id);
    const own = attrs.id && ask.own(attrs.id);
    if (stem !== undefined) attrs[DATA.hdocStem] = stem;
    if (own) attrs[DATA.hdocId] = isOfType(node, 'footnote') && ask.isCalled(attrs.id as string) ? `ftn.${own}` : own;
    const taken = isOfType(node, 'noteref') && ask.takeFromNote(calledBy(node));
    if (taken) attrs[DATA.hdocId] = taken;
  }
}
