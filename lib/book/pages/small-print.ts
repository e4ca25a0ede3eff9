import { childElements, type Element, element } from '../../base/xml/tree.js';
import type { Metadata } from '../hdoc/metadata.js';

/** The classes of what calls for a copyright page, and of what then goes to it as well. */
const RIGHTS = /^(rights|info-(copyright|biblioid)|legalnotice|printhistory|revhistory)( |$)/;
const FACTS = /^(date|info-(pub)?date)$/;

const anyClass = (nodes: Element[], pattern: RegExp): boolean =>
  nodes.some(({ attrs }) => pattern.test(attrs.class ?? ''));

/** The lines of a title page, with those in its credits. */
const linesOf = (page: Element | undefined): Element[] =>
  childElements(page).flatMap((node) => (node.attrs.class === 'credits' ? childElements(node) : [node]));

/** What the metadata says of the rights, and the title page does not. */
function missingLines(shown: Element[], { rights, identifier }: Metadata): Element[] {
  const isbn = /^urn:isbn:(.+)/i.exec(identifier ?? '')?.[1];
  return [
    rights &&
      !anyClass(shown, /^(rights|info-copyright|legalnotice)( |$)/) &&
      element('p', { class: 'rights' }, [rights]),
    isbn && !anyClass(shown, /^info-biblioid$/) && element('p', { class: 'info-biblioid' }, [`ISBN\u00a0${isbn}`]),
  ].filter((line): line is Element => Boolean(line));
}

export const isLongPrint = (line: Element): boolean => /^(legalnotice|\w+history)/.test(line.attrs.class ?? '');

/** What goes on the copyright page, in order: some lines of the title page, and some made from the metadata. It may be nothing. */
export function smallPrintOf(titlePage: Element | undefined, metadata: Metadata): Element[] {
  const lines = linesOf(titlePage);
  const added = missingLines(lines, metadata);
  if (added.length === 0 && !anyClass(lines, RIGHTS)) return [];
  const taken = lines.filter((line) => anyClass([line], RIGHTS) || anyClass([line], FACTS));
  return [...taken.filter((line) => !isLongPrint(line)), ...added, ...taken.filter(isLongPrint)];
}
