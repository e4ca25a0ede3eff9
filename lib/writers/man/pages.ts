import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { childElements, element, find, findAll } from '../../base/xml/tree.js';
import { regularise } from '../../book/hdoc/content.js';
import type { Publication } from '../../book/publication/publication.js';
import { normalise } from '../../book/xhtml/normalise.js';
import { paddedPlaces } from '../../book/xhtml/spans.js';
import { readCustomisation } from '../../book/xslt/customisation.js';
import { transform, type XsltOptions } from '../../book/xslt/transform.js';
import { prepareDocbook, renderDocbook } from '../../readers/docbook/convert.js';
import { numberEndnotes } from './endnotes.js';
import { withCredits } from './entry.js';
import { PageFiles, type TakenNames } from './files.js';
import { gatherHeader, lineage } from './header.js';
import { writeRoff } from './roff.js';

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
