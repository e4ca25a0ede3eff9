import { parseDate, sourceDateEpoch } from '../../base/dates.js';
import { child, childElements, type Element } from '../../base/xml/tree.js';
import { type Document, plainText, plainTitle } from '../../readers/docbook/document/document.js';
import { formatTime } from '../../readers/docbook/document/timestamps.js';
import { MAN_DEFAULTS } from '../../readers/docbook/parameters/man.js';
import { evaluateProfile } from './profiles.js';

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

const MAKERS = 'productname corpname corpcredit corpauthor orgname publishername publisher/publishername'.split(' ');

/** The places where a refentry, and the elements above it, may state a field of the header. */
class Metadata {
  readonly holders: Element[];
  readonly #infos: (Element | undefined)[];
  readonly #miscellany: Element[];

  constructor(
    readonly doc: Document,
    refentry: Element,
  ) {
    this.holders = lineage(doc, refentry);
    this.#infos = this.holders.map((holder) => child(holder, 'info'));
    this.#miscellany = childElements(child(refentry, 'refmeta'), 'refmiscinfo');
  }

  /** The `refmiscinfo` of the first of these classes that is there. */
  misc(...kinds: (string | undefined)[]): string {
    const ofKind = (kind: string | undefined) =>
      this.#miscellany.find(({ attrs }) => (attrs.otherclass ?? attrs.class) === kind);
    return kinds.map((kind) => plainText(ofKind(kind))).find(Boolean) ?? '';
  }

  /** The first of these paths that is there, in the nearest info that has any. */
  inherited(...paths: string[]): string {
    const texts = this.#infos.flatMap((info) => paths.map((steps) => plainText(steps.split('/').reduce(child, info))));
    return texts.find(Boolean) ?? '';
  }

  /** A field's usual value, unless its profile is on. One that is on with no expression looks only in the info. */
  async field(
    name: 'date' | 'manual' | 'source.name' | 'version',
    fromMisc: string,
    fromInfo: string,
  ): Promise<string> {
    const profile = `refentry.${name}.profile` as const;
    const { params } = this.doc;
    if (!params[`${profile}.enabled`]) return name === 'date' ? fromInfo || fromMisc : fromMisc || fromInfo;
    return params[profile].trim() ? evaluateProfile(this.doc, this.holders, profile) : fromInfo;
  }

  async fallback(name: 'manual' | 'source'): Promise<string> {
    const profile = `refentry.${name}.fallback.profile` as const;
    const expression = this.doc.params[profile].trim();
    // The usual one is worked out here, which spares most builds the XPath engine.
    if (expression === MAN_DEFAULTS[profile]) return this.misc(undefined);
    return expression && evaluateProfile(this.doc, this.holders, profile);
  }
}

async function dateOf(found: Metadata): Promise<string> {
  const written = await found.field('date', found.misc('date'), found.inherited('date', 'pubdate'));
  const parsed = parseDate(written, found.doc.book.facts.lang);
  if (written) return parsed?.length === 10 ? parsed : written;
  const { book, labels } = found.doc;
  return sourceDateEpoch() ? formatTime(labels['datetime format'] ?? 'Y-m-d', book, true) : '';
}

async function sourceOf(found: Metadata): Promise<string> {
  const { params } = found.doc;
  const version = params['refentry.version.suppress']
    ? ''
    : await found.field('version', found.misc('version'), found.inherited('productnumber', 'edition', 'releaseinfo'));
  if (params['refentry.source.name.suppress']) return version;
  const maker = await found.field('source.name', found.misc('source', 'software'), found.inherited(...MAKERS));
  return [maker, version].filter(Boolean).join(' ') || found.fallback('source');
}

async function manualOf(found: Metadata): Promise<string> {
  const [refentry, ...ancestors] = found.holders;
  // A refentry's own title has become its subtitle by now.
  const titles = [plainText(child(refentry, 'subtitle')), ...ancestors.map(plainTitle)].filter(Boolean);
  // DocBook XSL takes the outermost.
  const title = titles.at(found.doc.layer?.isStock ? -1 : 0) ?? '';
  return (await found.field('manual', found.misc('manual', 'sectdesc'), title)) || found.fallback('manual');
}

/** Gathers the header as DocBook XSL does: from the refentry, and then from the info of the nearest ancestor that says. */
export async function gatherHeader(doc: Document, refentry: Element): Promise<Header> {
  const found = new Metadata(doc, refentry);
  const names = childElements(refentry, 'refnamediv')
    .flatMap((first) => [first, ...childElements(first, 'refnamegroup')])
    .flatMap((group) => childElements(group, 'refname'))
    .map(plainText)
    .filter(Boolean);
  const isFunction = childElements(refentry, 'refsynopsisdiv').some((synopsis) => child(synopsis, 'funcsynopsis'));
  return {
    title: plainTitle(refentry) || names[0] || doc.book.facts.name,
    section: plainText(child(child(refentry, 'refmeta'), 'manvolnum')) || (isFunction ? '3' : '1'),
    date: await dateOf(found),
    source: await sourceOf(found),
    manual: await manualOf(found),
    names,
  };
}
