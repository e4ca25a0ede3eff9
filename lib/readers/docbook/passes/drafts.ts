import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { STRUCTURE } from '../vocabulary/vocabulary.js';

/** Gives `data-draft`, which the theme shows as a stamp on a page, to the sections that `draft.mode` calls for. */
export function markDrafts(doc: Document): void {
  const mode = doc.params['draft.mode'];
  if (!/^(yes|1|maybe)$/.test(mode)) return;
  for (const node of doc.all(...STRUCTURE)) {
    const status = node.attrs.status ?? doc.above(node, ({ attrs }) => attrs.status)?.attrs.status;
    if (mode !== 'maybe' || status === 'draft') node.attrs[DATA.draft] = doc.labelsAt(node).draft as string;
  }
}
