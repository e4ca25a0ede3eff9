import { createHash } from 'node:crypto';
import { parseDate } from '../../base/dates.js';
import { isRightToLeft } from '../../base/language.js';
import { mediaType } from '../../base/media-types.js';
import { relativeUrl } from '../../base/source/source.js';
import { slug, UniqueNames } from '../../base/text.js';
import { bareElement, type Element } from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import { ANY_ROLE, creatorsOf, isAuthor, type Person } from '../../book/hdoc/people.js';
import { hasLabels } from '../../book/labels.js';
import { readContents } from '../../book/pages/contents.js';
import { typeOf } from '../../book/publication/file-type.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { type Accessibility, describeAccessibility } from './accessibility.js';
import { landmarksOf } from './landmarks.js';
import { NAVIGATION, NCX, PACKAGE } from './layout.js';
import type { LinkedFile } from './linked-files.js';
import { addStandIns } from './stand-ins.js';
import { surveyPages } from './survey.js';

/** A name-based UUID, so that a corrected edition replaces the old one in a reader's library. */
function stableIdentifier(book: Publication, { title, people, identity }: Metadata): string {
  const names = identity.length > 0 ? identity : creatorsOf(people).map(({ name }) => name);
  const hex = createHash('sha256')
    .update(JSON.stringify([book.facts.name, title, names, book.facts.lang]))
    .digest('hex');
  return `urn:uuid:${hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5')}`;
}

/** The creators come first, and of them the authors keep the name by which users' stylesheets know them. */
function describePeople(book: Publication, people: Person[]): Element[] {
  const ordered = [...creatorsOf(people), ...people.filter(({ isCreator }) => !isCreator)];
  return ordered
    .filter(({ name }) => name.trim())
    .map((person) => {
      const { name, role, isCreator } = person;
      if (isAuthor(person)) return bareElement('author', {}, [name]);
      const isCode = /^[a-z]{3}$/.test(role);
      if (!isCode)
        book.warn(
          {},
          `the role "${role}" of ${name} is no MARC code, so "${ANY_ROLE}" is taken; give three letters, such as "trl"`,
        );
      return bareElement(isCreator ? 'creator' : 'contributor', { role: isCode ? role : ANY_ROLE }, [name]);
    });
}

function describeMetadata(
  book: Publication,
  metadata: Metadata,
  modified: string,
  accessibility: Accessibility,
  summaryLang: string | undefined,
): Element {
  const date = metadata.date && parseDate(metadata.date, book.facts.lang);
  if (metadata.date && !date) book.warn({}, `the date "${metadata.date}" is not understood; write it as YYYY-MM-DD`);
  const { authors, people, identity, revised, subjects, ...single } = metadata;
  const values = {
    ...single,
    identifier: metadata.identifier ?? stableIdentifier(book, metadata),
    date,
    modified,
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
    ...describePeople(book, people),
    ...fields(accessibility, (name, value) =>
      bareElement('accessibility', { property: name, 'xml:lang': name === 'accessibilitySummary' && summaryLang }, [
        value,
      ]),
    ),
  ]);
}

/** All that the package document says, as the tree that its stylesheet reads. */
export function describePackage(
  book: Publication,
  metadata: Metadata,
  extras: { cover?: string; accessibility?: Accessibility; linked: LinkedFile[]; modified: string },
): Element {
  const survey = surveyPages(book, extras.linked);
  const standIns = addStandIns(book);
  for (const { path, page, isShown } of extras.linked) if (!isShown) standIns.set(path, tagOf(page).path);
  const types = new Map(book.files().map((file) => [tagOf(file).path, typeOf(file)]));
  const names = [...new Set([NAVIGATION, NCX, ...types.keys()])];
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
      'media-type': types.get(name) ?? mediaType(name),
      properties: properties(name) || undefined,
      fallback: ids.get(standIns.get(name) ?? ''),
    }),
  );
  const paths = (...roles: ('cover' | 'title' | 'chapter')[]): string[] =>
    book.files(...roles).map((file) => tagOf(file).path);
  const asides = extras.linked.map(({ path, page, isShown }) => (isShown ? tagOf(page).path : path));
  const spine = [
    ...[...paths('cover', 'title'), NAVIGATION, ...paths('chapter')].map((name) => ({ idref: ids.get(name) })),
    ...asides.map((name) => ({ idref: ids.get(name), linear: 'no' })),
  ];
  const accessibility = describeAccessibility(survey, book.labels, extras.accessibility);
  const isOwnSummary = extras.accessibility?.accessibilitySummary !== undefined || hasLabels(book.facts.lang);
  const landmarks = landmarksOf(book, readContents(book));
  return bareElement('publication', { lang: book.facts.lang, dir: isRightToLeft(book.facts.lang) && 'rtl' }, [
    describeMetadata(book, metadata, extras.modified, accessibility, isOwnSummary ? undefined : 'en'),
    bareElement('manifest', {}, items),
    bareElement(
      'spine',
      { toc: ids.get(NCX) },
      spine.map((attrs) => bareElement('itemref', attrs)),
    ),
    bareElement(
      'guide',
      {},
      landmarks.map(({ guide, title, href }) => bareElement('reference', { type: guide, title, href })),
    ),
  ]);
}
