import { parseDate, sourceDateEpoch } from '../../base/dates.js';
import { child, childElements, type Element } from '../../base/xml/tree.js';
import { type Document, plainText, plainTitle } from '../../readers/docbook/document.js';

/** What the `.TH` line says, and the names that the page is filed under. */
export interface Header {
  title: string;
  section: string;
  date: string;
  source: string;
  manual: string;
  names: string[];
}

/** The refentry, and then each element above it. */
export function lineage(doc: Document, node: Element | undefined): Element[] {
  return node ? [node, ...lineage(doc, doc.parent(node))] : [];
}

/** Gathers the header as DocBook XSL does: from the refentry, and then from the info of the nearest ancestor that says. */
export function gatherHeader(doc: Document, refentry: Element): Header {
  const meta = child(refentry, 'refmeta');
  const holders = lineage(doc, refentry);
  const misc = (kind: string): string =>
    plainText(childElements(meta, 'refmiscinfo').find(({ attrs }) => (attrs.otherclass ?? attrs.class) === kind));
  const inherited = (...names: string[]): string =>
    holders
      .flatMap((holder) => names.map((name) => plainText(name.split('/').reduce(child, child(holder, 'info')))))
      .find(Boolean) ?? '';
  const groups = childElements(refentry, 'refnamediv').flatMap((first) => [
    first,
    ...childElements(first, 'refnamegroup'),
  ]);
  const names = groups
    .flatMap((group) => childElements(group, 'refname'))
    .map(plainText)
    .filter(Boolean);
  const isFunction = childElements(refentry, 'refsynopsisdiv').some((synopsis) => child(synopsis, 'funcsynopsis'));
  const written = inherited('date', 'pubdate') || misc('date');
  const maker =
    misc('source') ||
    inherited(
      'productname',
      'corpname',
      'corpcredit',
      'corpauthor',
      'orgname',
      'publishername',
      'publisher/publishername',
    );
  const version = misc('version') || inherited('productnumber', 'edition', 'releaseinfo');
  const parsed = parseDate(written, doc.book.facts.lang);
  return {
    title: plainTitle(refentry) || names[0] || doc.book.facts.name,
    section: plainText(child(meta, 'manvolnum')) || (isFunction ? '3' : '1'),
    date: parsed?.length === 10 ? parsed : written || (sourceDateEpoch()?.toISOString().slice(0, 10) ?? ''),
    source: [maker, version].filter(Boolean).join(' '),
    // A refentry's own title has become its subtitle by now.
    manual:
      misc('manual') ||
      misc('sectdesc') ||
      plainText(child(refentry, 'subtitle')) ||
      (holders.slice(1).map(plainTitle).find(Boolean) ?? ''),
    names,
  };
}
