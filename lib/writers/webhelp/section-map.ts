import type { Publication } from '../../book/publication/publication.js';
import { scatter } from '../search/shards.js';
import { addScattered } from './assets.js';
import { type Fingerprint, fingerprintsIn, literalHash, lowest, spelt } from './fingerprints.js';
import {
  childrenKey,
  type Family,
  type Imprint,
  type Landmark,
  titleKey,
  writeLandmarks,
  writeSurroundings,
} from './landmarks.js';
import { addressesIn, type Site } from './site.js';
import type { SitePage } from './site-page.js';

/** How many hashes the sketches have. */
const SKETCHES = { phrases: 8, literals: 4 };
type Sketch = keyof typeof SKETCHES;
/** How many sections a page describes on each side of its own, and of those above it. */
const NEIGHBOURS = 12;
/** A longer list is left out, since a reader would have to load it whole. */
const [MOST_CHILDREN, MOST_NAMESAKES] = [1000, 200];
/** In characters. */
const FILE_SIZE = 16_000;

interface Section extends Fingerprint {
  parent: Section | undefined;
  children: Section[];
  /** Its place among its parent's children. */
  at: number;
}

/** The sections of a site as other editions can recognise them. */
export class SectionMap {
  readonly #root: Section;
  readonly #landmarks = new Map<Section, Landmark>();
  /** The sections that start on each page, or else the one that it goes on with. */
  readonly #onPages = new Map<SitePage, Section[]>();

  constructor(
    readonly site: Site,
    readonly imprint: Imprint,
  ) {
    const blank = { id: '', level: 0, title: '', blocks: [], ids: [], phrases: [], literals: [] };
    this.#root = { ...blank, parent: undefined, children: [], at: 0 };
    const all = this.#nest();
    for (const section of all)
      section.literals = [section.literals, section.ids.filter((id) => !site.madeUp.has(id)).map(literalHash)].flat();
    this.#describe(all);
  }

  /** Adds the scripts in which another edition's link looks its section up, and gives the URL of the first to load. */
  add(book: Publication): string {
    const lists = new Map<string, string>();
    const namesakes = new Map<string, Partial<Landmark>[]>();
    for (const { id, children } of [this.#root, ...this.#landmarks.keys()])
      if (children.length > 0 && children.length <= MOST_CHILDREN)
        lists.set(childrenKey(id), writeLandmarks(children.map((child) => this.#landmarks.get(child))));
    for (const { title, phrases, name, address } of this.#landmarks.values())
      (namesakes.get(title) ?? namesakes.set(title, []).get(title))?.push({ phrases, name, address });
    for (const [title, alike] of namesakes)
      if (alike.length <= MOST_NAMESAKES) lists.set(titleKey(title), writeLandmarks(alike));
    const size = [...lists.values()].reduce((sum, list) => sum + list.length, 0);
    const entries = [...lists].map(([key, list]): [string, string, string] => [key, key, list]);
    return addScattered(book, 'sections', entries, Math.ceil(size / FILE_SIZE));
  }

  /** What a page has to know to tell another edition where its reader is. */
  surroundingsOf(page: SitePage): string {
    const own = new Set<Section>();
    for (const section of this.#onPages.get(page) ?? [])
      for (let one = section; one.parent && !own.has(one); one = one.parent) own.add(one);
    const families = new Map<Section, Family>();
    for (const { parent = this.#root, at } of own) {
      const { members } = families.get(parent) ?? { members: new Array(parent.children.length) };
      families.set(parent, { parent: parent.id, members });
      for (const near of parent.children.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1))
        members[near.at] ??= {
          ...this.#landmarks.get(near),
          address: '',
          ...(!own.has(near) && { name: '', phrases: '' }),
        };
    }
    return writeSurroundings({ ...this.imprint, families: [...families.values()] });
  }

  #nest(): Section[] {
    const all: Section[] = [];
    const open = [this.#root];
    for (const page of this.site.pages) {
      const last = open.at(-1) as Section;
      const started = page.sources.flatMap(({ body }) => fingerprintsIn(body).slice(1));
      const sections = started.map((print): Section => {
        const { level = 1 } = print;
        while ((open.at(-1)?.level ?? Infinity) >= level) open.pop();
        const parent = open.at(-1) as Section;
        const section = { ...print, parent, children: [], at: parent.children.length };
        for (const list of [parent.children, open, all]) list.push(section);
        return section;
      });
      this.#onPages.set(page, page.continued ? [last, ...sections] : sections);
    }
    return all;
  }

  /** A sketch covers the subsections too. It has only what no other section holds, so that stock text makes no two alike. */
  #describe(all: Section[]): void {
    const addresses = addressesIn(this.site);
    const sketcher = (kind: Sketch): ((section: Section) => string) => {
      const isRepeated = new Map<number, boolean>();
      for (const section of all) for (const hash of section[kind]) isRepeated.set(hash, isRepeated.has(hash));
      const sketches = new Map<Section, number[]>();
      for (const section of all.toReversed()) {
        const below = section.children.flatMap((child) => sketches.get(child) ?? []);
        const own = section[kind].filter((hash) => !isRepeated.get(hash));
        sketches.set(section, lowest([...own, ...below], SKETCHES[kind]));
      }
      return (section) => (sketches.get(section) ?? []).map(spelt).join('');
    };
    const [phrasesOf, literalsOf] = [sketcher('phrases'), sketcher('literals')];
    for (const section of all) {
      const { id, title, blocks, children } = section;
      this.#landmarks.set(section, {
        key: this.site.madeUp.has(id) ? '' : spelt(scatter(id)),
        title: spelt(scatter(title)) + spelt(literalHash(title)),
        shape: spelt(scatter(`${blocks} ${children.length}`)),
        literals: literalsOf(section),
        phrases: phrasesOf(section),
        name: id,
        address: addresses.get(id) as string,
      });
    }
  }
}
