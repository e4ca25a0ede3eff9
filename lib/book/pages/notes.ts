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
import { endsOfLinks, type Pieces } from '../hdoc/pieces.js';
import { safeId } from '../xhtml/ids.js';
import { isNote } from '../xhtml/normalise.js';
import { type FreeIds, identify } from './ids.js';
import { isMarker } from './outline.js';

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

/** A place that calls a note. */
interface Call {
  id: string;
  mark: string;
}

function openWithBacklinks(note: Element, calls: Call[], label: string): void {
  const first = note.children.find(
    (node) => !isBlank(node) && !isMarker(node) && !(isElement(node) && hasToken(node, 'class', 'note-number')),
  );
  const opening = isElement(first) && first.name === 'p' ? first : note;
  const number = takeNumber(note, opening, calls[0]?.mark ?? '');
  const links = calls.flatMap(({ id }, index) => {
    const attrs = {
      href: `#${id}`,
      class: index ? 'backlink' : 'backlink note-number',
      'epub:type': 'backlink',
      role: 'doc-backlink',
    };
    return [element('a', { ...attrs, [index ? 'aria-label' : 'title']: label }, [index ? '↑' : number]), ' '];
  });
  opening.children = [...links, ...opening.children];
}

/**
 * Opens each footnote with its number, as a link back to the place that calls it, and with an arrow for each further place.
 * Kindle finds the start of a pop-up note by that link.
 */
export async function addBacklinks(pieces: Pieces, ids: FreeIds, label: string): Promise<void> {
  const notes = new Map<string, { stem: string; calls: Call[] }>();
  const notesIn = (piece: Element): Element[] => endsOfLinks(piece).filter((node) => isNote(node) && node.attrs.id);
  const outside = {
    ...ids,
    addNote: (id: string, stem: string) => void notes.set(id, { stem, calls: [] }),
    stemOf: (id: string) => notes.get(id)?.stem,
    addCall: (id: string, call: Call) => void notes.get(id)?.calls.push(call),
    callsOf: (id: string) => notes.get(id)?.calls ?? [],
  };
  await pieces.run(outside, (piece, ask) => {
    for (const { attrs } of notesIn(piece)) ask.addNote(attrs.id as string, attrs[DATA.hdocStem] ?? '');
  });
  await pieces.run(outside, (piece, ask) => {
    for (const call of endsOfLinks(piece).filter((node) => hasToken(node, 'epub:type', 'noteref'))) {
      const note = safeId(call.attrs.href?.slice(1) ?? '');
      const stem = ask.stemOf(note);
      if (stem === undefined) continue;
      const isUnnamed = call.attrs.id === undefined;
      ask.addCall(note, { id: identify(call, `${note}-call`, ask), mark: lineOf(call) });
      // The id of a note that has none of its own holds its number in the book.
      if (isUnnamed && stem) call.attrs[DATA.hdocStem] = `${stem}-call`;
    }
  });
  await pieces.run(outside, (piece, ask) => {
    for (const note of notesIn(piece)) {
      const calls = ask.callsOf(note.attrs.id as string);
      if (calls.length > 0) openWithBacklinks(note, calls, label);
    }
  });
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
