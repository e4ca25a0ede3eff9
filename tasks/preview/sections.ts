import { randomUUID } from 'node:crypto';
import { type Branch, Matching } from './matching.js';
import { type PageOutline, readOutline } from './outlines.js';
import type { Section, Trail, Whereabouts } from './protocol.js';

interface Known extends Branch {
  key: number;
  page: string;
  above: Known | undefined;
  children: Known[];
}

interface Page extends ReturnType<typeof readOutline> {
  written: string;
  sections: Known[];
}

/** Its pages and its sections are in reading order, so each starts with the home page. */
interface Site {
  pages: Map<string, Page>;
  sections: Known[];
}

const described = ({ key, above, page, id, title, text }: Known): Section => ({
  key,
  parent: above?.key,
  page,
  id,
  title,
  text,
});
const lineOf = (section: Known | undefined): Known[] => (section ? [...lineOf(section.above), section] : []);
const homeOf = ({ sections }: Site): Known => sections[0] as Known;
/** Stands above the home pages. */
const shelfOf = (children: Branch[]): Branch => ({ title: '', text: '', children });

/** A site whose sections have no keys yet. */
function siteOf(outlines: PageOutline[], earlier: Site | undefined): Site {
  const site: Site = { pages: new Map(), sections: [] };
  for (const outline of outlines) {
    const [page, written] = outline;
    const old = earlier?.pages.get(page);
    const { above: up, entries } = old?.written === written ? old : readOutline(outline);
    const [sections, line]: [Known[], Known[]] = [[], []];
    for (const { id, title, text, depth } of entries) {
      const above = line[depth - 1] ?? (site.pages.get(up ?? '') ?? site).sections[0];
      const section = { key: 0, page, id, title, text, above, children: [] };
      line[depth] = section;
      for (const list of [above?.children, sections, site.sections]) list?.push(section);
    }
    site.pages.set(page, { above: up, entries, written, sections });
  }
  return site;
}

/** Takes in the usual save, which changes the text of one section at most and so needs no matching. False for any other. */
function takeEdit({ pages }: Site, outlines: PageOutline[]): boolean {
  const paths = [...pages.keys()];
  if (paths.length !== outlines.length || outlines.some(([path], index) => path !== paths[index])) return false;
  const [outline, other] = outlines.filter(([path, written]) => pages.get(path)?.written !== written);
  if (!outline || other) return !outline;
  const [page, now] = [pages.get(outline[0]) as Page, readOutline(outline)];
  const shapeOf = ({ above, entries }: typeof now): string =>
    JSON.stringify([above, entries.map(({ id, title, depth }) => [id, title, depth])]);
  const edited = page.sections.filter(({ text }, index) => text !== now.entries[index]?.text);
  if (edited.length > 1 || shapeOf(page) !== shapeOf(now)) return false;
  for (const [index, { text }] of now.entries.entries()) (page.sections[index] as Known).text = text;
  Object.assign(page, now, { written: outline[1] });
  return true;
}

function matchingOf(old: Site, now: Site): Matching {
  const matching = new Matching(old.sections, now.sections);
  matching.pair(homeOf(old), homeOf(now));
  // When pages come or go, a name and all that is under it may pass to a twin.
  const hasSamePages = old.pages.size === now.pages.size && [...old.pages.keys()].every((page) => now.pages.has(page));
  for (const [page, { written, sections }] of hasSamePages ? now.pages : []) {
    const before = old.pages.get(page) as Page;
    if (before.written === written)
      for (const [index, section] of sections.entries()) matching.pair(before.sections[index] as Known, section);
  }
  return matching.byContent().byFamily().byLikeness().byFamily(true);
}

/** The sections of the sites in a preview, followed from build to build. */
export class Sections {
  readonly run: string = randomUUID();
  /** By the input, and then by the publication in it. */
  readonly #inputs = new Map<string, Map<string, Site>>();
  /** What each page that is no longer built last had at its top. */
  readonly #former = new Map<string, Trail>();
  #nextKey = 1;

  /** Takes in a new build of one of an input's publications. */
  update(input: string, publication: string, outlines: PageOutline[]): void {
    const sites = this.#inputs.get(input) ?? new Map<string, Site>();
    const old = sites.get(publication);
    if (old && takeEdit(old, outlines)) return;
    const site = siteOf(outlines, old);
    if (old) this.#retire(old, site);
    for (const [before, now] of old ? matchingOf(old, site).pairs : []) (now as Known).key = (before as Known).key;
    for (const section of site.sections) section.key ||= this.#nextKey++;
    this.#inputs.set(input, sites.set(publication, site));
  }

  /** Forgets all of an input's publications but these. */
  keepOnly(input: string, publications: string[]): void {
    const sites = this.#inputs.get(input);
    for (const [publication, site] of sites ?? []) {
      if (publications.includes(publication)) continue;
      this.#retire(site, undefined);
      sites?.delete(publication);
    }
  }

  /** The trail to a page, and on through all of its sections. */
  on(page: string): Trail | undefined {
    const sections = this.#sites.find(({ pages }) => pages.has(page))?.pages.get(page)?.sections;
    return sections && this.#trail([...lineOf(sections[0]?.above), ...sections]);
  }

  formerlyOn(page: string): Trail | undefined {
    return this.#former.get(page);
  }

  /** Undefined for a trail of an earlier run, when no site is where it started. */
  find(trail: Trail): Whereabouts | undefined {
    const olds = trail.sections.map((section): Section & Branch => ({ ...section, children: [] }));
    for (const [index, old] of olds.entries()) olds[index - 1]?.children.push(old);
    const matching = trail.run === this.run ? this.#sought(olds, trail.since) : this.#recognised(olds);
    if (!matching) return undefined;
    const found = olds.map((old) => matching.pairs.get(old) as Known | undefined);
    const nearest = found.findLast(Boolean);
    return { section: nearest && described(nearest), isGone: !found.at(-1) };
  }

  get #sites(): Site[] {
    return [...this.#inputs.values()].flatMap((sites) => [...sites.values()]);
  }

  #trail(sections: Known[]): Trail {
    return { run: this.run, since: this.#nextKey, sections: sections.map(described) };
  }

  #retire(old: Site, now: Site | undefined): void {
    for (const [page, { sections }] of old.pages)
      if (!now?.pages.has(page)) this.#former.set(page, this.#trail(lineOf(sections[0])));
  }

  /** By their keys. One that was lost may have come back, under a later key. */
  #sought(olds: (Section & Branch)[], since: number): Matching {
    const isInPlace = this.#sites.some((site) => homeOf(site).key === olds[0]?.key);
    // A new translation is a copy, and not a move.
    const sites = this.#sites.filter((site) => !isInPlace || homeOf(site).key < since);
    const sections = sites.flatMap((site) => site.sections);
    const shelf = shelfOf(olds.slice(0, 1));
    const matching = new Matching(
      [shelf, ...olds],
      sections.filter(({ key }) => key >= since),
    );
    matching.pair(shelf, shelfOf(sites.map(homeOf)));
    for (const old of olds) {
      const now = sections.find(({ key }) => key === old.key);
      if (now) matching.pair(old, now);
    }
    return matching.byContent().byFamily().byLikeness().byFamily();
  }

  /** With no history, a text that is found elsewhere may be a twin's, so only ids and families count. */
  #recognised(olds: (Section & Branch)[]): Matching | undefined {
    const [home] = olds;
    const site = this.#sites.find((one) => homeOf(one).page === home?.page);
    if (!site || !home) return undefined;
    const matching = new Matching(olds, site.sections);
    matching.pair(home, homeOf(site));
    return matching.byId().byFamily();
  }
}
