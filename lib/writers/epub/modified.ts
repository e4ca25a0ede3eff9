import { parseDate, sourceDateEpoch } from '../../base/dates.js';
import { notice, UserError } from '../../base/diagnostics.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import type { Publication } from '../../book/publication/publication.js';

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** One with no zone is in UTC, so that it is the same on every machine. */
function readMoment(written: string): Date {
  const [, day = '', time = '00:00', zone = 'Z'] = MOMENT.exec(written.trim()) ?? [];
  const moment = new Date(`${day}T${time}${zone}`);
  if (parseDate(day) === day && !Number.isNaN(moment.getTime())) return moment;
  throw new UserError({}, `the option "modified" is "${written}"; write it as 2025-03-05, or as 2025-03-05T14:30:00Z`);
}

function ownMoment(book: Publication, { date, revised }: Metadata): Date {
  const dates = [date, revised].flatMap((text) => parseDate(text ?? '', book.facts.lang) ?? []);
  if (dates.length === 0)
    notice(
      book.place,
      'the book has no date, so its EPUB says that it was last modified in 1980; give each edition a later date, in the document or with --modified or SOURCE_DATE_EPOCH',
    );
  return new Date(dates.sort().at(-1) ?? '1980-01-01');
}

/** The `dcterms:modified` of a book, by which readers and shops tell its editions apart. It never comes from the clock. */
export function modifiedAt(book: Publication, metadata: Metadata, given: string | undefined): string {
  const moment = given ? readMoment(given) : (sourceDateEpoch() ?? ownMoment(book, metadata));
  return moment.toISOString().replace(/\.\d+Z/, 'Z');
}
