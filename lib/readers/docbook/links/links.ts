import { bareElement, child, childElements, type Element, isBlank, lineOf, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { type Document, plainText, quotable } from '../document/document.js';
import { withBookIfOther } from './olinks.js';
import { crossReferenceText, pagePattern } from './xref-text.js';

const isEmpty = (node: Element): boolean => node.children.every(isBlank);
const foldTerm = (term: string): string => term.toLowerCase();

/** Makes a link of an element's content. `stem` is for the id of a target that has none. */
export function wrapInLink(doc: Document, node: Element, target: Element, stem: string = target.name): void {
  node.children = [
    bareElement('link', { linkend: doc.identify(target, stem), [DATA.was]: doc.layer?.isStock && '' }, node.children),
  ];
}

function linkCitations(doc: Document): void {
  const entries: Element[] = [];
  for (const list of doc.all('bibliography', 'bibliolist'))
    walk(list, (node) => void (/^biblio(entry|mixed)$/.test(node.name) && entries.push(node)));
  const byKey = new Map<string, Element>();
  [...new Set(entries)].forEach((entry, index) => {
    const abbreviation = lineOf(child(entry, 'abbrev'));
    const label = doc.params['bibliography.numbered']
      ? String(index + 1)
      : abbreviation || entry.attrs.xreflabel || entry.attrs.id;
    if (label) entry.attrs[DATA.label] = label;
    const identifiers = childElements(entry).filter(({ name }) => /^(biblioid|isbn|issn|pubsnumber)$/.test(name));
    for (const key of [abbreviation, entry.attrs.xreflabel, entry.attrs.id, ...identifiers.map(lineOf)])
      if (key && !byKey.has(key)) byKey.set(key, entry);
  });
  for (const citation of doc.all('citation', 'citebiblioid')) {
    const entry = child(citation, 'link') ? undefined : byKey.get(lineOf(citation));
    if (entry && doc.params['bibliography.numbered'] && citation.name === 'citation')
      citation.children = [entry.attrs[DATA.label] as string];
    if (entry) wrapInLink(doc, citation, entry);
  }
}

function linkGlossary(doc: Document): void {
  const termOf = (entry: Element): string => plainText(child(entry, 'glossterm'));
  for (const see of doc.all('glosssee', 'glossseealso')) {
    const linkend = see.attrs.otherterm ?? see.attrs.linkend;
    if (linkend) see.children = [{ ...bareElement('link', { linkend }, see.children), file: see.file, line: see.line }];
  }
  if (doc.params['glossterm.auto.link']) {
    const entries = new Map(doc.all('glossentry').map((entry) => [foldTerm(termOf(entry)), entry]));
    for (const term of doc.all('glossterm', 'firstterm')) {
      const entry = entries.get(foldTerm(term.attrs.baseform ?? plainText(term)));
      if (entry && doc.parent(term)?.name !== 'glossentry' && !child(term, 'link')) wrapInLink(doc, term, entry);
    }
  }
  if (!doc.params['glossary.sort']) return;
  const { compare } = new Intl.Collator(doc.book.facts.lang);
  for (const list of doc.all('glossary', 'glossdiv', 'glosslist')) {
    const keyed = childElements(list, 'glossentry').map((entry) => ({
      entry,
      key: entry.attrs.sortas ?? termOf(entry),
    }));
    keyed.sort((a, b) => compare(b.key, a.key));
    list.children = list.children.map((node) =>
      (node as Element).name === 'glossentry' ? (keyed.pop()?.entry ?? node) : node,
    );
  }
}

/** The links that have no text. The passes before have made some and removed others, so the tree itself is searched. */
function emptyLinks(root: Element): { inTitles: Set<Element>; others: Element[] } {
  const found = { inTitles: new Set<Element>(), others: [] as Element[] };
  const visit = (node: Element, inTitle: boolean): void => {
    const { name, children } = node;
    if ((name === 'xref' || name === 'link' || name === 'olink' || name === 'biblioref') && isEmpty(node)) {
      if (inTitle) found.inTitles.add(node);
      else found.others.push(node);
    }
    const isTitle = inTitle || name === 'title' || name === 'term' || name === 'titleabbrev';
    for (let index = 0; index < children.length; index++) {
      const item = children[index];
      if (typeof item === 'object') visit(item, isTitle);
    }
  };
  visit(root, false);
  return found;
}

/** Finds the target of every link, and writes the text of those that have none. */
export function resolveLinks(doc: Document): void {
  linkCitations(doc);
  linkGlossary(doc);

  const { inTitles, others } = emptyLinks(doc.root);
  // Titles first, since other cross-references quote them.
  for (const link of [...inTitles, ...others]) {
    const { linkend, endterm, xrefstyle, url } = link.attrs;
    // A layer for DocBook XSL may ask whether the link is empty. xsl/compat/habits.xsl gives it its address.
    if (doc.layer?.isStock && link.name === 'link' && url && !linkend && !endterm && !inTitles.has(link)) continue;
    const target = doc.target(linkend);
    const term = doc.target(endterm);
    if (endterm && !term)
      doc.book.warn(link, `nothing has the id "${endterm}" that endterm names; correct it or add the id`);
    if (term) link.children = quotable(term);
    else if (target) link.children = withBookIfOther(doc, link, target, crossReferenceText(doc, target, xrefstyle));
    else link.children = [url ?? `[${linkend ?? '?'}]`];
    doc.book.allowance.copy(link.children, link);
  }
  for (const link of doc.all('xref', 'link')) {
    const { attrs } = link;
    const target = attrs.xrefstyle || !doc.wording.isEmpty ? doc.target(attrs.linkend) : undefined;
    const pattern = target && pagePattern(doc, target, link);
    if (pattern) attrs[DATA.hdocPage] = pattern;
  }
}
