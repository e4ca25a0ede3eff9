import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { childElements, type Element, element, find, findAll, textOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { regularise } from '../../book/hdoc/content.js';
import { noticeIdleHooks } from '../../book/pages/hooks.js';
import { numberLines } from '../../book/pages/listings.js';
import type { Publication } from '../../book/publication/publication.js';
import { normalise } from '../../book/xhtml/normalise.js';
import { paddedPlaces } from '../../book/xhtml/spans.js';
import { joinWideLines } from '../../book/xhtml/wide-text.js';
import type { XsltOptions } from '../../book/xslt/options.js';
import { transform } from '../../book/xslt/transform.js';
import { prepareDocbook } from '../../readers/docbook/convert.js';
import { isAsciidoc } from '../../readers/docbook/daps/project.js';
import type { Document } from '../../readers/docbook/document/document.js';
import { renderDocbook } from '../../readers/docbook/render.js';
import type { Translate } from '../../readers/docbook/source/translation.js';
import { placeEndnotes } from './endnotes.js';
import { pageSource } from './entry.js';
import { PageFiles, type TakenNames } from './files.js';
import { gatherHeader, lineage } from './header.js';
import { filesOfLayer, type ManFile, type Page, takeFields } from './layer.js';
import { pathsOf } from './paths.js';
import { writeRoff } from './roff.js';
import { settleParameters, templateParameters } from './settings.js';
import { speller } from './substitutions.js';

async function pagesOf(doc: Document): Promise<Page[]> {
  const { allowance } = doc.book;
  const top = doc.published();
  const pages: Page[] = [];
  for (const entry of doc.all('refentry').filter((node) => lineage(doc, node).includes(top))) {
    // One that lies inside another is on that one's page too.
    if (doc.above(entry, ({ name }) => name === 'refentry')) allowance.copy([entry], entry);
    const header = await gatherHeader(doc, entry);
    allowance.copy([header.date, header.source, header.manual], entry);
    for (const _ of header.names) allowance.copy([header.section, header.names[0] ?? ''], entry);
    pages.push({ entry, header, lang: doc.languageAt(entry) });
  }
  await takeFields(doc, pages);
  return pages;
}

/** A file for each page, and a stub for each of its other names. */
function usualFiles({ params }: Document, pages: (Page & { roff: string })[]): ManFile[] {
  return pages.flatMap(({ entry, header, lang, roff }) => {
    const [main, ...others] = header.names.map((name) => pathsOf(name, header.section, lang, params));
    const { file, reference } = main ?? pathsOf(header.title, header.section, lang, params);
    const stubs = [...new Set(others.map((other) => other.file))].filter((name) => name !== file);
    return [{ name: file, entry, roff }, ...stubs.map((name) => ({ name, entry, roff: `.so ${reference}\n` }))];
  });
}

/** A refentry as the XHTML that the man stylesheet reads. */
function bodyOf(doc: Document, entry: Element, rendered: Element): Element {
  const { allowance, warn } = doc.book;
  const { body } = regularise(element('html', {}, [rendered]), XHTML);
  normalise(body, warn);
  joinWideLines(body, doc.languageAt(entry));
  for (const listing of findAll(body, (node) => node.attrs[DATA.lines] && textOf(node)))
    numberLines(listing, listing.attrs[DATA.lines] as string);
  placeEndnotes(body, doc.params, allowance);
  for (const table of findAll(body, ({ name }) => name === 'table')) {
    const rows = childElements(table).flatMap((group) => childElements(group, 'tr'));
    allowance.fill(paddedPlaces(rows), find(table, ({ file }) => file) ?? entry);
  }
  return body;
}

/** A page for each refentry of a DocBook document, and a stub for each of its other names. `taken` spans the stream. */
export async function writeManPages(
  book: Publication,
  bytes: Buffer,
  options: XsltOptions,
  taken: TakenNames,
  translate: Translate,
): Promise<Vinyl[]> {
  const { stylesheet } = options;
  const given = { 'callout.graphics': 0, ...options.params };
  const doc = await prepareDocbook(book, bytes, { stylesheet, params: given }, translate);
  const { params, layer } = doc;
  const forMan = layer?.custom.imports.has('docbook') ? undefined : stylesheet;
  noticeIdleHooks(layer?.hooks ?? [], 'man pages');
  settleParameters(params, new Set([...Object.keys(doc.given ?? {}), ...(layer?.settings.keys() ?? [])]), book.warn);
  const spell = speller(params, { file: stylesheet }, book.warn);
  const pages = await pagesOf(doc);
  if (pages.length === 0)
    throw new NoManPages(
      book.place,
      isAsciidoc(book.facts.input)
        ? 'it is no man page; give it a title such as "= name(1)"'
        : 'it has no refentry, so there is no man page to write; give a document that has one',
    );

  const written: (Page & { roff: string })[] = [];
  const forTemplates = { ...doc.given, ...templateParameters(params) };
  const bodies = await renderDocbook(doc, new Map(pages.map(({ entry }) => [entry, pageSource(doc, entry)])));
  for (const [index, { entry, header, lang }] of pages.entries()) {
    const body = bodyOf(doc, entry, bodies[index] as Element);
    const labels = doc.labelsAt(entry);
    const page = await transform('man', body, book, { stylesheet: forMan, params: forTemplates, labels });
    const roff = writeRoff(page, header, { params, lang, spell, fill: (places) => book.allowance.fill(places, entry) });
    written.push({ entry, header, lang, roff });
  }
  const made = (await filesOfLayer(doc, written)) ?? usualFiles(doc, written);
  const files = new PageFiles(book, taken);
  const isStub = ({ roff }: ManFile): boolean => roff.startsWith('.so ');
  for (const { name, entry, roff } of made.filter((file) => !isStub(file))) files.addPage(name, entry, roff);
  // After all the pages, so that a stub never takes the name of one.
  for (const { name, entry, roff } of made.filter(isStub)) files.addStub(name, entry, roff);
  return files.all;
}

export class NoManPages extends UserError {
  /** Its class does not cross threads. */
  readonly hasNoEntry = true;
}

/** Whether an error is that, as thrown or as a plugin has wrapped it. */
export function isNoManPages(error: Error): boolean {
  return 'hasNoEntry' in Object(error.cause ?? error);
}
