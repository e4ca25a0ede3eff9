import type { UniqueNames } from '../../base/text.js';
import { childElements, type Element, element, findAll, hasToken, rewrite } from '../../base/xml/tree.js';
import { safeId } from '../xhtml/ids.js';
import { isNote } from '../xhtml/normalise.js';

/** Ends each footnote with a link back to every place that calls it. */
export function addBacklinks(body: Element, ids: UniqueNames, label: string): void {
  const notes = new Map(findAll(body, isNote).map((note) => [note.attrs.id, note]));
  if (notes.size === 0) return;
  for (const call of findAll(body, (node) => hasToken(node, 'epub:type', 'noteref'))) {
    const note = notes.get(safeId(call.attrs.href?.slice(1) ?? ''));
    if (!note) continue;
    call.attrs.id ??= ids.take(`${note.attrs.id}-call`);
    const attrs = {
      href: `#${call.attrs.id}`,
      class: 'backlink',
      'epub:type': 'backlink',
      role: 'doc-backlink',
      'aria-label': label,
    };
    const last = childElements(note).findLast((node) => !isNote(node));
    (last?.name === 'p' ? last : note).children.push(' ', element('a', attrs, ['↩\uFE0E']));
  }
}

/** Moves the footnotes of a page to its end, apart from those already gathered under a table. */
export function gatherNotes(body: Element): void {
  const notes: Element[] = [];
  const gathered = (parent: Element): boolean => hasToken(parent, 'class', 'footnotes');
  const inOrder = findAll(body, isNote);
  if (inOrder.length === 0) return;
  const moved = new Set<Element>();
  rewrite(body, (node, parent) => {
    if (!isNote(node) || gathered(parent)) return undefined;
    moved.add(node);
    return [];
  });
  for (const note of inOrder) if (moved.has(note)) notes.push(note);
  if (notes.length > 0) body.children.push(element('div', { class: 'footnotes' }, notes));
}
