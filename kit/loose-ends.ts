import type Vinyl from 'vinyl';
import { percentDecode } from '../lib/base/source/source.js';
import { type Element, findAll, idsIn } from '../lib/base/xml/tree.js';
import { noticeIdleHooks } from '../lib/book/pages/hooks.js';
import { type Publication, tagOf } from '../lib/book/publication/publication.js';
import { dropAddresses } from '../lib/book/resources/addresses.js';
import { safeId } from '../lib/book/xhtml/ids.js';

function warnOfDeadLinks(book: Publication, content: Element): void {
  const ids = new Set(idsIn(content).map((id) => safeId(id)));
  for (const link of findAll(content, ({ name }) => name === 'a')) {
    const [, id] = /^\s*#(.*\S)/s.exec(link.attrs.href ?? '') ?? [];
    if (id && !ids.has(safeId(percentDecode(id))))
      book.warn(link, `nothing has the id "${id}", so this link leads nowhere; correct it or add the id`);
  }
}

/** Tells of the faults that earlier steps leave to the pages and to our writers, for a format that has neither. */
export function tellLooseEnds(book: Publication, files: Vinyl[], format: string): void {
  const { steps, hooks } = book.facts;
  if (steps.includes('webhelpPages') || steps.includes('generateOpf')) return;
  for (const file of files) if (tagOf(file)?.role === 'content') warnOfDeadLinks(book, book.tree(file));
  dropAddresses(book);
  noticeIdleHooks(hooks?.places ?? [], `the ${format} format`);
}
