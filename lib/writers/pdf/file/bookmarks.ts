import type { PDFArray, PDFContext, PDFObject, PDFRef } from '@pdfme/pdf-lib';
import { key, type Part } from './part.js';

export interface Bookmark {
  entries: { Title: PDFObject | undefined; Dest: PDFObject };
  children: Bookmark[];
}

/** Adds a part's bookmarks. One for a page that stands in is the last of its level so far, and goes on. */
export function addBookmarks(list: Bookmark[], part: Part, parent = part.get('Outlines')): void {
  for (let ref = parent?.get(key('First')); ref; ) {
    const item = part.read(ref);
    const place = item.get(key('Dest')) as PDFObject;
    const standsIn = part.standsIn(part.read<PDFArray>(place).get(0));
    if (!standsIn) list.push({ entries: { Title: item.get(key('Title')), Dest: part.copy(place) }, children: [] });
    addBookmarks(list.at(-1)?.children ?? list, part, item);
    ref = item.get(key('Next'));
  }
}

/** Writes the root of the bookmarks, or one of them. Only the first level is open. */
export function writeBookmarks(context: PDFContext, list: Bookmark[], ref: PDFRef, own?: object): PDFRef {
  const refs = list.map(() => context.nextRef());
  const below = list.length > 0 && { First: refs[0], Last: refs.at(-1), Count: own ? -list.length : list.length };
  context.assign(ref, context.obj({ ...(own ?? { Type: 'Outlines' }), ...below }));
  for (const [index, { entries, children }] of list.entries()) {
    const around = { Parent: ref, Prev: refs[index - 1], Next: refs[index + 1] };
    writeBookmarks(context, children, refs[index] as PDFRef, { ...around, ...entries });
  }
  return ref;
}
