import { type Element, type Node, textOf } from '../../../base/xml/tree.js';
import { codeLanguage, hasGrammar } from '../../../book/code-languages.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { VERBATIM } from '../vocabulary/vocabulary.js';
import { numberCallouts } from './callouts.js';

function trimLines(node: Element): void {
  const joined: Node[] = [];
  for (const item of node.children) {
    const last = joined.length - 1;
    if (typeof item === 'string' && typeof joined[last] === 'string') joined[last] += item;
    else joined.push(item);
  }
  if (typeof joined[0] === 'string') joined[0] = joined[0].replace(/^[ \t]*\n/, '');
  const last = joined.at(-1);
  if (typeof last === 'string') joined[joined.length - 1] = last.trimEnd();
  node.children = joined.slice();
}

function numberLines(doc: Document): void {
  const { params } = doc;
  const next = new Map<string, number>();
  const listings = doc.all(...VERBATIM);
  if (!params['linenumbering.extension'] || !listings.some(({ attrs }) => attrs.linenumbering === 'numbered')) return;
  for (const node of listings) {
    const { attrs } = node;
    const first = Number(attrs.startinglinenumber) || (attrs.continuation === 'continues' && next.get(node.name)) || 1;
    next.set(node.name, first + textOf(node).split('\n').length);
    if (attrs.linenumbering !== 'numbered') continue;
    const own =
      attrs['dbhtml-linenumbering.everyNth'] ?? attrs['dbhtml-everyNth'] ?? attrs['dbhtml-linenumbering-every'];
    const width = /^\d$/.exec(attrs['dbhtml-linenumbering.width'] ?? '')?.[0] ?? params['linenumbering.width'];
    const separator = attrs['dbhtml-linenumbering.separator'] ?? params['linenumbering.separator'];
    attrs[DATA.lines] = `${first},${Number(own) || params['linenumbering.everyNth']},${width},${separator}`;
  }
}

/** A prototype is one line, however its source was wrapped. */
function unwrap({ children }: Element): void {
  children.forEach((item, index) => {
    if (typeof item !== 'string') return;
    const text = index === 0 ? item.trimStart() : item;
    children[index] = (index === children.length - 1 ? text.trimEnd() : text).replace(/\s+/g, ' ');
  });
}

/** A listing's own `language`, or else a role that names one. */
export function languageOfListing({ attrs }: Element): string | undefined {
  return attrs.language || attrs.role?.split(/[\s;]+/).find((role) => hasGrammar(codeLanguage(role)));
}

/** Marks the callouts of listings, trims them, and says which lines get numbers and what language each is in. */
export function prepareListings(doc: Document): void {
  // The lines of an areaspec are counted in the listing as it was written.
  numberCallouts(doc);
  for (const node of doc.all(...VERBATIM)) {
    trimLines(node);
    const language = languageOfListing(node);
    if (language) node.attrs[DATA.language] = language;
  }
  doc.all('funcdef', 'macrodef', 'paramdef', 'funcparams').forEach(unwrap);
  numberLines(doc);
}
