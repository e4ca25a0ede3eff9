import path from 'node:path';
import type { Excerpt } from '../../base/git/dates.js';
import type { Span } from '../../base/git/hunks.js';
import { toPosix } from '../../base/paths.js';
import { candidatePaths, findReference, isMiss } from '../../base/source/source.js';
import { walk } from '../../base/xml/tree.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { once } from '../../book/rebuild/kept.js';
import { INLINE } from '../../book/xhtml/vocabulary.js';
import { isFile, sourceOf } from './edit-links.js';
import { startsList } from './long-lists.js';
import type { Site } from './site.js';
import type { SitePage } from './site-page.js';
import { entitiesIn, SourceText } from './source-text.js';

/** Inline markup stands only for its own line, as it may be a copy from the title of another page. */
type Start = [line: number, isInline: boolean];

/** A section's page, with those that go on with it. */
interface Unit {
  pages: SitePage[];
  /** Where it starts. */
  file: string;
  line: number;
  /** By file, where its elements start. */
  starts: Map<string, Start[]>;
}

/** A file that holds one of these, and of which no page has anything, was left out of the book. */
const DIVISION = /^(\w+:)?(sect\d|section|chapter|appendix|preface|part|article|book|reference|refentry)$/;

const tracesIn = once((body) => {
  const [starts, media] = [new Map<string, Start[]>(), new Set<string>()];
  walk(body, ({ name, file, line, attrs }) => {
    if (file && line) (starts.get(file) ?? starts.set(file, []).get(file))?.push([line, INLINE.has(name)]);
    for (const url of [attrs.src, attrs.data]) if (url) media.add(url);
  });
  return { starts, media };
});

function joined(spans: Span[]): Span[] {
  const whole: Span[] = [];
  for (const [first, last] of spans.sort((a, b) => a[0] - b[0])) {
    const before = whole.at(-1);
    if (before && first <= before[1] + 1) before[1] = Math.max(before[1], last);
    else whole.push([first, last]);
  }
  return whole;
}

/** The holes are in order. */
function without(spans: Span[], holes: Span[]): Span[] {
  return spans.flatMap(([first, last]) => {
    const left: Span[] = [];
    let from = first;
    for (const [start, end] of holes) {
      if (start > last || end < from) continue;
      if (start > from) left.push([from, start - 1]);
      from = end + 1;
    }
    return from <= last ? [...left, [from, last] as Span] : left;
  });
}

/** The lines and the files that each page is made of. Make it while the book's resources still have their first paths. */
export class PageSources {
  readonly #units: Unit[] = [];
  /** By file, those that have some of it, in reading order. */
  readonly #users = new Map<string, Unit[]>();
  readonly #dtds = new Map<string, string[]>();
  readonly #texts = new Map<string, SourceText>();

  constructor(
    readonly book: Publication,
    site: Site,
  ) {
    for (const [order, page] of site.pages.entries()) {
      const { file, line = 1 } = (!page.continued && !startsList(page) && sourceOf(book, site, order)) || {};
      if (file) this.#units.push({ pages: [page], file, line, starts: new Map([[file, [[line, false]]]]) });
      const unit = this.#units.at(-1);
      if (page.continued && unit?.pages.at(-1) === site.pages[order - 1]) unit?.pages.push(page);
    }
    for (const unit of this.#units) {
      for (const { body } of unit.pages.flatMap(({ sources }) => sources))
        for (const [file, starts] of tracesIn(body).starts)
          unit.starts.set(file, [...(unit.starts.get(file) ?? []), ...starts]);
      for (const file of unit.starts.keys()) this.#users.get(file)?.push(unit) ?? this.#users.set(file, [unit]);
    }
  }

  /** The first excerpt of each is where it starts. A generated page, such as an index, has none. */
  all(): { pages: SitePage[]; excerpts: Excerpt[] }[] {
    return this.#units.map((unit) => ({ pages: unit.pages, excerpts: this.#excerptsOf(unit) }));
  }

  #text(file: string): SourceText {
    if (!this.#texts.has(file)) this.#texts.set(file, new SourceText(file));
    return this.#texts.get(file) as SourceText;
  }

