import { createHash } from 'node:crypto';
import path from 'node:path';
import { parseDate, sourceDateEpoch } from '../../base/dates.js';
import { isRightToLeft } from '../../base/language.js';
import { mediaType } from '../../base/media-types.js';
import { relativeUrl } from '../../base/source/source.js';
import { slug, UniqueNames } from '../../base/text.js';
import { bareElement, type Element, element } from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import { fill } from '../../book/labels.js';
import { pageDocument } from '../../book/pages/document.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { type Accessibility, describeAccessibility } from './accessibility.js';
import { NAVIGATION, NCX, PACKAGE } from './layout.js';
import { surveyPages } from './survey.js';

/** A name-based UUID, so that a corrected edition replaces the old one in a reader's library. */
function stableIdentifier(book: Publication, { title, authors }: Metadata): string {
  const hex = createHash('sha256')
    .update(JSON.stringify([book.facts.name, title, authors, book.facts.lang]))
    .digest('hex');
  return `urn:uuid:${hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5')}`;
}

function describeMetadata(book: Publication, metadata: Metadata, accessibility: Accessibility): Element {
  const date = metadata.date && parseDate(metadata.date, book.facts.lang);
  if (metadata.date && !date) book.warn({}, `the date "${metadata.date}" is not understood; write it as YYYY-MM-DD`);
  const modified = (sourceDateEpoch() ?? new Date(date || '1980-01-01')).toISOString().replace(/\.\d+Z/, 'Z');
  const { authors, subjects, ...single } = metadata;
  const values = {
    ...single,
    identifier: metadata.identifier ?? stableIdentifier(book, metadata),
    date,
    modified,
    author: authors,
    subject: subjects,
  };
  const fields = (record: object, make: (name: string, value: string) => Element): Element[] =>
    Object.entries(record).flatMap(([name, value]) =>
      [value]
        .flat()
        .filter((text) => text?.trim())
        .map((text) => make(name, text)),
    );
  return bareElement('metadata', {}, [
    ...fields(values, (name, value) => bareElement(name, {}, [value])),
    ...fields(accessibility, (name, value) => bareElement('accessibility', { property: name }, [value])),
  ]);
}

/** A link may only lead to an item of the spine, and such an item needs a page to stand in for it. */
function addStandIn(book: Publication, attachment: string): string {
  const name = path.posix.basename(attachment);
  const text = fill(book.labels['attachment-fallback'], { name, path: attachment });
  const body = element('body', {}, [element('p', {}, [text])]);
  return tagOf(book.add(`${attachment}.xhtml`, pageDocument(book.facts.lang, name, [], body))).path;
}

/** All that the package document says, as the tree that its stylesheet reads. */
export function describePackage(
  book: Publication,
  metadata: Metadata,
  extras: { cover?: string; accessibility?: Accessibility },
): Element {
  const survey = surveyPages(book);
  const standIns = new Map([...survey.attachments].map((name) => [name, addStandIn(book, name)]));
  const names = [...new Set([NAVIGATION, NCX, ...book.files().map((file) => tagOf(file).path)])];
  const unique = new UniqueNames();
  const ids = new Map(
    names.map((name) => [
      name,
      unique.take(
        slug(name.slice(5))
          .replace(/[^a-z\d-]/g, '')
          .replace(/^(?![a-z])/, 'item-'),
      ),
    ]),
  );
  const properties = (name: string): string => {
    if (name === NAVIGATION) return 'nav';
    return name === extras.cover ? 'cover-image' : [...(survey.properties.get(name) ?? [])].sort().join(' ');
  };
  const items = names.map((name) =>
    bareElement('item', {
      id: ids.get(name),
      href: relativeUrl(PACKAGE, name),
      'media-type': mediaType(name),
      properties: properties(name) || undefined,
      fallback: ids.get(standIns.get(name) ?? ''),
    }),
  );
  const paths = (...roles: ('cover' | 'title' | 'chapter')[]): string[] =>
    book.files(...roles).map((file) => tagOf(file).path);
  const spine = [...paths('cover', 'title'), NAVIGATION, ...paths('chapter'), ...standIns.keys()];
  const animated = book
    .files('resource')
    .some((file) => file.extname === '.gif' && file.isBuffer() && file.contents.includes('NETSCAPE2.0'));
  const accessibility = { ...describeAccessibility(survey, animated), ...extras.accessibility };
  return bareElement('publication', { lang: book.facts.lang, dir: isRightToLeft(book.facts.lang) && 'rtl' }, [
    describeMetadata(book, metadata, accessibility),
    bareElement('manifest', {}, items),
    bareElement(
      'spine',
      { toc: ids.get(NCX) },
      spine.map((name) => bareElement('itemref', { idref: ids.get(name), linear: standIns.has(name) && 'no' })),
    ),
  ]);
}
