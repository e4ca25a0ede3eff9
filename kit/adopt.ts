import { type Place, UserError } from '../lib/base/diagnostics.js';
import { limitError } from '../lib/base/limits.js';
import { DOCBOOK, FIXED_PREFIXES, INSTRUCTION, XHTML } from '../lib/base/xml/namespaces.js';
import type { Element } from '../lib/base/xml/tree.js';
import type { Publication } from '../lib/book/publication/publication.js';

const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_.-]*$/u;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function isAttributeName(name: string, attrs: Element['attrs']): boolean {
  const [first = '', ...others] = name.split(':');
  if (others.length > 1 || ![first, ...others].every((part) => NAME.test(part))) return false;
  return others.length === 0 || first === 'xmlns' || FIXED_PREFIXES.has(first) || `xmlns:${first}` in attrs;
}

/** A reader's tree as the parser would have given it: well-formed, within the limits, with no element twice, and a place on each. */
export function adopted(root: Element, book: Publication, reader: string, isDocbook: boolean = false): Element {
  const { limits } = book.facts;
  const textAt = (text: string, place: Place): string =>
    text.replace(NOT_XML, (character) => {
      const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      book.warn(place, `U+${code} is no character of a text, and is read as a space; delete it`);
      return ' ';
    });
  const attributesOf = ({ name: owner, attrs: { xmlns: _, ...attrs } }: Element, place: Place): Element['attrs'] => {
    const entries = Object.entries(attrs).flatMap(([name, value]) => {
      if (typeof value !== 'string')
        throw new UserError(place, `${reader} gave <${owner}> a ${name} that is no string; have it use String()`);
      if (isAttributeName(name, attrs)) return [[name, textAt(value, place)]];
      book.warn(place, `"${name}" cannot be the name of an attribute, so it is left out; correct it`);
      return [];
    });
    return Object.fromEntries(entries);
  };
  // `element()` makes HTML, which here stands for DocBook.
  const namespaceOf = ({ ns = '' }: Element): string => (isDocbook && ns === XHTML ? DOCBOOK : ns);
  const copy = (node: Element, outer: Place, depth: number): Element => {
    if (typeof node?.name !== 'string' || !node.attrs || !Array.isArray(node.children))
      throw new UserError(outer, `${reader} gave something that is neither text nor an element; have it use element()`);
    const place = node.file
      ? { file: node.file, line: node.line }
      : { file: outer.file, line: node.line ?? outer.line };
    if (depth > limits.nesting) throw limitError(place, 'elements nest too deeply', 'nesting', limits);
    const isInstruction = isDocbook && node.name.startsWith('?');
    const isNamed = NAME.test(isInstruction ? node.name.slice(1) : node.name);
    if (!isNamed) book.warn(place, `"${node.name}" cannot be the name of an element, so it is a span; correct it`);
    return {
      name: isNamed ? node.name : 'span',
      ns: isInstruction ? INSTRUCTION : (node.attrs.xmlns ?? namespaceOf(node)),
      attrs: attributesOf(node, place),
      children: node.children.map((item) =>
        typeof item === 'string' ? textAt(item, place) : copy(item, place, depth + 1),
      ),
      ...place,
    };
  };
  return copy(root, book.place, 1);
}
