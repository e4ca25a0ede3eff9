import { ELEMENT_WEIGHT } from '../../../base/limits.js';
import { slug } from '../../../base/text.js';
import { bareElement, child, childElements, type Element, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import {
  buildIndex,
  groupByInitial,
  type IndexEntry,
  type IndexMark,
  separatorsOf,
} from '../../../book/pages/index-terms.js';
import { weigh } from '../../../book/publication/allowance.js';
import { type Document, plainText, plainTitle } from '../document/document.js';
import { STRUCTURE } from '../vocabulary/vocabulary.js';

interface Locator {
  id: string;
  section: Element;
  end?: Locator | undefined;
}

const LEVELS = ['primary', 'secondary', 'tertiary'];

function readMark(term: Element): IndexMark {
  const levels = LEVELS.flatMap((name) => child(term, name) ?? []).filter(plainText);
  const others = (name: string): string[] | undefined =>
    child(term, name) ? childElements(term, name).map(plainText) : undefined;
  const sortAs = levels.some((level) => level.attrs.sortas)
    ? levels.map((level) => level.attrs.sortas ?? null)
    : undefined;
  return {
    terms: levels.map(plainText),
    sortAs,
    see: others('see'),
    seeAlso: others('seealso'),
    type: term.attrs.type,
  };
}

function locatorOf(doc: Document, node: Element, id: string): Locator {
  const titled = (item: Element): boolean =>
    STRUCTURE.has(item.name) && item.name !== 'refnamediv' && Boolean(child(item, 'title'));
  return { id, section: titled(node) ? node : (doc.above(node, titled) ?? doc.root) };
}

class IndexWriter {
  readonly #ids = new Map<string, string>();
  readonly #titles = new Map<Element, string>();

  constructor(
    readonly doc: Document,
    /** The anchors that a layer's readers know, by the term that they stand before. */
    readonly anchors: ReadonlyMap<string | undefined, string[]>,
  ) {}

  divisions(entries: IndexEntry<Locator>[]): Element[] {
    const made = new Map(entries.map((entry) => [entry, bareElement('indexentry')]));
    for (const [entry, node] of made)
      this.#ids.set(entry.term, this.doc.identify(node, `index-${slug(entry.term) || 'entry'}`));
    return [...groupByInitial(entries, this.doc.book.facts.lang)].map(([initial, members]) => {
      const items = members.map((entry) =>
        Object.assign(made.get(entry) as Element, { children: this.#lines(entry, 0) }),
      );
      const division = bareElement('indexdiv', {}, [
        bareElement('title', {}, [initial || this.doc.labels.symbols]),
        ...items,
      ]);
      this.doc.identify(division, `letter-${slug(initial) || 'symbols'}`);
      return division;
    });
  }

  #link({ id, section }: Locator): Element {
    if (!this.#titles.has(section))
      this.#titles.set(section, plainText(child(section, 'titleabbrev')) || plainTitle(section) || '¶');
    return bareElement(
      'link',
      { linkend: id },
      this.doc.book.allowance.copy([this.#titles.get(section) as string], section),
    );
  }

  #lines(entry: IndexEntry<Locator>, level: number): Element[] {
    const firstInSection = new Map(entry.locators.toReversed().map((locator) => [locator.section, locator]));
    const locators = entry.locators.filter((locator) => locator.end || firstInSection.get(locator.section) === locator);
    const { term: first, number: next, range } = separatorsOf(this.doc.labels);
    const links = locators.flatMap(({ end, ...start }, index): Node[] => [
      index === 0 ? first : next,
      this.#link(start),
      ...(end && end.section !== start.section ? [range, this.#link(end)] : []),
    ]);
    const anchors = (level === 0 && this.anchors.get(entry.term)) || [];
    const others = (name: string, terms: Set<string>): Element[] =>
      [...terms].map((term) =>
        bareElement(name, {}, [
          this.#ids.has(term) ? bareElement('link', { linkend: this.#ids.get(term) }, [term]) : term,
        ]),
      );
    return [
      bareElement(`${LEVELS[level]}ie`, {}, [
        ...anchors.map((id) => bareElement('anchor', { id })),
        entry.term,
        ...links,
      ]),
      ...others('seeie', entry.see),
      ...others('seealsoie', entry.seeAlso),
      ...entry.children.flatMap((inner) => this.#lines(inner, level + 1)),
    ];
  }
}

/** Turns each `indexterm` into an hdoc index mark, and fills each empty `index` from the marks of its book. */
export function generateIndexes(doc: Document): void {
  const terms = doc.all('indexterm');
  const marks = new Map<Element, [IndexMark, Locator[]]>();
  for (const term of terms) {
    const mark = readMark(term);
    const id = doc.identify(term, `term-${slug(mark.terms[0] ?? '') || 'mark'}`);
    term.children = [];
    if (mark.terms.length === 0) continue;
    const zones = (term.attrs.zone?.match(/\S+/g) ?? []).flatMap((zone) => doc.target(zone) ?? []);
    if (zones.length > 0) mark.zoned = true;
    marks.set(term, [
      mark,
      zones.length ? zones.map((zone) => locatorOf(doc, zone, zone.attrs.id as string)) : [locatorOf(doc, term, id)],
    ]);
  }
  for (const end of terms.filter((term) => term.attrs.class === 'endofrange')) {
    const [mark, [start] = []] = marks.get(doc.target(end.attrs.startref) as Element) ?? [];
    if (start) start.end = locatorOf(doc, end, end.attrs.id as string);
    if (mark) mark.end = end.attrs.id;
  }
  for (const [term, [mark]] of marks) term.attrs[DATA.index] = JSON.stringify(mark);

  const bookOf = (node: Element): Element | undefined => doc.above(node, ({ name }) => name === 'book');
  const indexed = new Map<Element, number>();
  for (const index of doc.all('index', 'setindex')) {
    if (child(index, 'indexdiv') || child(index, 'indexentry')) continue;
    const book = index.name === 'index' ? bookOf(index) : undefined;
    const wanted = [...marks].filter(
      ([term]) => (!book || bookOf(term) === book) && (!index.attrs.type || term.attrs.type === index.attrs.type),
    );
    // A term may be in its book's index, in one for its type, and in that of the set.
    for (const [term, [, locators]] of wanted) {
      const times = (indexed.get(term) ?? 0) + 1;
      indexed.set(term, times);
      if (times > 3) doc.book.allowance.repeat(weigh([term]) + (2 + locators.length) * ELEMENT_WEIGHT, index, 0);
    }
    const entries = doc.params['generate.index']
      ? buildIndex(
          wanted.map(([, mark]) => mark),
          doc.book.facts.lang,
        )
      : [];
    const anchors = new Map<string | undefined, string[]>();
    const anchored = wanted.filter(([term]) => DATA.entryId in term.attrs && indexed.get(term) === 1);
    for (const [{ attrs }, [{ terms }]] of anchored)
      anchors.set(terms[0], [...(anchors.get(terms[0]) ?? []), attrs[DATA.entryId] as string]);
    index.children.push(...new IndexWriter(doc, anchors).divisions(entries));
    const parent = doc.parent(index);
    if (index.attrs.id || index.children.some((node) => node !== child(index, 'title')))
      doc.identify(index, 'book-index');
    else if (parent) parent.children = parent.children.filter((node) => node !== index);
  }
}
