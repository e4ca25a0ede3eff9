import type { Element } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { transform } from '../../book/xslt/transform.js';
import type { Print } from './passes/print.js';

const INLINE = words('a abbr b br cite code del em i ins kbd mark s samp small span strong sub sup u var');

/** Runs the stylesheet, which turns the book's XHTML into calls of the template. */
export function callsOf({ book, body, options: { stylesheet, params } }: Print): Promise<Element> {
  const locate = ({ file, name }: Element): boolean => file !== undefined && !INLINE.has(name);
  return transform('pdf', body.children[0] as Element, book, { stylesheet, params, locate });
}