  #excerptsOf(unit: Unit): Excerpt[] {
    // What is inside an archive changes with the archive.
    if (!isFile(unit.file)) return [{ file: this.book.facts.input }];
    const files = [...unit.starts.keys()].filter(isFile);
    const written = files.map((file): Excerpt => ({ file, spans: this.#spansOf(unit, file) }));
    const seen = new Set<string>();
    return [...written, ...written.flatMap((excerpt) => this.#borrowedBy(excerpt, seen)), ...this.#mediaOf(unit)];
  }

  /** Its elements, without the later pages in them. Undefined if no other page has any of the file. */
  #spansOf(unit: Unit, file: string): Span[] | undefined {
    const users = this.#users.get(file) as Unit[];
    if (users.length === 1) return undefined;
    const text = this.#text(file);
    // Another kind of source does not say where a section ends.
    if (unit.file === file && !text.startsElement(unit.line)) return undefined;
    const starts = unit.starts.get(file) as Start[];
    const later = users
      .slice(users.indexOf(unit) + 1)
      .filter((other) => other.file === file && (unit.file !== file || other.line !== unit.line));
    const own = without(
      joined(starts.flatMap(([line, isInline]) => (isInline ? [] : [text.extentAt(line)]))),
      joined(later.map(({ line }) => text.extentAt(line))),
    );
    const spans = joined([...own, ...starts.map(([line]): Span => [line, line])]);
    // Git cannot tell a bare start tag from that of a section that was added or removed before it.
    return unit.file === file && text.isBare(unit.line) ? without(spans, [[unit.line, unit.line]]) : spans;
  }

  /** What some lines take in that leaves no trace of where it was written: entities, listings, and a title page's parts. */
  #borrowedBy({ file, spans }: Excerpt, seen: Set<string>): Excerpt[] {
    return this.#text(file)
      .borrowings.filter(({ line }) => !spans || spans.some(([first, last]) => first <= line && line <= last))
      .flatMap(({ kind, name }) => {
        if (kind === 'entity') return this.#entity(name, file, seen);
        const found = this.#find(name, file);
        return kind === 'text' && found ? { file: found } : this.#included(found, seen);
      });
  }

  #entity(name: string, user: string, seen: Set<string>): Excerpt[] {
    if (seen.size === seen.add(`&${name};${user}`).size) return [];
    const file =
      this.#dtdOf(user).find((part) => this.#text(part).declarations.has(name)) ??
      this.book.facts.entities?.get(name)?.file;
    if (!isFile(file)) return [];
    return (this.#text(file).declarations.get(name) ?? []).flatMap(({ span, text, isFile: isExternal }) =>
      isExternal
        ? this.#included(this.#find(text, file), seen)
        : [{ file, spans: [span] }, ...entitiesIn(text).flatMap((inner) => this.#entity(inner, user, seen))],
    );
  }

  #included(file: string | undefined, seen: Set<string>): Excerpt[] {
    if (!file || this.#users.has(file) || seen.size === seen.add(file).size) return [];
    return DIVISION.test(this.#text(file).root ?? '') ? [] : [{ file }, ...this.#borrowedBy({ file }, seen)];
  }

  /** A file, and those that its DOCTYPE brings in. */
  #dtdOf(file: string): string[] {
    if (!this.#dtds.has(file)) {
      const parts = new Set([file]);
      for (const part of parts)
        for (const address of this.#text(part).subsets) parts.add(this.#find(address, part) ?? file);
      this.#dtds.set(file, [...parts]);
    }
    return this.#dtds.get(file) as string[];
  }

  #find(address: string, from: string): string | undefined {
    const { source, search, input } = this.book.facts;
    const beside = [from, input].map((base) => findReference(source, address, toPosix(path.resolve(base))));
    const found =
      beside.find((entry) => !isMiss(entry)) ??
      search.find({ reference: address, from: path.resolve(from), isXml: true });
    return found && !isMiss(found) && isFile(found.label) ? found.label : undefined;
  }

  #mediaOf({ pages }: Unit): Excerpt[] {
    const { book } = this;
    const names = pages
      .flatMap(({ sources }) => sources)
      .flatMap(({ path: from, body }) => [...tracesIn(body).media].map((url) => candidatePaths(url, from)[0] ?? ''));
    return [...new Set(names)].flatMap((name) => {
      const resource = book.get(name);
      const file = resource && tagOf(resource).label;
      return isFile(file) ? { file } : [];
    });
  }
}
