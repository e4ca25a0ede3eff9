import { bareElement, child, childElements, cloneTree, type Element, lineOf } from '../../base/xml/tree.js';
import { weigh } from '../../book/publication/allowance.js';
import type { Document } from '../../readers/docbook/document.js';
import { creditsIn } from '../../readers/docbook/head.js';
import { lineage } from './header.js';

/** The weight of a long list of authors and a licence, which each page of a reference may repeat. */
const USUAL_CREDITS = 30_000;
const CREDITS = /^(author|editor|othercredit|corpauthor|corpcredit|collab)$/;

/** The refentry with its info turned into closing sections, from the nearest ancestor that has authors or a copyright. */
export function withCredits(doc: Document, refentry: Element): Element {
  const infos = lineage(doc, refentry).map((node) => child(node, 'info'));
  const nearest = (wanted: RegExp): Element[] =>
    infos.map((info) => creditsIn(info).filter(({ name }) => wanted.test(name))).find((found) => found.length > 0) ??
    [];
  const titles = childElements(refentry).map((part) => lineOf(child(part, 'title')).toLowerCase());
  const people = titles.some((title) =>
    [doc.labels.author, doc.labels.authors].some((label) => label?.toLowerCase() === title),
  )
    ? []
    : nearest(CREDITS);
  const rights = nearest(/^(copyright|legalnotice)$/).map((node) =>
    node.name === 'copyright' ? bareElement('para', {}, [node]) : node,
  );
  const section = (title: string | undefined, parts: Element[]): Element | false =>
    parts.length > 0 && bareElement('refsect1', {}, [bareElement('title', {}, [title]), ...parts]);
  const credits = people.map((person) =>
    bareElement('info', {}, [{ ...person, attrs: { ...person.attrs, role: person.name } }]),
  );
  const own = refentry.children.filter((node) => !/^(info|subtitle)$/.test((node as Element).name));
  const closing = [
    section(people.length > 1 ? doc.labels.authors : doc.labels.author, credits),
    section(doc.labels.copyright, rights),
  ];
  doc.book.allowance.repeat(weigh([...credits, ...rights]), refentry, USUAL_CREDITS);
  return cloneTree({ ...refentry, children: [...own, ...closing.filter((part) => part !== false)] });
}
