import { type Element, find } from '../../base/xml/tree.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { DOKIEL, itemsOf, OPALE } from './items.js';
import { type Model, profileOf } from './profile.js';

/** Models that Dokiel and Opale both use. */
const SHARED = /^(scenari\.eu:remote$|http:\/\/www\.utc\.fr\/ics\/scenari\/v3\/|$)/;

/** The namespace of the first model in an item. */
function namespaceIn(tree: Element): string | undefined {
  return find(tree, (node) => !SHARED.test(node.ns))?.ns;
}

/** Tells the model of a workspace from its root item, or else from the first that has one. */
export function modelOfWorkspace(book: Publication): Model {
  const files = itemsOf(book).sort((a, b) => Number(tagOf(b).role === 'content') - Number(tagOf(a).role === 'content'));
  const ns = files.map((file) => namespaceIn(book.tree(file))).find(Boolean) ?? DOKIEL;
  if (ns === OPALE || ns === DOKIEL) return { reader: ns === OPALE ? 'opale' : 'dokiel' };
  const { key } = profileOf(book);
  return { reader: 'dokiel', foreign: key ? `${key} (${ns})` : ns };
}
