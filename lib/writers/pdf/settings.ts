import { parseDate, sourceDateEpoch } from '../../base/dates.js';
import { notice } from '../../base/diagnostics.js';
import { isRightToLeft } from '../../base/language.js';
import { bylineOf } from '../../book/hdoc/people.js';
import type { Publication } from '../../book/publication/publication.js';
import { chooseFonts } from './design/fonts.js';
import type { Print } from './passes/print.js';
import { languageOf } from './passes/styles.js';
import { noteObstacle, wouldRefuse } from './standards/claim.js';

/** The document's own. A standard that must have one may get it from a reproducible build, but never from the clock. */
function dateOf(book: Publication, written: string | undefined): string | undefined {
  const own = parseDate(written ?? '', book.facts.lang);
  if (own || !wouldRefuse(book, 'date')) return own;
  const asked = sourceDateEpoch()?.toISOString().slice(0, 10);
  if (asked) return asked;
  const [fault, cure] = written
    ? [`the date "${written}" is not understood`, 'write it as YYYY-MM-DD']
    : ['the document has no date', 'give it one, such as a <pubdate> (DocBook) or a <meta name="date"> (hdoc)'];
  noteObstacle(book, 'date', book.facts.start ?? {}, fault, `${cure}, or set SOURCE_DATE_EPOCH`);
  return undefined;
}

/** What a template is told of the book. It is data, so nothing in it can run. */
export async function settingsOf({ book, design, metadata, isBook, characters, looks }: Print): Promise<object> {
  const { lang } = book.facts;
  const { title, subtitle = null, authors, description = null, subjects, publisher = null } = metadata;
  const [year, month = 1, day = 1] = dateOf(book, metadata.date)?.split('-').map(Number) ?? [];
  const hasRoom = (side: 'top' | 'bottom', what: string): boolean => {
    const isEnough = design.margins[side] >= design.fontSize * 2.4;
    if (!isEnough) notice({}, `the ${side} margin has no room for ${what}, so there are none`);
    return isEnough;
  };
  return {
    title,
    subtitle,
    authors,
    byline: bylineOf(metadata.people, book.labels),
    description,
    keywords: subjects,
    publisher,
    date: year ? { year, month, day } : null,
    lang: languageOf(lang).lang,
    region: languageOf(lang).region ?? null,
    rtl: isRightToLeft(lang),
    layout: isBook ? 'book' : 'article',
    width: design.width,
    height: design.height,
    margins: design.margins,
    columns: design.parts,
    'two-sided': design.twoSided,
    'has-heads': hasRoom('top', 'running heads'),
    'has-folios': hasRoom('bottom', 'page numbers'),
    justify: design.justify,
    hyphenate: design.hyphenate,
    'font-size': design.fontSize,
    fonts: await chooseFonts(book, design, characters, looks),
    'line-height': design.lineHeight ?? null,
    'tints-listings': design.tintsListings,
    looks,
    labels: book.labels,
  };
}
