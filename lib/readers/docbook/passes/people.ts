import {
  bareElement,
  child,
  childElements,
  type Element,
  isBlank,
  isElement,
  type Node,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { PEOPLE } from '../vocabulary/vocabulary.js';

const PARTS = ['honorific', 'firstname', 'givenname', 'othername', 'surname', 'lineage'];
const isPart = (node: Node): node is Element => isElement(node) && PARTS.includes(node.name);

const isOrder = (style: string = ''): boolean => /^(last-first|family-given|first-last)$/.test(style);

function joined(groups: Node[][], separator: string): Node[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index > 0 ? [separator, ...group] : group));
}

function arrange(parts: Element[], style: string, withMiddle: boolean, stop: string): Node[] {
  const named = (...names: string[]): Node[] =>
    joined(
      parts.filter((part) => names.includes(part.name)).map((part) => [part]),
      ' ',
    );
  const honorific = named('honorific');
  if (honorific.length > 0 && !/\.\s*$/.test(String((honorific.at(-1) as Element).children.at(-1))))
    honorific.push(stop);
  const given = named('firstname', 'givenname', ...(withMiddle ? ['othername'] : []));
  const family = named('surname');
  if (style === 'last-first') return joined([family, joined([honorific, given], ' '), named('lineage')], ', ');
  const order = style === 'family-given' ? [honorific, family, given] : [honorific, given, family];
  return joined([joined(order, ' '), named('lineage')], ', ');
}

/** Gathers the parts of each name in a `personname`, in the order and with the punctuation of its style. */
export function arrangeNames(doc: Document): void {
  const usual = /^(ja|zh|ko|hu)\b/.test(doc.book.facts.lang) ? 'family-given' : 'first-last';
  for (const person of doc.all(...PEOPLE)) {
    const parts = childElements(person).filter(isPart);
    const isFreeText = person.children.some((node) => !isElement(node) && !isBlank(node));
    if (parts.length === 0 || isFreeText) continue;
    const style = person.attrs.role ?? doc.parent(person)?.attrs.role ?? '';
    const withMiddle =
      doc.params['author.othername.in.middle'] || !(child(person, 'surname') || child(person, 'firstname'));
    const order = [style, doc.wording.text('styles person-name', doc.languageAt(person))].find(isOrder) ?? usual;
    const name = arrange(parts, order, withMiddle, doc.params['punct.honorific']);
    const rest = childElements(person).filter((node) => !isPart(node));
    person.children =
      person.name === 'personname'
        ? [...name, ...rest]
        : [bareElement('personname', { [DATA.made]: doc.layer && '' }, name), ...rest];
    if (doc.layer?.isStock) (child(person, 'personname') ?? person).attrs[DATA.order] = order;
  }
}
