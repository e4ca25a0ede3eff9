import { numeral } from '../../../base/numerals.js';
import type { Element } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';

/** Numbers the footnotes through the book. Those of a table are lettered, and move to its end. */
export function numberFootnotes(doc: Document): void {
  const inTables = new Map<Element, number>();
  let count = 0;
  for (const note of doc.all('footnote')) {
    const grid = doc.above(note, ({ name }) => name === 'tgroup' || name === 'tr');
    const table = grid && doc.above(grid, ({ name }) => name === 'table' || name === 'informaltable');
    if (table) inTables.set(table, (inTables.get(table) ?? 0) + 1);
    note.attrs[DATA.number] =
      note.attrs.label ?? (table ? numeral(inTables.get(table) as number, 'a') : String(++count));
    const id = doc.identify(note, `note-${note.attrs[DATA.number]}`, 'note');
    if (!table) continue;
    table.children.push({ ...note });
    Object.assign(note, {
      name: 'footnoteref',
      attrs: { linkend: id, [DATA.number]: note.attrs[DATA.number] },
      children: [],
    });
  }
  for (const call of doc.all('footnoteref').filter(({ name }) => name === 'footnoteref'))
    call.attrs[DATA.number] = call.attrs.label ?? doc.target(call.attrs.linkend)?.attrs[DATA.number] ?? '?';
}
