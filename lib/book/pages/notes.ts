import type { UniqueNames } from '../../base/text.js';
import {
  childElements,
  type Element,
  element,
  findAll,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  rewrite,
} from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { safeId } from '../xhtml/ids.js';
import { isNote } from '../xhtml/normalise.js';
import { identify, isMarker } from './outline.js';

/** Takes from a note the number that it opens with, whether a reader marked it or the author typed it. */
function takeNumber(note: Element, opening: Element, call: string): string {
  const marked = childElements(note).find((node) => hasToken(node, 'class', 'note-number'));
  note.children = note.children.filter((node) => node !== marked);
  const [text] = opening.children;
  const [typed = '', number] =
    (!marked && typeof text === 'string' && /^\s*([[(]?[^\s.)\]]+[.)\]])\s/.exec(text)) || [];
  const bare = (mark: string): string => mark.replace(/[[\]().]/g, '');
  if (number === undefined || bare(number) !== bare(call)) return lineOf(marked) || call || '↑';
  opening.children[0] = (text as string).slice(typed.length);
  return number;
}

/**
 * Opens each footnote with its number, as a link back to the place that calls it, and with an arrow for each further place.
 * Kindle finds the start of a pop-up note by that link.
 */
export function addBacklinks(body: Element, ids: UniqueNames, label: string): void {
  const notes = new Map(findAll(body, isNote).map((note) => [note.attrs.id, { note, calls: [] as Element[] }]));
  if (notes.size === 0) return;
  for (const call of findAll(body, (node) => hasToken(node, 'epub:type', 'noteref')))
    notes.get(safeId(call.attrs.href?.slice(1) ?? ''))?.calls.push(call);
  for (const { note, calls } of notes.values()) {
    if (calls.length === 0) continue;
    const first = note.children.find(
      (node) => !isBlank(node) && !isMarker(node) && !(isElement(node) && hasToken(node, 'class', 'note-number')),
    );
    const opening = isElement(first) && first.name === 'p' ? first : note;
    const number = takeNumber(note, opening, lineOf(calls[0]));
    const links = calls.flatMap((call, index) => {
      const isUnnamed = call.attrs.id === undefined;
      identify(call, `${note.attrs.id}-call`, ids);
      // The id of a note that has none of its own holds its number in the book.
      if (isUnnamed && note.attrs[DATA.hdocStem]) call.attrs[DATA.hdocStem] = `${note.attrs[DATA.hdocStem]}-call`;
      const attrs = {
        href: `#${call.attrs.id}`,
        class: index ? 'backlink' : 'backlink note-number',
        'epub:type': 'backlink',
        role: 'doc-backlink',
      };
      return [element('a', { ...attrs, [index ? 'aria-label' : 'title']: label }, [index ? '↑' : number]), ' '];
    });
    opening.children = [...links, ...opening.children];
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
