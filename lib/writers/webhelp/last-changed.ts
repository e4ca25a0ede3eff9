import { displayDate } from '../../base/dates.js';
import { notice } from '../../base/diagnostics.js';
import { type Dating, datesOf, type Gap } from '../../base/git/dates.js';
import { displayPath } from '../../base/paths.js';
import { listed } from '../../base/text.js';
import { child, type Element, element, find } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Publication } from '../../book/publication/publication.js';
import { PageSources } from './page-sources.js';
import type { Site } from './site.js';
import type { SitePage } from './site-page.js';

const CLASS = 'last-changed';
const OR_NOT = 'or leave out --last-changed';

/** What an author may well intend is a notice, so that a strict build goes on. */
function tell(book: Publication, gap: Gap, files: string[], count: number): void {
  const lack = `${count} ${count === 1 ? 'page has' : 'pages have'} no date`;
  const names = listed(files.map(displayPath));
  if (gap === 'uncommitted')
    notice(book.place, `${lack}, since there are changes to ${names} that are not committed; commit them`);
  else if (gap === 'ignored') notice(book.place, `${lack}, since git ignores ${names}; commit what should have one`);
  else if (gap === 'outside')
    book.warn({}, `${lack}, since no git repository holds ${names}; build from a clone, ${OR_NOT}`);
  else if (gap === 'shallow')
    book.warn(
      {},
      `${lack}, since the clone is shallow; run "git fetch --unshallow", or set "fetch-depth: 0" on GitHub or "GIT_DEPTH: 0" on GitLab`,
    );
  else if (gap.isMissing) book.warn({}, `${lack}, since git is not installed; install it, ${OR_NOT}`);
  else
    book.warn({}, `${lack}, since git says "${gap.message}"; mend that, in a clone made without --filter, ${OR_NOT}`);
}

/** The day on which each page last changed. A page has none unless git knows that of all its parts. */
export async function lastChanges(book: Publication, site: Site): Promise<Map<SitePage, string>> {
  const sources = new PageSources(book, site).all();
  const datings = (await datesOf(sources.flatMap(({ excerpts }) => excerpts))).values();
  const days = new Map<SitePage, string>();
  const gaps = new Map<string, { gap: Gap; files: Set<string>; pages: Set<SitePage> }>();
  for (const { pages, excerpts } of sources) {
    const known: string[] = [];
    let isKnown = true;
    for (const [at, { file }] of excerpts.entries()) {
      const dating = datings.next().value as Dating;
      if ('day' in dating) known.push(dating.day);
      // What a page takes from generated or installed files has no history.
      if ('day' in dating || (at > 0 && (dating.gap === 'ignored' || dating.gap === 'outside'))) continue;
      const told = gaps.get(String(dating.gap)) ?? { gap: dating.gap, files: new Set(), pages: new Set() };
      gaps.set(String(dating.gap), told);
      told.files.add(file);
      for (const page of pages) told.pages.add(page);
      isKnown = false;
    }
    for (const page of isKnown ? pages : []) days.set(page, known.sort().at(-1) as string);
  }
  for (const { gap, files, pages } of gaps.values()) tell(book, gap, [...files], pages.size);
  return days;
}

export function changeNote({ labels, facts }: Publication, day: string): Element {
  const [before, after] = (labels['ui-changed'] as string).split('{date}');
  const time = element('time', { datetime: day }, [displayDate(day, facts.lang)]);
  return element('p', { class: CLASS, [DATA.searchIgnore]: '' }, [before, time, after]);
}

/** The day that a finished page shows. */
export function dayShownOn(page: Element): string | undefined {
  const note = find(page, ({ attrs }) => attrs.class === CLASS && DATA.searchIgnore in attrs);
  return child(note, 'time')?.attrs.datetime;
}
