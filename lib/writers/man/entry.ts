import {
  bareElement,
  child,
  childElements,
  cloneTree,
  type Element,
  findAll,
  isElement,
  lineOf,
  type Node,
  rewrite,
  walk,
} from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { weigh } from '../../book/publication/allowance.js';
import { safeId } from '../../book/xhtml/ids.js';
import { creditsIn } from '../../readers/docbook/credits.js';
import type { Document } from '../../readers/docbook/document/document.js';
import { lineage } from './header.js';

/** The weight of a long list of authors and a licence, which each page of a reference may repeat. */
const USUAL_CREDITS = 30_000;
const CREDITS = /^(author|editor|othercredit|corpauthor|corpcredit|collab)$/;

/** The refentry with its info turned into closing sections, from the nearest ancestor that has authors or a copyright. */
function withCredits(doc: Document, refentry: Element): Element {
  const labels = doc.labelsAt(refentry);
  const infos = lineage(doc, refentry).map((node) => child(node, 'info'));
  const nearest = (wanted: RegExp): Element[] =>
    infos.map((info) => creditsIn(info).filter(({ name }) => wanted.test(name))).find((found) => found.length > 0) ??
    [];
  const titles = childElements(refentry).map((part) => lineOf(child(part, 'title')).toLowerCase());
  const hasOwnSection = [labels.author, labels.authors].some((label) => label && titles.includes(label.toLowerCase()));
  const people = doc.params['man.authors.section.enabled'] && !hasOwnSection ? nearest(CREDITS) : [];
  const rights = (doc.params['man.copyright.section.enabled'] ? nearest(/^(copyright|legalnotice)$/) : []).map(
    (node) => (node.name === 'copyright' ? bareElement('para', {}, [node]) : node),
  );
  const section = (title: string | undefined, parts: Element[]): Element | false =>
    parts.length > 0 && bareElement('refsect1', {}, [bareElement('title', {}, [title]), ...parts]);
  const credits = people.map((person) =>
    bareElement('info', {}, [{ ...person, attrs: { ...person.attrs, role: person.name } }]),
  );
  const own = refentry.children.flatMap((node): Node[] => {
    if (!isElement(node) || !/^(info|subtitle)$/.test(node.name)) return [node];
    return doc.layer?.seesWhole ? [{ ...node, attrs: { ...node.attrs, [DATA.unshown]: '' } }] : [];
  });
  const closing = [
    section(people.length > 1 ? labels.authors : labels.author, credits),
    section(labels.copyright, rights),
  ];
  doc.book.allowance.repeat(weigh([...credits, ...rights]), refentry, USUAL_CREDITS);
  return cloneTree({
    ...refentry,
    attrs: { ...refentry.attrs, [DATA.page]: '' },
    children: [...own, ...closing.filter((part) => part !== false)],
  });
}

/** The footnote that has this id. That of a table has moved to the table's end, and left a reference in its place. */
function footnoteOf(doc: Document, id: string): Element | undefined {
  const target = doc.target(id);
  if (target?.name !== 'footnoteref') return target?.name === 'footnote' ? target : undefined;
  const table = doc.above(target, ({ name }) => name === 'table' || name === 'informaltable');
  return childElements(table, 'footnote').find(({ attrs }) => attrs.id === id);
}

/** A page is read alone, so it gets a copy of each footnote that it refers to on another. */
function bringFootnotes(doc: Document, entry: Element): void {
  const present = new Set(findAll(entry, ({ name }) => name === 'footnote').map(({ attrs }) => attrs.id));
  walk(entry, (node) => {
    const id = node.name === 'footnoteref' ? safeId(node.attrs.linkend ?? '') : undefined;
    const note = id && !present.has(id) && footnoteOf(doc, id);
    if (!note) return;
    doc.book.allowance.copy([note], node);
    Object.assign(node, cloneTree(note));
    for (const { attrs } of findAll(node, ({ name }) => name === 'footnote')) present.add(attrs.id);
  });
}

/** The header has no place for a footnote, so one in the `refmeta` is called from the line of names. */
function rescueFootnotes(entry: Element): void {
  const names = child(entry, 'refnamediv');
  const holder = child(names, 'refpurpose') ?? child(names, 'refname');
  const meta = child(entry, 'refmeta');
  if (holder && meta)
    walk(meta, (node) => !(/^footnote(ref)?$/.test(node.name) && holder.children.push(cloneTree(node))));
}

/** A copy of a refentry that holds all that its page shows. */
export function pageSource(doc: Document, refentry: Element): Element {
  const entry = withCredits(doc, refentry);
  rescueFootnotes(entry);
  bringFootnotes(doc, entry);
  if (doc.params['man.segtitle.suppress']) rewrite(entry, ({ name }) => (name === 'segtitle' ? [] : undefined));
  return entry;
}
