import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { XHTML } from '../../base/xml/namespaces.js';
import {
  bareElement,
  child,
  childElements,
  cloneTree,
  type Element,
  element,
  find,
  findAll,
  hasToken,
  lineOf,
  walk,
} from '../../base/xml/tree.js';
import { regularise } from '../../book/hdoc/content.js';
import { weigh } from '../../book/publication/allowance.js';
import type { Publication } from '../../book/publication/publication.js';
import { normalise } from '../../book/xhtml/normalise.js';
import { paddedPlaces } from '../../book/xhtml/spans.js';
import { readCustomisation } from '../../book/xslt/customisation.js';
import { transform, type XsltOptions } from '../../book/xslt/transform.js';
import { prepareDocbook, renderDocbook } from '../../readers/docbook/convert.js';
import type { Document } from '../../readers/docbook/document.js';
import { creditsIn } from '../../readers/docbook/head.js';
import { PageFiles, type TakenNames } from './files.js';
import { gatherHeader, lineage } from './header.js';
import { writeRoff } from './roff.js';

/** The weight of a long list of authors and a licence, which each page of a reference may repeat. */
const USUAL_CREDITS = 30_000;
const CREDITS = /^(author|editor|othercredit|corpauthor|corpcredit|collab)$/;

/** The refentry with its info turned into closing sections, from the nearest ancestor that has authors or a copyright. */
function withCredits(doc: Document, refentry: Element): Element {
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

/** A page has no links: an address that is not its own text becomes an endnote, as a footnote does. */
function numberEndnotes(body: Element): void {
  const numbers = new Map<string, string>();
  walk(body, (node) => {
    const { href = '' } = node.attrs;
    const isCall = hasToken(node, 'epub:type', 'noteref');
    if (
      node.name !== 'a' ||
      !href ||
      (!isCall && (href.startsWith('#') || href.replace(/^mailto:/, '') === lineOf(node)))
    )
      return;
    if (!numbers.has(href)) node.attrs['data-first'] = '';
    node.attrs['data-endnote'] = numbers.get(href) ?? String(numbers.size + 1);
    numbers.set(href, node.attrs['data-endnote']);
  });
}

const fileName = (name: string): string => name.replace(/[\s/\\:*?"<>|]+/g, '_').replace(/^\./, '_');

/** A page for each refentry of a DocBook document, and a stub for each of its other names. `taken` spans the stream. */
export async function writeManPages(
  book: Publication,
  bytes: Buffer,
  options: XsltOptions,
  taken: TakenNames,
): Promise<Vinyl[]> {
  const custom = options.stylesheet === undefined ? undefined : readCustomisation(options.stylesheet);
  const [forDocbook, forMan] = custom?.imports.has('docbook')
    ? [options.stylesheet, undefined]
    : [undefined, options.stylesheet];
  const usual: XsltOptions['params'] = custom?.params.has('funcsynopsis.style') ? {} : { 'funcsynopsis.style': 'ansi' };
  const params = { ...usual, 'callout.graphics': 0, ...options.params };
  const doc = await prepareDocbook(book, bytes, { stylesheet: options.stylesheet, params });
  const top = doc.params.rootid ? doc.target(doc.params.rootid) : doc.root;
  const entries = doc
    .all('refentry')
    .filter((entry) => top && lineage(doc, entry).includes(top))
    .map((entry) => {
      // One that lies inside another is on that one's page too.
      if (doc.above(entry, ({ name }) => name === 'refentry')) book.allowance.copy([entry], entry);
      const header = gatherHeader(doc, entry);
      book.allowance.copy([header.date, header.source, header.manual], entry);
      for (const _ of header.names) book.allowance.copy([header.section, header.names[0] ?? ''], entry);
      return { entry, header };
    });
  if (entries.length === 0)
    throw new NoManPages(
      book.place,
      'it has no refentry, so there is no man page to write; give a document that has one',
    );

  const files = new PageFiles(book, taken);
  const nameOf = (name: string, section: string): string => `${fileName(name)}.${fileName(section)}`;
  for (const { entry, header } of entries) {
    const { body } = regularise(
      element('html', {}, [await renderDocbook(doc, withCredits(doc, entry), { stylesheet: forDocbook, params })]),
      XHTML,
    );
    normalise(body, book.warn);
    for (const table of findAll(body, ({ name }) => name === 'table')) {
      const rows = childElements(table).flatMap((group) => childElements(group, 'tr'));
      book.allowance.fill(paddedPlaces(rows), find(table, ({ file }) => file) ?? entry);
    }
    numberEndnotes(body);
    const page = await transform('man', body, book, { stylesheet: forMan, params: options.params });
    files.addPage(nameOf(header.names[0] ?? header.title, header.section), entry, writeRoff(page, header));
  }
  // After all the pages, so that a stub never takes the name of one.
  for (const { entry, header } of entries) {
    const [main, ...others] = new Set(header.names.map((name) => nameOf(name, header.section)));
    for (const other of others)
      files.addStub(other, entry, `.so man${/^\d/.exec(header.section)?.[0] ?? fileName(header.section)}/${main}\n`);
  }
  return files.all;
}

export class NoManPages extends UserError {}

/** Whether an error is that, as thrown or as a plugin has wrapped it. */
export function isNoManPages(error: Error): boolean {
  return (error.cause ?? error) instanceof NoManPages;
}
